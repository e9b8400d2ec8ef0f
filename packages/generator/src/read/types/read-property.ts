import { ts } from "ts-morph";
import type { Documentation } from "../../model/method.js";
import { allows, membersOf, type Property, type TypeModel, without } from "../../model/type.js";
import { leavesOf } from "../../types/walk.js";
import type { Context } from "../project/context.js";
import { readInitializer } from "../constants/read-initializer.js";
import { readDecorators } from "../markers/read-decorators.js";
import { readTypeMarkers } from "../markers/read-type-markers.js";
import { documentationOf, hasDocComment } from "../project/read-documentation.js";
import type { Constrainer } from "./tags/constrain.js";
import type { Lineage } from "./tags/find-inherited.js";
import type { Member } from "./facts/members.js";
import { applyDateFormat } from "./read-date-format.js";
import type { Usage } from "./build-model.js";
import { annotationOf } from "./facts/type-facts.js";
import { Unreadable } from "./unreadable.js";
import { warnOfForeign } from "./warn-of-foreign.js";

export const UNDOCUMENTED: Documentation = { description: undefined, deprecated: false };

/** Adds to a property's type what its declarations say: constraints, a date format, JSDoc. */
export function readProperty(
  { symbol, type: declared, presence }: Member,
  { declarations, typeArguments }: Lineage,
  read: TypeModel,
  usage: Usage,
  constrainer: Constrainer,
  context: Context,
): Property {
  const given = presence === "required" ? read : without(read, "undefined");
  const constrained = constrainer.constrain(given, declarations, declared, typeArguments);
  const type =
    usage === "output" ? constrained : asInput(constrained, declarations[0], usage, context);
  const commented = declarations.some(hasDocComment);
  // Only JSON has a `null`, and a type that allows it is given it.
  const takesNull = allows(type, "null") || type.kind === "unknown";
  const mayBeAbsent = presence !== "required" || allows(type, "undefined");
  const nullAsAbsent = context.nullAsAbsent && usage === "body" && mayBeAbsent && !takesNull;
  const property: Property = {
    name: symbol.name,
    type,
    presence,
    ...(nullAsAbsent && { nullAsAbsent }),
    ...(commented ? documentationOf(symbol, context.checker) : UNDOCUMENTED),
    ...(usage !== "output" && readInitializer(symbol.valueDeclaration, context)),
  };
  warnOfForeign(property, declarations, usage === "output", context);
  return property;
}

/** Refuses what a request cannot hold in a property, and applies its `@DateTimeFormat`. */
function asInput(
  type: TypeModel,
  node: ts.Declaration | undefined,
  usage: Usage,
  context: Context,
): TypeModel {
  const kinds = membersOf(type)
    .flatMap((member) => (member.kind === "tuple" ? member : leavesOf(member)))
    .map(({ kind }) => kind);
  if (usage === "body" && kinds.includes("file")) {
    throw new Unreadable(
      "is an upload, which has no place inside this value",
      "Bind a MultipartFile with @ModelAttribute or @RequestPart, or declare a Uint8Array, which is sent as Base64.",
    );
  }
  if (node === undefined) return type;
  const decorators =
    ts.isPropertyDeclaration(node) || ts.isParameter(node) ? readDecorators(node, context) : [];
  const annotation = kinds.includes("date") ? annotationOf(node) : undefined;
  return applyDateFormat(type, [...decorators, ...readTypeMarkers(annotation, context)], context);
}
