import { ts } from "ts-morph";
import { unresolvedResult } from "../../diagnostics/messages/handlers.js";
import type { Data, Output } from "../../model/result.js";
import { Attributes } from "../constants/attributes.js";
import { isUnresolved, locate } from "../project/context.js";
import { attributeName } from "../binding/attribute-name.js";
import { packageOf } from "../project/runtime-names.js";
import { typeName } from "../types/type-reader.js";
import { ancestry, findMarker } from "./hierarchy.js";
import type { MethodSite } from "./read-method.js";
import { globalName, type Reading } from "./read-parameters.js";

type Kind = Exclude<Output["kind"], "view">;

/** Sorts what a method returns into the ways there are of writing an answer. */
export function readOutputs(site: MethodSite, reading: Reading): Output[] {
  const { component, member, declaration, result } = site;
  if (declaration.type && membersOf(result).some(isUnresolved)) {
    reading.report(
      unresolvedResult(
        locate(declaration.type),
        site.name.id,
        /\bFeed\b/.test(declaration.type.getText()),
      ),
    );
    return [];
  }
  const writesBody = findMarker(
    [...member.markers, ...component.markers],
    "ResponseBody",
    "RestController",
    "RestControllerAdvice",
  );
  const attribute = findMarker(member.markers, "ModelAttribute");

  // An entity or a response is an answer in any controller, and a view is a view in any.
  const isAnswer = (type: ts.Type): boolean =>
    ["entity", "response", "problem"].includes(kindOf(type, reading));
  const forView = membersOf(result).filter((type) =>
    writesBody ? isView(type, reading) : !isAnswer(type),
  );
  const answers =
    forView.length === 0
      ? result
      : union(
          membersOf(result).filter((type) => !forView.includes(type)),
          reading,
        );
  const outputs =
    answers.flags & ts.TypeFlags.Never && forView.length > 0
      ? []
      : bodyOutputs(answers, site, reading);
  if (forView.length === 0) return outputs;

  const named =
    attribute &&
    new Attributes(attribute, reading, ["name", "binding"]).one("name", "string")?.value;
  const objects = forView.filter(
    (type) =>
      attribute || !(isView(type, reading) || ["text", "nothing"].includes(kindOf(type, reading))),
  );
  const view: Output = {
    kind: "view",
    attribute: named || attributeName(union(objects, reading), reading),
    always: attribute !== undefined,
  };
  return writesBody ? [view, ...outputs] : [...outputs, view];
}

function bodyOutputs(type: ts.Type, site: MethodSite, reading: Reading): Output[] {
  const groups = new Map<Kind, ts.Type[]>();
  for (const member of membersOf(type)) {
    const kind = kindOf(member, reading);
    groups.set(kind, [...(groups.get(kind) ?? []), member]);
  }
  const data = (of: ts.Type): Data | undefined => {
    const model = reading.types.output(
      of,
      site.declaration.type ? locate(site.declaration.type) : site.at,
    );
    return (
      model && {
        type: model,
        name: typeName(reading.checker.getNonNullableType(of), reading.checker),
      }
    );
  };
  // `null` is JSON beside other data, and no body at all beside anything else.
  const nulls = groups.get("nothing")?.filter(({ flags }) => flags & ts.TypeFlags.Null) ?? [];

  const outputs = [...groups].flatMap(([kind, members]): Output[] => {
    if (kind === "data") {
      const found = data(
        members.length === membersOf(type).length ? type : union([...members, ...nulls], reading),
      );
      return found ? [{ kind, ...found }] : [];
    }
    if (kind === "entity") {
      const bodies = members.map((entity) => propertyType(entity, "body", reading));
      return [{ kind, body: bodyOutputs(union(bodies, reading), site, reading) }];
    }
    if (kind === "text" && areWords(members)) {
      const isWhole = members.length === membersOf(type).length;
      return [{ kind, words: data(isWhole ? type : union(members, reading)) }];
    }
    if (kind !== "events") return [{ kind }];
    const items = members.flatMap((iterable) => membersOf(itemType(iterable, reading) ?? iterable));
    const payload = union(
      items.map((item) =>
        inherits(item, "ServerSentEvent", reading) ? propertyType(item, "data", reading) : item,
      ),
      reading,
    );
    const untyped = membersOf(payload).every((item) =>
      ["unknown", "nothing"].includes(kindOf(item, reading)),
    );
    return [{ kind, item: untyped ? undefined : data(payload) }];
  });
  // Data cannot be recognised at run time, so it takes whatever the others leave.
  const last = (output: Output): number => ["problem", "data", "unknown"].indexOf(output.kind);
  return outputs.sort((a, b) => last(a) - last(b));
}

/** Literals that spell out JSON or markup, as the inferred type of `ok ? "[]" : "{}"`, are no words. */
function areWords(members: readonly ts.Type[]): boolean {
  const isDocument =
    /^\s*(?:\[\s*(?:[-\d"[{].*|true.*|false.*|null.*)?\]|\{\s*(?:".*)?\}|".*"|<.+>)\s*$/s;
  return members.every((member) => member.isStringLiteral() && !isDocument.test(member.value));
}

function kindOf(type: ts.Type, reading: Reading): Kind {
  const { TypeFlags } = ts;
  if (type.flags & (TypeFlags.Void | TypeFlags.Undefined | TypeFlags.Null | TypeFlags.Never))
    return "nothing";
  if (type.flags & (TypeFlags.Any | TypeFlags.Unknown)) return "unknown";
  if (
    (type.isIntersection() ? type.types : [type]).some(({ flags }) => flags & TypeFlags.StringLike)
  )
    return "text";
  if (inherits(type, "ResponseEntity", reading)) return "entity";
  if (reading.runtimeName(unmapped(type, reading).getSymbol()) === "ProblemDetail")
    return "problem";
  const platform = lineage(type, reading).map((link) => globalName(link, reading));
  if (platform.includes("Uint8Array") || platform.includes("ArrayBuffer")) return "bytes";
  if (type.getProperty("redirected") && type.getProperty("bodyUsed")) return "response";
  if (isMethod(type, "getReader", reading)) {
    const chunks = membersOf(itemType(type, reading) ?? reading.checker.getUnknownType());
    const isBody =
      chunks.some((chunk) => chunk.getProperty("byteLength")) ||
      chunks.every((chunk) => ["text", "unknown", "nothing"].includes(kindOf(chunk, reading)));
    return isBody ? "stream" : "events";
  }
  if (
    inherits(type, "MultipartFile", reading) ||
    ["pipe", "arrayBuffer"].some((name) => isMethod(type, name, reading))
  )
    return "stream";
  const item = itemType(type, reading);
  if (item !== undefined)
    return membersOf(item).some((chunk) => kindOf(chunk, reading) === "bytes")
      ? "stream"
      : "events";
  const symbol = type.getSymbol();
  const file =
    symbol?.name === "Feed" ? symbol.declarations?.[0]?.getSourceFile().fileName : undefined;
  return file !== undefined && packageOf(file) === "feed" ? "feed" : "data";
}

function isView(type: ts.Type, reading: Reading): boolean {
  return inherits(type, "View", reading) || inherits(type, "ModelAndView", reading);
}

function inherits(type: ts.Type, name: string, reading: Reading): boolean {
  return lineage(type, reading).some((link) => reading.runtimeName(link.getSymbol()) === name);
}

function lineage(type: ts.Type, reading: Reading): ts.Type[] {
  return ancestry(type, reading.checker).flatMap((link) => {
    const source = unmapped(link, reading);
    return source === link ? link : lineage(source, reading);
  });
}

/** The `T` of `Readonly<T>`, or of any other mapped type whose values are all still a `T`. */
function unmapped(type: ts.Type, reading: Reading): ts.Type {
  // The checker notes a mapped type's source, privately, once it has listed the properties.
  type.getProperties();
  const source = (type as { modifiersType?: ts.Type }).modifiersType;
  return source && source !== type && reading.checker.isTypeAssignableTo(type, source)
    ? unmapped(source, reading)
    : type;
}

function isMethod(type: ts.Type, name: string, reading: Reading): boolean {
  return (
    type.getProperty(name) !== undefined &&
    propertyType(type, name, reading).getCallSignatures().length > 0
  );
}

function propertyType(type: ts.Type, name: string, { checker }: Reading): ts.Type {
  const property = type.getProperty(name);
  return property ? checker.getTypeOfSymbol(property) : checker.getUnknownType();
}

/** What an async iterable or a web stream yields. */
function itemType(type: ts.Type, reading: Reading): ts.Type | undefined {
  const { checker } = reading;
  const method = type
    .getProperties()
    .find(({ escapedName }) => String(escapedName).startsWith("__@asyncIterator"));
  const open = propertyType(type, "getReader", reading)
    .getCallSignatures()
    .find(({ parameters }) => parameters.length === 0);
  const returnOf = (callable: ts.Type): ts.Type =>
    callable.getCallSignatures()[0]?.getReturnType() ?? checker.getUnknownType();
  const pull = method
    ? propertyType(returnOf(checker.getTypeOfSymbol(method)), "next", reading)
    : open && propertyType(open.getReturnType(), "read", reading);
  if (pull === undefined) return undefined;
  const steps = checker.getAwaitedType(returnOf(pull));
  const yielded = membersOf(steps ?? checker.getUnknownType()).filter(
    (step) =>
      propertyType(step, "done", reading) !== checker.getTrueType() &&
      step.getSymbol()?.name !== "IteratorReturnResult",
  );
  return union(
    yielded.map((step) => propertyType(step, "value", reading)),
    reading,
  );
}

function membersOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

/** The checker has no public way to make a union. */
function union(types: readonly ts.Type[], { checker }: Reading): ts.Type {
  return (checker as unknown as { getUnionType(types: readonly ts.Type[]): ts.Type }).getUnionType(
    types,
  );
}
