import type { Documentation } from "../../model/method.js";
import { allows, type ObjectType, type TupleType, type TypeModel } from "../../model/type.js";
import { commentText, isIdentifier, literal } from "../code/syntax.js";
import { literalText } from "../router/checkers/type-text.js";
import { type Direction, isDeclared, type Refer } from "../wire/name-types.js";

/** A JSDoc comment and a line break, or nothing. */
export function docComment({ description, deprecated }: Documentation): string {
  const lines = [...(description?.split("\n") ?? []), ...(deprecated ? ["@deprecated"] : [])].map(
    (line) => commentText(line).replaceAll("*/", "*\\/"),
  );
  if (lines.length < 2) return lines.map((line) => `/** ${line} */\n`).join("");
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join("\n")}\n */\n`;
}

export function memberName(name: string): string {
  return isIdentifier(name) ? name : literal(name);
}

export function either(alternatives: readonly string[]): string {
  return alternatives.includes("unknown")
    ? "unknown"
    : [...new Set(alternatives)].join(" | ") || "never";
}

/** A type as it travels, by its name if it is declared. */
export function printType(type: TypeModel, direction: Direction, refer: Refer): string {
  const core = isDeclared(type) ? refer(type, direction) : spellType(type, direction, refer);
  if (type.kind !== "union") return core;
  const absent = (["null", "undefined"] as const).filter((kind) => allows(type, kind));
  return either([...(core === "never" ? [] : [core]), ...absent]);
}

/** The exported declaration of a type, but for its name. */
export function declareType(type: TypeModel, direction: Direction, refer: Refer): [string, string] {
  const spelled = spellType(type, direction, refer);
  const isInterface = type.kind === "object" && spelled.startsWith("{");
  const docs = type.kind === "object" ? docComment(type) : "";
  return isInterface
    ? [`${docs}export interface`, spelled]
    : [`${docs}export type`, `= ${spelled};`];
}

function spellType(type: TypeModel, direction: Direction, refer: Refer): string {
  const sent = direction !== "output";
  const print = (inner: TypeModel): string => printType(inner, direction, refer);
  switch (type.kind) {
    case "unknown":
      return type.json ? print(type.json) : "unknown";
    case "int":
      return "number";
    case "bigint":
      return sent ? "bigint | number | string" : "string";
    case "date":
      return sent ? "Date | string" : "string";
    case "anyObject":
      return "object";
    case "bytes":
      return "Uint8Array | Blob";
    case "file":
      return "Blob";
    case "literal":
      return type.values.map(literalText).join(" | ");
    case "array":
    case "set":
      return `${sent ? "readonly " : ""}${grouped(printItem(type.item, direction, refer))}[]`;
    case "tuple":
      return `${sent ? "readonly " : ""}${spellTuple(type, (item) => printItem(item, direction, refer))}`;
    case "map":
      return type.key.kind === "literal"
        ? `{ [key in ${type.key.values.map((key) => literal(String(key))).join(" | ")}]?: ${print(type.value)} }`
        : `{ [key: string]: ${print(type.value)} }`;
    case "object":
      return spellObject(type, sent, print);
    case "union":
      return either(
        type.members.filter(({ kind }) => kind !== "null" && kind !== "undefined").map(print),
      );
    case "converted": {
      const { primitive, structure, via } = type;
      if (direction === "json" && structure) {
        const takesText = "owner" in via && structure.kind === "object";
        return either([...(takesText ? ["string"] : []), print(structure)]);
      }
      if (primitive) return print({ kind: primitive, constraints: [] });
      if (type.name === "URL") return "URL | string";
      const text = direction === "json" ? "string" : "string | number";
      return structure?.kind === "object" ? `${text} | ${print(structure)}` : text;
    }
    default:
      return type.kind;
  }
}

/** JSON writes `null` for an `undefined` in a list. */
function printItem(type: TypeModel, direction: Direction, refer: Refer): string {
  return printType(type, direction, refer).replace(/(?:null \| )?\bundefined$/, (found) =>
    direction === "output" ? "null" : found,
  );
}

function grouped(text: string): string {
  return /^\w+(\[\])*$/.test(text) ? text : `(${text})`;
}

function spellTuple(type: TupleType, print: (item: TypeModel) => string): string {
  const items = [
    ...type.leading.map((item, at) =>
      at < type.required ? print(item) : `${grouped(print(item))}?`,
    ),
    ...(type.rest ? [`...${grouped(print(type.rest))}[]`] : []),
    ...type.trailing.map(print),
  ];
  return `[${items.join(", ")}]`;
}

function spellObject(
  { properties, indexes }: ObjectType,
  sent: boolean,
  print: (type: TypeModel) => string,
): string {
  const held: string[] = [];
  const members = properties.map((property) => {
    const { name, type, presence } = property;
    const optional = presence !== "required" || allows(type, "undefined");
    const bare = print(type).replace(/ \| undefined$/, "");
    held.push(bare, ...(optional ? ["undefined"] : []));
    const text = optional && sent ? either([bare, "undefined"]) : bare;
    return `${docComment(property)}${memberName(name)}${optional ? "?" : ""}: ${text};`;
  });
  // An index signature has to allow all that the properties beside it hold.
  if (indexes.length > 0)
    members.push(`[key: string]: ${either([...indexes.map(({ type }) => print(type)), ...held])};`);
  return members.length === 0 ? "Record<string, never>" : `{\n${members.join("\n")}\n}`;
}
