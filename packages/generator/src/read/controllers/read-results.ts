// Sorts what a method may return into the ways there are of writing an answer. The members of the
// return type are grouped by their kind, so in a @RestController
//
//   Pet | Owner | ResponseEntity<string> | undefined
//
// gives three results: nothing, an entity whose body is text, and data of the type `Pet | Owner`.
// In a plain @Controller the entity is still an answer, and all the rest is for a view.

import { ts } from "ts-morph";
import { unresolvedResult } from "../../diagnostics/messages/handlers.js";
import { groupBy } from "../../model/group-by.js";
import type { Data, EntityCase, Result } from "../../model/result.js";
import { attributeName } from "../binding/attribute-name.js";
import { Attributes } from "../constants/attributes.js";
import type { Marker } from "../constants/constant.js";
import { findMarker } from "../markers/find-marker.js";
import { type Context, isUnresolved, locate } from "../project/context.js";
import { membersOf, propertyType, unionOf } from "../project/type-queries.js";
import { typeName } from "../types/facts/name-type.js";
import { yieldedType } from "../types/facts/yielded-types.js";
import { readXmlRoot } from "../types/read-xml-root.js";
import { readEntities, readProblemStatuses } from "./read-entities.js";
import type { MethodSite } from "./read-method.js";
import { streamedObjectsOf } from "./read-object-streams.js";
import type { Reading } from "./read-parameters.js";
import { entityBodyOf, resultTypeOf, yieldedItemOf } from "./read-returns.js";
import { extendsRuntimeType, kindOf, type ResultKind } from "./result-kind.js";

/** The decorators under which a result is the body of the answer, and not for a view. */
const BODY_MARKERS = ["ResponseBody", "RestController", "RestControllerAdvice"];

/** These are answers even in a controller that has none of `BODY_MARKERS`. */
const ALWAYS_ANSWERS: readonly ResultKind[] = ["entity", "response", "problem"];

/**
 * At run time a value is tested against each result in turn. These kinds have the loosest tests, or
 * none, so they come after all others, in this order.
 */
const TESTED_LAST: readonly Result["kind"][] = ["problem", "data", "unknown"];

/** Text that is a JSON array, object or string, or markup. */
const DOCUMENT =
  /^\s*(?:\[\s*(?:[-\d"[{].*|true.*|false.*|null.*)?\]|\{\s*(?:".*)?\}|".*"|<.+>)\s*$/s;

export function readResults(site: MethodSite, reading: Reading): Result[] {
  const { component, member, declaration } = site;
  const returnType = resultTypeOf(site, reading);
  const members = membersOf(returnType);
  if (declaration.type && members.some(isUnresolved)) {
    const namesFeed = /\bFeed\b/.test(declaration.type.getText());
    reading.report(unresolvedResult(locate(declaration.type), site.name.id, namesFeed));
    return [];
  }

  const writesBody = findMarker([...member.markers, ...component.markers], ...BODY_MARKERS);
  const isForView = (type: ts.Type): boolean =>
    writesBody ? isView(type, reading) : !ALWAYS_ANSWERS.includes(kindOf(type, reading));
  const forView = members.filter(isForView);
  if (forView.length === 0) return readBodies(returnType, site, reading);

  const answers = members.filter((type) => !forView.includes(type));
  const bodies =
    answers.length === 0 ? [] : readBodies(unionOf(answers, reading.checker), site, reading);
  const view = readView(forView, member.markers, reading);
  // Whichever is the rule for this method takes what the other leaves, and so comes last.
  return writesBody ? [view, ...bodies] : [...bodies, view];
}

/** The name in a `@ModelAttribute("pet")` on a method, under which its result goes into the model. */
export function statedAttributeName(
  markers: readonly Marker[],
  context: Context,
): string | undefined {
  const marker = findMarker(markers, "ModelAttribute");
  return (
    marker && new Attributes(marker, context, ["name", "binding"]).one("name", "string")?.value
  );
}

function readView(types: readonly ts.Type[], markers: readonly Marker[], context: Context): Result {
  // Under `@ModelAttribute`, even a string is a value for the model and not the name of a view.
  const always = findMarker(markers, "ModelAttribute") !== undefined;
  const choosesView = (type: ts.Type): boolean =>
    isView(type, context) || ["text", "nothing"].includes(kindOf(type, context));
  const forModel = always ? types : types.filter((type) => !choosesView(type));
  const attribute =
    statedAttributeName(markers, context) ||
    attributeName(unionOf(forModel, context.checker), context);
  return { kind: "view", attribute, always };
}

function isView(type: ts.Type, context: Context): boolean {
  return ["View", "ModelAndView"].some((name) => extendsRuntimeType(type, name, context));
}

function readBodies(type: ts.Type, site: MethodSite, reading: Reading): Result[] {
  const { checker } = reading;
  const groups = groupBy(membersOf(type), (member) => kindOf(member, reading));
  const streamed = streamedObjectsOf(groups.get("stream") ?? [], site, reading);
  if (streamed) {
    groups.delete("stream");
    groups.set("events", groups.get("events") ?? []);
  }
  // `null` is JSON beside other data, and no body at all beside anything else.
  const nulls = membersOf(type).filter(({ flags }) => flags & ts.TypeFlags.Null);

  const results: Result[] = [];
  for (const [kind, members] of groups) {
    // A union that is made anew has lost its alias, and with it its name and its tags.
    const groupType = (extra: readonly ts.Type[] = []): ts.Type =>
      groups.size === 1 ? type : unionOf([...members, ...extra], checker);
    if (kind === "data") {
      const data = readData(groupType(nulls), site, reading);
      if (data) results.push({ kind, ...data });
    } else if (kind === "entity") {
      const bodies = members.map((entity) => propertyType(entity, "body", checker));
      const body = entityBodyOf(unionOf(bodies, checker), site, reading);
      const cases = reading.contracts ? readCases(body, site, reading) : [];
      results.push({ kind, body: readBodies(body, site, reading), cases });
    } else if (kind === "problem" && reading.contracts) {
      results.push({ kind, statuses: readProblemStatuses(site, reading) });
    } else if (kind === "events") {
      const items = members.map((iterable) => yieldedType(iterable, checker) ?? iterable);
      if (streamed) items.push(streamed);
      results.push({ kind, item: readEventData(items, site, reading) });
    } else if (kind === "text" && members.every(isLiteralValue)) {
      results.push({ kind, literals: readData(groupType(), site, reading) });
    } else {
      results.push({ kind });
    }
  }
  return results.sort((a, b) => TESTED_LAST.indexOf(a.kind) - TESTED_LAST.indexOf(b.kind));
}

/** The bodies of a method's entities, by status. */
function readCases(bodies: ts.Type, site: MethodSite, reading: Reading): EntityCase[] {
  // An entity inside an entity has no status of its own to trace.
  const plain = { ...reading, contracts: undefined };
  return readEntities(bodies, site, reading).map(({ status, body }) => ({
    status,
    body: readBodies(body, site, plain),
  }));
}

/**
 * A literal such as `"sold"` is a value, which JSON has to quote. One that spells out a document,
 * as in the inferred type of `ok ? "[]" : "{}"`, is text that is written already.
 */
function isLiteralValue(type: ts.Type): boolean {
  return type.isStringLiteral() && !DOCUMENT.test(type.value);
}

/** The data in the events of some types, or undefined if its type says nothing. */
function readEventData(
  items: readonly ts.Type[],
  site: MethodSite,
  reading: Reading,
): Data | undefined {
  const { checker } = reading;
  const payloads = membersOf(yieldedItemOf(unionOf(items, checker), site, reading)).map((item) =>
    extendsRuntimeType(item, "ServerSentEvent", reading)
      ? propertyType(item, "data", checker)
      : item,
  );
  const payload = unionOf(payloads, checker);
  const isUntyped = membersOf(payload).every((item) =>
    ["unknown", "nothing"].includes(kindOf(item, reading)),
  );
  return isUntyped ? undefined : readData(payload, site, reading);
}

function readData(type: ts.Type, site: MethodSite, reading: Reading): Data | undefined {
  const { types, checker } = reading;
  const at = site.declaration.type ? locate(site.declaration.type) : site.at;
  const model = types.output(type, at);
  const name = typeName(checker.getNonNullableType(type), checker);
  return model && { type: model, name, xmlRoot: readXmlRoot(type, reading) };
}
