// Writes the projection of a result's type, which the runtime's response/projection.ts cuts the result
// down to. `Pet[]`, with `interface Pet { name: string; owner: { id: number } }`, gives
//
//   { items: projectPet }
//
// where `projectPet` returns `{ keys: ["name", "owner"], values: ["flat", projectPetOwner] }`. Each
// object's projection also names its writer, from object-writer.ts, as in `write: writePet`.
//
// Inside a union a projection is *precise*: it also lists literals, `typeof`s and required properties,
// because the runtime has to tell from a value which alternative it is.
import { escapeRegex } from "../../../model/escape-regex.js";
import {
  allows,
  type IndexSignature,
  membersOf,
  type ObjectType,
  type Property,
  type TypeModel,
  unionOf,
  without,
} from "../../../model/type.js";
import { literalText } from "../../../types/print-type.js";
import { block } from "../../code/layout.js";
import type { Module } from "../../code/module.js";
import { literal } from "../../code/syntax.js";
import { regexLiteral } from "../../code/regex-literal.js";
import { Declarations, MAX_INLINE } from "../per-type/declarations.js";
import { emitObjectWriter } from "./object-writer.js";
import { perModule } from "../per-type/per-module.js";
import { declareFor, nameTypes } from "../per-type/type-names.js";

const FLAT = '"flat"';
const ANY = '"any"';

const declarationsOf = perModule((module) => {
  const declarations = (suffix: string): Declarations =>
    new Declarations(
      module,
      (typeName) => `project${typeName}${suffix}`,
      (name, text) =>
        `function ${name}(): ${module.runtimeType("Structure")} ${block([`return ${text};`])}`,
    );
  return { loose: declarations(""), precise: declarations("InUnion") };
});

/**
 * An expression for the runtime's `Projection`, which lets nothing undeclared into an answer.
 *
 * @param place What to name it after if the type has no name.
 */
export function emitProjection(type: TypeModel, place: string, module: Module): string {
  nameTypes(type, place, module);
  return projectionOf(type, module, false, false);
}

/** The same for a type whose values have to be told from others. */
export function emitPreciseProjection(type: TypeModel, place: string, module: Module): string {
  nameTypes(type, place, module);
  return projectionOf(type, module, true, false);
}

function isStructured({ kind }: TypeModel): boolean {
  return ["object", "map", "array", "set", "tuple", "unknown", "anyObject"].includes(kind);
}

/** Whether a type can hold no object. A list of scalars is flat too. */
function isFlat(type: TypeModel): boolean {
  return membersOf(type).every((member) =>
    member.kind === "array" || member.kind === "set"
      ? !membersOf(member.item).some(isStructured)
      : !isStructured(member),
  );
}

/** Whether a type may be anything, and has no alternative beside that which would have to be cut. */
function isWrittenWhole(type: TypeModel): boolean {
  return allows(type, "unknown") && isFlat(without(type, "unknown"));
}

/**
 * An alternative that may be anything must not let out all of the others: a pet is cut even as a
 * `Pet | Money`, where `Money` has a `toJSON`, or as a `Pet | {}`.
 */
function alternativesOf(member: TypeModel, module: Module): string[] {
  if (member.kind !== "unknown") return [projectionOf(member, module, true)];
  if (member.json === undefined || allows(member.json, "unknown")) return ["{ open: true }"];
  // The runtime meets the value itself as it compares alternatives, and later what `toJSON` gave.
  return ['{ type: "toJSON" }', projectionOf(member.json, module, true)];
}

/** @param nested Whether it is inside another projection. */
function projectionOf(type: TypeModel, module: Module, precise: boolean, nested = true): string {
  if (allows(type, "anyObject") || isWrittenWhole(type)) return ANY;
  if (!precise) {
    if (isFlat(type)) return FLAT;
    // In `Pet | null` only the pet has anything to cut, so there is nothing to tell apart.
    const [only, another] = membersOf(type).filter(isStructured);
    if (type.kind === "union" && only && !another) return projectionOf(only, module, false, nested);
  }
  if (type.kind !== "union" && !isStructured(type)) return scalarTest(type);

  const write = (): string => `{ ${structureOf(type, module, precise).join(", ")} }`;
  // A handler's bare list of keys is written where it is used. With a thousand handlers, a function
  // for each would make the process start a twentieth slower.
  if (!precise && !nested && hasOnlyKeys(type)) {
    const text = write();
    if (text.length <= MAX_INLINE) return text;
  }
  // Any other is declared, or a writer would build it anew for every object. Writers use no precise ones.
  const isNamed = "name" in type && type.name !== undefined;
  const declarations = declarationsOf(module)[precise ? "precise" : "loose"];
  return declarations.get(type, write, precise && nested && !isNamed);
}

function hasOnlyKeys(type: TypeModel): boolean {
  return (
    type.kind === "object" &&
    type.indexes.length === 0 &&
    type.properties.every((property) => isFlat(property.type))
  );
}

/** How the runtime recognizes a scalar inside a union. */
function scalarTest(type: TypeModel): string {
  switch (type.kind) {
    case "literal":
      return `{ is: [${type.values.map(literalText).join(", ")}] }`;
    case "null":
      return "{ is: [null] }";
    case "undefined":
    case "never":
      return "{ is: [undefined] }";
    case "int":
      return '{ type: "number" }';
    case "date":
    case "bytes":
      return '{ type: "object" }';
    default:
      return `{ type: "${type.kind}" }`;
  }
}

/** The members of the runtime's `Structure` for a list, a map, an object or a union. */
function structureOf(type: TypeModel, module: Module, precise: boolean): string[] {
  const one = (inner: TypeModel): string => projectionOf(inner, module, precise);
  const list = (types: readonly TypeModel[]): string => `[${types.map(one).join(", ")}]`;
  switch (type.kind) {
    case "array":
    case "set":
      return [`items: ${one(type.item)}`];
    case "map":
      return [`rest: ${one(type.value)}`];
    case "tuple":
      return [
        `leading: ${list(type.leading)}`,
        ...(type.rest ? [`items: ${one(type.rest)}`, `trailing: ${list(type.trailing)}`] : []),
      ];
    case "object":
      return [...namedMembers(type, module, precise), ...restMembers(type, module, precise)];
    default: {
      const members = membersOf(type).flatMap((member) => alternativesOf(member, module));
      return [`narrow: ${module.runtime("narrow")}`, `either: [${members.join(", ")}]`];
    }
  }
}

/** `passwordHash?: never` holds no data: it declares that there is none. */
function holdsData({ type }: Property | IndexSignature): boolean {
  return without(type, "undefined").kind !== "never";
}

function isAlwaysPresent({ presence, type }: Property): boolean {
  return presence === "required" && type.kind !== "unknown" && !allows(type, "undefined");
}

function namedMembers(type: ObjectType, module: Module, precise: boolean): string[] {
  const properties = type.properties.filter(holdsData);
  const names = (some: readonly Property[]): string =>
    `[${some.map(({ name }) => literal(name)).join(", ")}]`;
  const values = properties.map((property) => projectionOf(property.type, module, precise));
  while (values.at(-1) === FLAT) values.pop();

  const members = [`keys: ${names(properties)}`];
  if (values.length > 0) members.push(`values: [${values.join(", ")}]`);
  if (precise) members.push(`required: ${names(properties.filter(isAlwaysPresent))}`);

  // A writer is called once the alternative is known, so one serves inside and outside unions.
  const written = properties.map((property) => ({
    property,
    projection: projectionOf(property.type, module, false),
  }));
  const writer = emitObjectWriter(type, written, module);
  if (writer !== undefined) members.push(`write: ${writer}`);
  return members;
}

/** What an object's index signatures let out. A property of the type `never` stays in even so. */
function restMembers(type: ObjectType, module: Module, precise: boolean): string[] {
  const indexes = type.indexes.filter(holdsData);
  const [first, second] = indexes;
  if (first === undefined) return [];
  const held = second ? unionOf(indexes.flatMap((index) => membersOf(index.type))) : first.type;
  const members = [`rest: ${projectionOf(held, module, precise)}`];

  const barred = type.properties
    .filter((property) => !holdsData(property))
    .map(({ name }) => `(?!${escapeRegex(name)}$)`)
    .join("");
  const patterns = indexes.map(({ keys }) => keys);
  const allowed = patterns.includes(undefined) ? "" : `(?:${patterns.join("|")})`;
  if (barred || allowed) {
    const keys = declareFor(type, "keys", regexLiteral(`^${barred}${allowed}`), module);
    members.push(`restKeys: ${keys}`);
  }
  return members;
}
