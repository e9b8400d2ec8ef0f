// Writes the function that turns an object of one type into JSON, or into a copy for `JSON.stringify`.
// The runtime's response/write-json.ts has an example.
//
// A required string, number or boolean is *inline*: the function tests its type first, and then puts
// it straight into the text, with its quotes joined to the punctuation around it. Any other property
// is given to the runtime with its projection.
import type { ObjectType, Property, TypeModel } from "../../../model/type.js";
import { block, call } from "../../code/layout.js";
import type { Module } from "../../code/module.js";
import { literal, property } from "../../code/syntax.js";
import { Declarations } from "../per-type/declarations.js";
import { perModule } from "../per-type/per-module.js";

/** A long template or condition goes on in a new line after about this many characters. */
const LINE_LENGTH = 80;

/** A property that a type lets out. */
export interface WrittenProperty {
  readonly property: Property;
  /** An expression for its projection. */
  readonly projection: string;
}

interface Local extends WrittenProperty {
  /** The constant that holds its value. */
  readonly name: string;
  /** What `typeof` must give, if it is inline. */
  readonly inline: Primitive | undefined;
}

type Primitive = "string" | "number" | "boolean";

const declarationsOf = perModule(
  (module) =>
    new Declarations(
      module,
      (typeName) => `write${typeName}`,
      (name, text) => `function ${name}${text}`,
    ),
);

/** The name of a type's writer. Undefined if only its projection can tell which keys to write. */
export function emitObjectWriter(
  type: ObjectType,
  members: readonly WrittenProperty[],
  module: Module,
): string | undefined {
  // Every object seems to have a `constructor` or a `__proto__`, so reading one proves nothing.
  const hasInheritedName = members.some(({ property }) => property.name in Object.prototype);
  if (members.length === 0 || type.indexes.length > 0 || hasInheritedName) return undefined;
  return declarationsOf(module).get(type, () => functionText(members, module));
}

/** The function's signature and body, without its name. */
function functionText(members: readonly WrittenProperty[], module: Module): string {
  const names = module.names.inner();
  const locals = members.map((member): Local => ({
    ...member,
    name: names.claim(member.property.name),
    inline: member.property.presence === "optional" ? undefined : primitiveOf(member.property.type),
  }));
  const fields = names.claim("fields");
  const asText = names.claim("asText");

  const pattern = locals.map((local) => property(local.property.name, local.name));
  const statements = [`const { ${wrap(pattern, ", ").join(",\n  ")} } = ${fields};`];
  const doubts = locals.flatMap((local) => doubtOf(local, module) ?? []);
  if (doubts.length > 0)
    statements.push(`if (${wrap(doubts, " || ").join(" ||\n  ")}) return undefined;`);
  statements.push(`if (!${asText}) return ${copyOf(locals, module)};`);
  statements.push(`return ${jsonOf(locals, module)};`);
  const parameters = `${fields}: ${module.runtimeType("Fields")}, ${asText}: boolean`;
  return `(${parameters}): ${module.runtimeType("Written")} ${block(statements)}`;
}

function primitiveOf(type: TypeModel): Primitive | undefined {
  if (type.kind === "string" || type.kind === "number" || type.kind === "boolean") return type.kind;
  if (type.kind === "int") return "number";
  if (type.kind !== "literal") return undefined;
  const [only, another] = new Set(type.values.map((value) => typeof value as Primitive));
  return another === undefined ? only : undefined;
}

/** The condition under which an inline property is not what its type says. */
function doubtOf({ name, inline }: Local, module: Module): string | undefined {
  if (inline === "number") return `!${call(module.runtime("isJsonNumber"), name)}`;
  return inline && `typeof ${name} !== "${inline}"`;
}

/** An expression for a copy of the object. */
function copyOf(locals: readonly Local[], module: Module): string {
  const members = locals.map(({ property: { name: key }, name, inline, projection }) =>
    property(key, inline ? name : call(module.runtime("toPlain"), name, projection, literal(key))),
  );
  return `{ ${wrap(members, ", ").join(",\n  ")} }`;
}

/** An expression for the whole object's JSON. */
function jsonOf(locals: readonly Local[], module: Module): string {
  // An inline property is always there, so after one it is known where the commas go.
  const startsInline = locals[0]?.inline !== undefined;
  const parts: string[] = [];
  let closingQuote = "";
  for (const [at, { property, name, inline, projection }] of locals.entries()) {
    const prefix = `${at === 0 && startsInline ? "{" : ","}${literal(property.name)}:`;
    if (inline === undefined) {
      const args = [singleQuoted(prefix), name, projection, literal(property.name)];
      parts.push(`${closingQuote}\${${call(module.runtime("writeMember"), ...args)}}`);
    } else {
      const value =
        inline === "string" ? `"\${${call(module.runtime("escapeText"), name)}}` : `\${${name}}`;
      parts.push(`${closingQuote}${templateText(prefix)}${value}`);
    }
    closingQuote = inline === "string" ? '"' : "";
  }
  const end = startsInline ? `${closingQuote}}` : closingQuote;
  const json = `\`${wrap(parts, "").join("` +\n  `")}${end}\``;
  return startsInline ? json : call(module.runtime("inBraces"), json);
}

/** Joins items into lines that are not much longer than `LINE_LENGTH`. */
function wrap(items: readonly string[], separator: string): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.at(-1);
    if (last === undefined || last.length + item.length > LINE_LENGTH) lines.push(item);
    else lines[lines.length - 1] = `${last}${separator}${item}`;
  }
  return lines;
}

// Both are given JSON, which has no line breaks left to escape.

function templateText(json: string): string {
  return json.replace(/[\\`]|\$(?=\{)/g, "\\$&");
}

function singleQuoted(json: string): string {
  return `'${json.replace(/[\\']/g, "\\$&")}'`;
}
