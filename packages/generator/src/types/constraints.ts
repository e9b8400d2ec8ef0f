import type { Constraint, TypeModel } from "../model/type.js";

/** What each `@format` applies to, and the runtime's name for its test, if it has one. */
export const FORMATS: ReadonlyMap<
  string,
  { readonly on: "string" | "number"; readonly test?: string }
> = new Map([
  ...[
    "email",
    "uuid",
    "uri",
    "url",
    "hostname",
    "ipv4",
    "ipv6",
    "date",
    "time",
    "date-time",
    "byte",
  ].map((name) => [name, { on: "string", test: `${name.replace("-t", "T")}Format` }] as const),
  ...["password", "binary"].map((name) => [name, { on: "string" }] as const),
  ...["int32", "int64", "float", "double"].map((name) => [name, { on: "number" }] as const),
] as [string, { on: "string" | "number"; test?: string }][]);

/** A `@pattern` as a regex: in Unicode mode, as in JSON Schema, unless it is not valid there. */
export function regexOf(source: string): RegExp | undefined {
  for (const flags of ["u", ""]) {
    try {
      return new RegExp(source, flags);
    } catch {
      // An escape such as `\-` is an error only in Unicode mode.
    }
  }
  return undefined;
}

export function appliesTo({ tag, value }: Constraint, type: TypeModel): boolean {
  const kind = type.kind === "converted" ? type.primitive : type.kind;
  const numeric = kind === "number" || kind === "int" || kind === "bigint";
  if (tag === "format") return FORMATS.get(value)?.on === "number" ? numeric : kind === "string";
  if (tag.endsWith("Items")) return kind === "array" || kind === "set";
  return tag.endsWith("imum") ? numeric : kind === "string";
}
