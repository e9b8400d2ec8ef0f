// A value with `@Valid(schema)` has to pass both its type and its schema, so the document says both, in one
// JSON Schema that reads as if one hand had written it:
//
//   the type's     { type: "object", properties: { age: { type: "number", description: "In years." } } }
//   the schema's   { type: "object", properties: { age: { type: "integer", minimum: 0 } } }
//   together       { type: "object", properties: { age: { type: "integer", description: "In years.", minimum: 0 } } }
import { isDeepStrictEqual } from "node:util";
import { isObject } from "../../model/is-object.js";
import { narrowed, reference, type Schema } from "./json-schema.js";

const LOWER_BOUNDS = ["minimum", "exclusiveMinimum", "minLength", "minItems"];
const UPPER_BOUNDS = ["maximum", "exclusiveMaximum", "maxLength", "maxItems"];
/** These restrict nothing, and the author's JSDoc goes before the library's word. */
const ANNOTATIONS = ["description", "title", "default", "examples", "deprecated"];
/** These hold data, in which a key `$ref` is no reference. */
const DATA = ["default", "examples", "const", "enum"];

export function withRules(schema: Schema, rules: unknown): Schema {
  if (!isObject(rules) || Object.keys(rules).length === 0) return schema;
  if ("$ref" in schema || ("$ref" in rules && Object.keys(schema).length > 0))
    return { ...annotationsOf(rules), ...annotationsOf(schema), allOf: [schema, rules] };
  const besideNull =
    Array.isArray(schema["type"]) && schema["type"].includes("null") && withoutNull(rules);
  if (besideNull) return withRules(schema, besideNull);
  const merged: Record<string, unknown> = { ...schema };
  const clashes: Schema[] = [];
  for (const [key, rule] of Object.entries(rules)) {
    const both = schema[key] === undefined ? rule : combine(key, schema[key], rule);
    if (both === undefined) clashes.push({ [key]: rule });
    else merged[key] = both;
  }
  return narrowed(merged, ...clashes);
}

/** Of rules for "such a string, or null", the keywords for the string. None of them applies to `null`. */
function withoutNull({ anyOf: members, ...others }: Schema): Schema | undefined {
  const [value, last, ...more] = Array.isArray(members) ? (members as Schema[]) : [];
  if (!value || !isDeepStrictEqual(last, { type: "null" }) || more.length > 0) return undefined;
  const { type, ...keywords } = value;
  const isPlain = ["string", "number", "array"].includes(type as string);
  const refusesNull = ["enum", "const", "allOf", "anyOf", "oneOf", "$ref"].some(
    (key) => key in value,
  );
  return isPlain && !refusesNull ? { ...others, ...keywords } : undefined;
}

function annotationsOf(schema: Schema): Schema {
  return Object.fromEntries(Object.entries(schema).filter(([key]) => ANNOTATIONS.includes(key)));
}

/** One value of a keyword that says what both do. Undefined if there is none. */
function combine(key: string, own: unknown, rule: unknown): unknown {
  if (ANNOTATIONS.includes(key) || isDeepStrictEqual(own, rule)) return own;
  if (LOWER_BOUNDS.includes(key)) return Math.max(own as number, rule as number);
  if (UPPER_BOUNDS.includes(key)) return Math.min(own as number, rule as number);
  if (key === "required") return [...new Set([...(own as string[]), ...(rule as string[])])];
  if (key === "enum") return (own as unknown[]).filter((one) => (rule as unknown[]).includes(one));
  if (key === "type" && [own, rule].sort().join() === "integer,number") return "integer";
  if (!isObject(own) || !isObject(rule)) return undefined;
  if (key === "items" || key === "additionalProperties") return withRules(own, rule);
  if (key !== "properties") return undefined;
  const ofBoth = Object.entries(own).map(([name, one]) => [
    name,
    withRules(one as Schema, rule[name]),
  ]);
  const others = Object.entries(rule).filter(([name]) => !Object.hasOwn(own, name));
  return Object.fromEntries([...ofBoth, ...others]);
}

/**
 * A library's JSON Schema refers to its own `$defs`, and to itself as `#`. Inside a document neither means
 * the same, so those become components.
 *
 * @param claim Gives an unused name for a component.
 */
export function hoistDefinitions(
  whole: Schema,
  hint: string,
  claim: (hint: string) => string,
): { readonly rules: Schema; readonly components: readonly (readonly [string, unknown])[] } {
  const { $schema: _dialect, $id: _id, $defs, ...root } = whole;
  const definitions = isObject($defs) ? $defs : {};
  const targetOf = (pointer: string): unknown =>
    pointer === "#" ? root : definitions[pointer.replace("#/$defs/", "")];
  const names = new Map<string, string>();
  const components: [string, unknown][] = [];

  const hoist = (pointer: string): Schema => {
    if (!names.has(pointer)) {
      const name = claim(pointer === "#" ? hint : `${hint} ${pointer.replace("#/$defs/", "")}`);
      names.set(pointer, name);
      components.push([name, rewrite(targetOf(pointer))]);
    }
    return reference(names.get(pointer)!);
  };
  const rewrite = (value: unknown, isNames = false): unknown => {
    if (Array.isArray(value)) return value.map((item) => rewrite(item));
    if (!isObject(value)) return value;
    // The keys of `properties` are the user's names, and not keywords.
    if (isNames)
      return Object.fromEntries(Object.entries(value).map(([name, one]) => [name, rewrite(one)]));
    const { $ref, id: _name, ...keywords } = value;
    const entries = Object.entries(keywords).map(([key, inner]) => [
      key,
      DATA.includes(key) ? inner : rewrite(inner, key === "properties"),
    ]);
    const pointer = typeof $ref === "string" && (targetOf($ref) ? hoist($ref) : { $ref });
    // Validators of documents want `items` on every list, tuples included.
    const items = value["type"] === "array" &&
      !value["items"] && { items: value["items"] === false ? { not: {} } : {} };
    return { ...pointer, ...(Object.fromEntries(entries) as Schema), ...items };
  };
  // A root that is only a reference is spelled out, so that its fields can be merged one by one.
  const top = typeof root["$ref"] === "string" ? (targetOf(root["$ref"]) ?? root) : root;
  return { rules: rewrite(top) as Schema, components };
}
