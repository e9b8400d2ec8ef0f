import schema from "../../config.schema.json" with { type: "json" };
import { suggest } from "../diagnostics/suggest.js";

/** The part of JSON Schema that the configuration's schema uses. */
interface Schema {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly enum?: readonly string[];
  readonly items?: Schema;
  readonly minItems?: number;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: boolean | Schema;
}

const NOUNS: Readonly<Record<string, string>> = {
  array: "a list",
  object: "an object",
  string: "a string",
  number: "a number",
  boolean: "true or false",
};

/** Every way in which a configuration departs from the schema that editors are given. */
export function checkConfig(value: unknown, given: Schema = schema, path = ""): string[] {
  const rules: Schema = given.$ref
    ? (Reflect.get(schema.definitions, given.$ref.split("/").at(-1) ?? "") as Schema)
    : given;
  const subject = path === "" ? "The configuration" : `"${path}"`;
  if (rules.enum) {
    return rules.enum.includes(value as string)
      ? []
      : [
          `${subject} must be ${rules.enum.map((choice) => `"${choice}"`).join(" or ")}, not ${JSON.stringify(value)}.`,
        ];
  }
  const kind = Array.isArray(value) ? "array" : value === null ? "null" : typeof value;
  const kinds = [rules.type ?? []].flat();
  if (!kinds.includes(kind))
    return [
      `${subject} must be ${kinds.map((name) => NOUNS[name]).join(" or ")}, not ${JSON.stringify(value)}.`,
    ];
  if (Array.isArray(value)) {
    if (value.length < (rules.minItems ?? 0)) return [`${subject} must not be empty.`];
    return value.flatMap((item, index) => checkConfig(item, rules.items, `${path}[${index}]`));
  }
  if (kind !== "object") return [];

  const known = new Map(Object.entries(rules.properties ?? {}));
  return Object.entries(value as object).flatMap(([key, item]) => {
    const inner = path === "" ? key : `${path}.${key}`;
    const rule = known.get(key) ?? rules.additionalProperties;
    if (typeof rule === "object") return checkConfig(item, rule, inner);
    const meant =
      suggest(key, known.keys()) ??
      [...known.keys()].find((name) => key.toLowerCase().startsWith(name.toLowerCase()));
    return [
      `"${inner}" is not a setting. ${meant ? `Did you mean "${meant}"?` : `The settings are: ${[...known.keys()].filter((name) => name !== "$schema").join(", ")}.`}`,
    ];
  });
}
