// The one printer of the type model as TypeScript. It spells one level of a type, and leaves what is
// inside to a `TypeStyle`, which may give a name or call the printer again. The router and the client
// each have a style, because they describe different values:
//
//   the model               router: what a handler gets     client: what a caller sends
//   set of dates            Set<Date>                       readonly (Date | string)[]
//   map of string to int    Map<string, number>             { [key: string]: number }
import { isIdentifier, literal } from "../model/source-text.js";
import type { Literal, ObjectType, TupleType, TypeModel } from "../model/type.js";

export interface TypeStyle {
  /** Prints a type that is inside another. */
  readonly print: (type: TypeModel) => string;
  /** The same for an item of a list, if that differs. */
  readonly printItem?: (type: TypeModel) => string;
  /** What to write for a kind of type that has no parts, in place of the usual. */
  readonly keywords?: Partial<Record<TypeModel["kind"], string>>;
  /** Whether Sets and Maps are written as the arrays and objects that they travel as. */
  readonly asJson?: boolean;
  readonly readonlyLists?: boolean;
  /** The members of each `{ … }` that an object is made of. Several make an intersection. */
  readonly fieldsOf: (type: ObjectType) => readonly (readonly Field[])[];
  /** An object without any. */
  readonly emptyObject: string;
  /** Whether each field is on a line of its own. */
  readonly multiline?: boolean;
}

/** A member of an object type. One without a name is an index signature. */
export interface Field {
  readonly name?: string;
  readonly optional?: boolean;
  readonly text: string;
  /** A JSDoc comment, with its line break. */
  readonly comment?: string;
}

/** The kinds whose own name is not their type. */
const KEYWORDS: Partial<Record<TypeModel["kind"], string>> = {
  int: "number",
  anyObject: "object",
  date: "Date",
  bytes: "Uint8Array",
};

/** Spells a type out, even if it has a name. A `converted` type is the style's to print. */
export function spellType(type: TypeModel, style: TypeStyle): string {
  const { print, printItem = print } = style;
  const modifier = style.readonlyLists ? "readonly " : "";
  switch (type.kind) {
    case "literal":
      return type.values.map(literalText).join(" | ");
    case "array":
    case "set":
      if (type.kind === "set" && !style.asJson) return `Set<${printItem(type.item)}>`;
      return `${modifier}${grouped(printItem(type.item))}[]`;
    case "tuple":
      return modifier + spellTuple(type, printItem);
    case "map": {
      if (!style.asJson) return `Map<${print(type.key)}, ${print(type.value)}>`;
      if (type.key.kind !== "literal") return spellFields([{ text: print(type.value) }]);
      const keys = type.key.values.map((key) => literal(String(key)));
      return `{ [key in ${keys.join(" | ")}]?: ${print(type.value)} }`;
    }
    case "object": {
      const groups = style.fieldsOf(type).filter((fields) => fields.length > 0);
      const parts = groups.map((fields) => spellFields(fields, style.multiline));
      return parts.join(" & ") || style.emptyObject;
    }
    case "union":
      return either(type.members.map((member) => print(member)));
    default:
      return style.keywords?.[type.kind] ?? KEYWORDS[type.kind] ?? type.kind;
  }
}

export function spellFields(fields: readonly Field[], multiline = false): string {
  const members = fields.map(({ name, optional, text, comment = "" }) => {
    const key = name === undefined ? "[key: string]" : memberName(name);
    return `${comment}${key}${optional ? "?" : ""}: ${text}`;
  });
  if (!multiline) return `{ ${members.join("; ")} }`;
  return `{\n${members.join(";\n").replace(/^/gm, "  ")};\n}`;
}

function spellTuple(type: TupleType, print: (item: TypeModel) => string): string {
  const elements = [
    ...type.leading.map((item, at) =>
      at < type.required ? print(item) : `${grouped(print(item))}?`,
    ),
    ...(type.rest ? [`...${grouped(print(type.rest))}[]`] : []),
    ...type.trailing.map((item) => print(item)),
  ];
  return `[${elements.join(", ")}]`;
}

/** Puts parentheses around a type that a `[]` or a `?` would otherwise bind only a part of. */
export function grouped(text: string): string {
  return / [|&] |^readonly /.test(text) ? `(${text})` : text;
}

/** A union of printed types, each once. */
export function either(alternatives: readonly string[]): string {
  if (alternatives.includes("unknown")) return "unknown";
  return [...new Set(alternatives)].join(" | ") || "never";
}

export function literalText(value: Literal): string {
  return typeof value === "string" ? literal(value) : String(value);
}

export function memberName(name: string): string {
  return isIdentifier(name) ? name : literal(name);
}
