import type { StandardSchema } from "../../decorators/parameters.js";
import { type Check, type Fields, joinPath, type Key, valueAt } from "./check.js";

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
}

/** What a schema gives for a value that it accepts. */
export type SchemaOutput<Schema> = Schema extends {
  readonly "~standard": { readonly types?: { readonly output: infer Output } | undefined };
}
  ? Output
  : unknown;

/**
 * Runs a Standard Schema, and gives its output. A field that has a fault already gets no second.
 *
 * @param sent A body or a part as it arrived.
 * @param nullAsAbsent Whether a `null` that checking dropped stays out.
 */
export async function applySchema<Schema extends StandardSchema>(
  value: unknown,
  check: Check,
  key: Key,
  schema: Schema,
  sent?: unknown,
  nullAsAbsent = false,
): Promise<SchemaOutput<Schema>> {
  if (value === undefined) return value as never;
  const { source, objectName } = check;
  const input = check.notation === "json" ? withUndeclared(value, sent, nullAsAbsent) : value;
  const result = (await schema["~standard"].validate(input)) as {
    readonly value?: unknown;
    readonly issues?: readonly Issue[];
  };
  const known = new Set(
    check.faults.filter((fault) => fault.source === source).map(({ path }) => path),
  );
  for (const { message, path: steps = [] } of result.issues ?? []) {
    const keys = steps
      .map((step) => (typeof step === "object" ? step.key : step))
      .map((step) => (typeof step === "number" ? step : String(step)));
    const path = joinPath([key, ...keys]);
    if (known.has(path)) continue;
    const rejected = valueAt(value, keys);
    const expected = "a value that the schema accepts";
    check.add({ source, objectName, path, code: "schema", expected, rejected, message });
  }
  return (result.issues ? value : result.value) as never;
}

function isPlain(value: unknown): value is Fields {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A copy of a checked value with the properties that checking dropped, which a schema may refuse. */
function withUndeclared(checked: unknown, sent: unknown, nullAsAbsent: boolean): unknown {
  if (Array.isArray(checked) && Array.isArray(sent))
    return checked.map((item, index) => withUndeclared(item, sent[index], nullAsAbsent));
  if (!isPlain(checked) || !isPlain(sent)) return checked;
  const whole = { ...checked };
  for (const [name, value] of Object.entries(sent)) {
    if (name === "__proto__" || (nullAsAbsent && value === null)) continue;
    whole[name] = Object.hasOwn(checked, name)
      ? withUndeclared(checked[name], value, nullAsAbsent)
      : value;
  }
  return whole;
}
