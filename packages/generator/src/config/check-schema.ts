// Checks a configuration against config.schema.json, which editors use too, so that the two agree.

import schema from "../../config.schema.json" with { type: "json" };
import { suggest } from "../diagnostics/suggest.js";

/** The part of JSON Schema that the configuration's schema uses. */
interface Schema {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly enum?: readonly string[];
  readonly items?: Schema;
  readonly minItems?: number;
  readonly required?: readonly string[];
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

/** What is wrong with a configuration, as sentences. */
export function checkSchema(config: unknown): string[] {
  return checkValue(config, schema, "");
}

/** @param path Where the value is, such as `routers[0].out`. */
function checkValue(value: unknown, given: Schema, path: string): string[] {
  const rules = dereference(given);
  const subject = path === "" ? "The configuration" : `"${path}"`;
  const mustBe = (choices: readonly (string | undefined)[]): string[] => [
    `${subject} must be ${choices.join(" or ")}, not ${JSON.stringify(value)}.`,
  ];
  if (rules.enum) {
    if (rules.enum.includes(value as string)) return [];
    return mustBe(rules.enum.map((choice) => `"${choice}"`));
  }

  const type = jsonTypeOf(value);
  const allowed = [rules.type ?? []].flat();
  if (!allowed.includes(type)) return mustBe(allowed.map((name) => NOUNS[name]));
  if (Array.isArray(value)) {
    if (value.length < (rules.minItems ?? 0)) return [`${subject} must not be empty.`];
    return value.flatMap((item, index) => checkValue(item, rules.items ?? {}, `${path}[${index}]`));
  }
  return type === "object" ? checkProperties(value as object, rules, path) : [];
}

function checkProperties(object: object, rules: Schema, path: string): string[] {
  const known = new Map(Object.entries(rules.properties ?? {}));
  const missing = (rules.required ?? []).filter((key) => !(key in object));
  const faults = Object.entries(object).flatMap(([key, value]) => {
    const keyPath = path === "" ? key : `${path}.${key}`;
    const rule = known.get(key) ?? rules.additionalProperties;
    if (typeof rule === "object") return checkValue(value, rule, keyPath);
    return [`"${keyPath}" is not a setting. ${hintFor(key, [...known.keys()])}`];
  });
  return [...faults, ...missing.map((key) => `"${path}.${key}" is missing.`)];
}

/** Suggests a setting that `key` misspells or starts with, as `outFile` does `out`, or lists all. */
function hintFor(key: string, settings: readonly string[]): string {
  const meant =
    suggest(key, settings) ??
    settings.find((name) => key.toLowerCase().startsWith(name.toLowerCase()));
  if (meant) return `Did you mean "${meant}"?`;
  return `The settings are: ${settings.filter((name) => name !== "$schema").join(", ")}.`;
}

function dereference(given: Schema): Schema {
  if (given.$ref === undefined) return given;
  const definitions: Readonly<Record<string, Schema>> = schema.definitions;
  return definitions[given.$ref.replace("#/definitions/", "")] as Schema;
}

function jsonTypeOf(value: unknown): string {
  if (value === null) return "null";
  return Array.isArray(value) ? "array" : typeof value;
}
