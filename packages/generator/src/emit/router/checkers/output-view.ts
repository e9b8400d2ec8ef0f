import { escapeRegex } from "../../../model/escape-regex.js";
import {
  membersOf,
  type ObjectType,
  type TypeModel,
  unionOf,
  without,
} from "../../../model/type.js";
import type { Module } from "../../code/module.js";
import { literal } from "../../code/syntax.js";
import { regexText } from "./checker.js";
import { Declarations, hintOf, perModule } from "./sharing.js";
import { literalText } from "./type-text.js";

const viewsOf = perModule((module) => {
  const declarations = (): Declarations =>
    new Declarations(
      module,
      (type) => `viewOf${hintOf(type)}`,
      (name, text) => `function ${name}(): ${module.runtimeType("Shape")} { return ${text}; }`,
    );
  return { loose: declarations(), precise: declarations() };
});

/** An expression for the runtime's `TypeView`, which lets nothing undeclared into an answer. */
export function emitOutputView(type: TypeModel, module: Module): string {
  return emitView(type, module, false, false);
}

function isStructured({ kind }: TypeModel): boolean {
  return ["object", "map", "array", "set", "tuple", "unknown", "anyObject"].includes(kind);
}

/** Whether a type can hold no object, so that the view 0 does for it. A list of scalars is one. */
function isFlat(type: TypeModel): boolean {
  return membersOf(type).every((member) =>
    member.kind === "array" || member.kind === "set"
      ? !membersOf(member.item).some(isStructured)
      : !isStructured(member),
  );
}

/**
 * The runtime's `TypeView` of a type.
 *
 * @param nested Whether it is inside another view, where a short one without a name is spelled out.
 * @param precise Whether it is inside a union, where values are told apart by what they hold.
 */
function emitView(type: TypeModel, module: Module, precise = false, nested = true): string {
  if (membersOf(type).some(({ kind }) => kind === "unknown" || kind === "anyObject")) return "1";
  const structured = membersOf(type).filter(isStructured);
  if (!precise && isFlat(type)) return "0";
  if (!precise && type.kind === "union" && structured.length === 1)
    return emitView(structured[0] as TypeModel, module, false, nested);
  if (type.kind === "literal") return `{ is: [${type.values.map(literalText).join(", ")}] }`;
  if (type.kind === "null") return "{ is: [null] }";
  if (type.kind === "undefined" || type.kind === "never") return "{ is: [undefined] }";
  if (type.kind !== "union" && !isStructured(type)) {
    return `{ type: "${type.kind === "int" ? "number" : type.kind === "date" ? "object" : type.kind}" }`;
  }
  const write = (): string => `{ ${shapeOf(type, module, precise).join(", ")} }`;
  // A bare list of keys costs a starting process less where it is used than as a function.
  const onlyKeys =
    !precise &&
    type.kind === "object" &&
    type.indexes.length === 0 &&
    type.properties.every((property) => isFlat(property.type));
  const inline = onlyKeys || (nested && !("name" in type && type.name));
  return viewsOf(module)[precise ? "precise" : "loose"].get(type, write, inline);
}

function shapeOf(type: TypeModel, module: Module, precise: boolean): string[] {
  const view = (inner: TypeModel): string => emitView(inner, module, precise);
  switch (type.kind) {
    case "array":
    case "set":
      return [`items: ${view(type.item)}`];
    case "map":
      return [`rest: ${view(type.value)}`];
    case "tuple": {
      const rest = type.rest
        ? [`items: ${view(type.rest)}`, `trailing: [${type.trailing.map(view).join(", ")}]`]
        : [];
      return [`leading: [${type.leading.map(view).join(", ")}]`, ...rest];
    }
    case "object":
      return objectShape(type, module, precise);
    default: {
      const members = membersOf(type).map((member) => emitView(member, module, true));
      return [`narrow: ${module.runtime("narrow")}`, `either: [${members.join(", ")}]`];
    }
  }
}

function objectShape(
  { properties: all, indexes }: ObjectType,
  module: Module,
  precise: boolean,
): string[] {
  // `passwordHash?: never` declares that there is none.
  const holdsData = ({ type }: { readonly type: TypeModel }): boolean =>
    without(type, "undefined").kind !== "never";
  const open = indexes.filter(holdsData);
  const properties = all.filter(holdsData);
  const views = properties.map(({ type }) => emitView(type, module, precise));
  while (views.at(-1) === "0") views.pop();
  const list = (items: typeof properties): string =>
    `[${items.map(({ name }) => literal(name)).join(", ")}]`;
  const shape = [`keys: ${list(properties)}`];
  if (views.length > 0) shape.push(`views: [${views.join(", ")}]`);
  if (precise) {
    shape.push(
      `required: ${list(properties.filter(({ presence, type }) => presence === "required" && type.kind !== "unknown" && without(type, "undefined") === type))}`,
    );
  }
  if (open.length === 0) return shape;
  const [only] = open;
  shape.push(
    `rest: ${emitView(only && open.length === 1 ? only.type : unionOf(open.flatMap(({ type }) => membersOf(type))), module, precise)}`,
  );
  const barred = all
    .filter((property) => !holdsData(property))
    .map(({ name }) => `(?!${escapeRegex(name)}$)`);
  const allowed = open.every(({ keys }) => keys)
    ? `(?:${open.map(({ keys }) => keys).join("|")})`
    : "";
  if (barred.length > 0 || allowed)
    shape.push(`restKeys: ${regexText(`^${barred.join("")}${allowed}`, module)}`);
  return shape;
}
