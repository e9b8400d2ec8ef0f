/** A media type or range. Everything but the parameters' values is in lower case. */
export interface ParsedMediaType {
  readonly type: string;
  readonly subtype: string;
  /** Unquoted, and without `q`. */
  readonly parameters: Readonly<Record<string, string>>;
  readonly q: number;
}

export const ANY_MEDIA_TYPE: ParsedMediaType = { type: "*", subtype: "*", parameters: {}, q: 1 };

const ESSENCE = /[ \t]*([\w!#$%&'*+.^`|~-]+)(?:\/([\w!#$%&'*+.^`|~-]+))?[ \t]*/y;
const PARAMETER =
  /;[ \t]*(?:([\w!#$%&'*+.^`|~-]+)[ \t]*(?:=[ \t]*(?:([\w!#$%&'*+.^`|~-]+)|"((?:[^"\\]|\\.)*)")[ \t]*)?)?/y;

/** Parses a media type, such as a Content-Type. Gives nothing if it is malformed. */
export function parseMediaType(text: string): ParsedMediaType | undefined {
  ESSENCE.lastIndex = 0;
  const essence = ESSENCE.exec(text);
  if (essence === null) return undefined;
  const type = essence[1]!.toLowerCase();
  // Java's own HTTP client sends a lone `*`.
  const subtype = essence[2]?.toLowerCase() ?? (type === "*" ? "*" : undefined);
  if (subtype === undefined || (type === "*" && subtype !== "*")) return undefined;

  const parameters: [string, string][] = [];
  let q = 1;
  for (let at = essence[0].length; at < text.length; at = PARAMETER.lastIndex) {
    PARAMETER.lastIndex = at;
    const found = PARAMETER.exec(text);
    if (found === null) return undefined;
    const name = found[1]?.toLowerCase();
    const value = found[2] ?? found[3]?.replace(/\\(.)/g, "$1");
    if (name === undefined || value === undefined) continue;
    if (name !== "q") parameters.push([name, value]);
    else if (/^(?:\d+(?:\.\d*)?|\.\d+)$/.test(value) && Number(value) <= 1) q = Number(value);
    else return undefined;
  }
  return { type, subtype, parameters: Object.fromEntries(parameters), q };
}

/** Splits a list of media types at the commas that are not in quotes, and drops empty entries. */
export function splitMediaTypes(list: string): string[] {
  const entries = list.match(/(?:[^,"]|"(?:[^"\\]|\\.)*"?)+/g) ?? [];
  return entries.map((entry) => entry.trim()).filter((entry) => entry !== "");
}

/** An Accept header's entries in media order. No header, or an empty one, accepts everything. */
export function parseAccept(
  header: string | undefined,
  maxEntries: number,
): readonly ParsedMediaType[] | "malformed" | "too-many" {
  if (header === undefined || header === "*/*") return [ANY_MEDIA_TYPE];
  const texts = splitMediaTypes(header);
  if (texts.length > maxEntries) return "too-many";
  const entries: ParsedMediaType[] = [];
  for (const text of texts) {
    const entry = parseMediaType(text);
    if (entry === undefined) return "malformed";
    entries.push(entry);
  }
  return entries.length === 0 ? [ANY_MEDIA_TYPE] : sortMediaTypes(entries);
}

/** Whether the range `a` covers the type and subtype of `b`, whatever their parameters. */
export function includesType(a: ParsedMediaType, b: ParsedMediaType): boolean {
  if (a.type === "*") return true;
  if (a.type !== b.type) return false;
  if (a.subtype === b.subtype || a.subtype === "*") return true;
  return a.subtype.startsWith("*+") && b.subtype.endsWith(a.subtype.slice(1));
}

/** Whether the range `a` covers `b`. A parameter that both name must agree, ignoring case. */
export function includes(a: ParsedMediaType, b: ParsedMediaType): boolean {
  if (!includesType(a, b)) return false;
  for (const name in a.parameters) {
    if (!Object.hasOwn(b.parameters, name)) continue;
    if (a.parameters[name]!.toLowerCase() !== b.parameters[name]!.toLowerCase()) return false;
  }
  return true;
}

/** Whether either of the two includes the other. */
export function isCompatible(a: ParsedMediaType, b: ParsedMediaType): boolean {
  return includes(a, b) || includes(b, a);
}

export function isSameType(a: ParsedMediaType, b: ParsedMediaType): boolean {
  return a.type === b.type && a.subtype === b.subtype;
}

/** 0 for a concrete type, 1 for a range of subtypes, 2 for every type. */
export function breadthOf({ type, subtype }: ParsedMediaType): number {
  if (type === "*") return 2;
  return subtype === "*" || subtype.startsWith("*+") ? 1 : 0;
}

/**
 * Media order: higher `q`, then the narrower range, then more parameters on the same type. Negative
 * if `a` comes first. It is a partial order, so sort with `sortMediaTypes`.
 */
export function compareMediaTypes(a: ParsedMediaType, b: ParsedMediaType): number {
  if (a.q !== b.q) return b.q - a.q;
  const byBreadth = breadthOf(a) - breadthOf(b);
  if (byBreadth !== 0 || !isSameType(a, b)) return byBreadth;
  return Object.keys(b.parameters).length - Object.keys(a.parameters).length;
}

/** Sorts in place, swapping neighbours only when the later one wins. */
export function sortMediaTypes<T extends ParsedMediaType>(entries: T[]): T[] {
  for (let index = 1; index < entries.length; index++) {
    const entry = entries[index]!;
    let at = index;
    for (; at > 0 && compareMediaTypes(entry, entries[at - 1]!) < 0; at--) {
      entries[at] = entries[at - 1]!;
    }
    entries[at] = entry;
  }
  return entries;
}
