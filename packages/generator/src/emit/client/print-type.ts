// The client's types describe values as they travel, and so depend on the direction. A `Date` in a
// handler's result arrives as a `string`, and one in its parameters may be sent as `Date | string`.
import {
  allows,
  type ConvertedType,
  type ObjectType,
  type TypeModel,
  without,
} from "../../model/type.js";
import { takesTextInJson } from "../../types/converted-types.js";
import { either, type Field, spellType, type TypeStyle } from "../../types/print-type.js";
import { docComment } from "../code/syntax.js";
import { type Direction, isDeclared, type Refer } from "../wire/name-types.js";

const SENT = {
  bytes: "Uint8Array | string",
  file: "Blob",
  bigint: "bigint | number | string",
  date: "Date | string",
};
const RECEIVED = { bytes: "string", file: "Blob", bigint: "string", date: "string" };

/** A type as it travels, by its name if it is declared. */
export function printType(type: TypeModel, direction: Direction, refer: Refer): string {
  const core = isDeclared(type) ? refer(type, direction) : spellCore(type, direction, refer);
  if (type.kind !== "union") return core;
  const absent = (["null", "undefined"] as const).filter((kind) => allows(type, kind));
  return either([...(core === "never" ? [] : [core]), ...absent]);
}

/** The exported declaration of a type: the text before its name, and the text after. */
export function declareType(type: TypeModel, direction: Direction, refer: Refer): [string, string] {
  const spelled = spellCore(type, direction, refer);
  const isInterface = type.kind === "object" && spelled.startsWith("{");
  const comment = type.kind === "object" ? docComment(type) : "";
  return isInterface
    ? [`${comment}export interface`, spelled]
    : [`${comment}export type`, `= ${spelled};`];
}

/** Spells a type out. Of a union, that leaves out `null` and `undefined`, which no declaration holds. */
function spellCore(type: TypeModel, direction: Direction, refer: Refer): string {
  const style = styleOf(direction, refer);
  if (type.kind === "unknown" && type.json) return style.print(type.json);
  if (type.kind === "converted") return spellConverted(type, direction, style);
  if (type.kind !== "union") return spellType(type, style);
  const core = without(type, "null", "undefined");
  return core.kind === "union" ? spellType(core, style) : style.print(core);
}

function styleOf(direction: Direction, refer: Refer): TypeStyle {
  const isSent = direction !== "output";
  const print = (type: TypeModel): string => printType(type, direction, refer);
  return {
    print,
    // In an answer, JSON writes `null` for an `undefined` in a list.
    printItem: isSent ? print : (type) => print(type).replace(/(?:null \| )?\bundefined$/, "null"),
    keywords: isSent ? SENT : RECEIVED,
    asJson: true,
    readonlyLists: isSent,
    fieldsOf: (type) => [fieldsOf(type, isSent, print)],
    emptyObject: "Record<string, never>",
    multiline: true,
  };
}

function fieldsOf(
  { properties, indexes }: ObjectType,
  isSent: boolean,
  print: TypeStyle["print"],
): Field[] {
  const fields: Field[] = [];
  const held: string[] = [];
  for (const property of properties) {
    const optional = property.presence !== "required" || allows(property.type, "undefined");
    const declared = print(property.type).replace(/ \| undefined$/, "");
    const defined = property.nullAsAbsent ? either([declared, "null"]) : declared;
    // Under `exactOptionalPropertyTypes`, a caller could otherwise not pass `undefined`.
    const text = optional && isSent ? either([defined, "undefined"]) : defined;
    fields.push({ name: property.name, optional, text, comment: docComment(property) });
    held.push(defined, ...(optional ? ["undefined"] : []));
  }
  if (indexes.length === 0) return fields;
  // An index signature has to allow all that the properties beside it hold.
  return [...fields, { text: either([...indexes.map(({ type }) => print(type)), ...held]) }];
}

/** A user's type that is made from text is sent as that text, or as its structure if it has one. */
function spellConverted(type: ConvertedType, direction: Direction, { print }: TypeStyle): string {
  const { primitive, structure, source } = type;
  if (source) return either([source, ...(structure ? [structure] : [])].map((one) => print(one)));
  if (direction === "json" && structure)
    return either([...(takesTextInJson(type) ? ["string"] : []), print(structure)]);
  if (primitive) return print({ kind: primitive, constraints: [] });
  if (type.name === "URL") return "URL | string";
  const text = direction === "json" ? "string" : "string | number";
  return structure?.kind === "object" ? `${text} | ${print(structure)}` : text;
}
