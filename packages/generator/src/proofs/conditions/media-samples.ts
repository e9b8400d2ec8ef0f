// Media types are endless, but some `consumes` or `produces` entries tell only a few kinds apart.
//
// The entries text/html and text/* see three kinds of Content-Type: text/html, any other text, and
// anything else. The samples text/html, text/plain and application/json stand for them all.

import { breadthOf, includesType, type ParsedMediaType } from "#runtime/routing/media-type.js";
import type { Budget } from "../limits/budget.js";

const FAMILIAR = ["text/plain", "text/html", "application/json", "application/xml", "image/png"];

function typeOf(essence: string): ParsedMediaType {
  const [type = "", subtype = ""] = essence.split("/");
  return { type, subtype, parameters: {}, q: 1 };
}

/** A value that is not among those taken. */
export function unusedValue(taken: (value: string) => boolean, stem = ""): string {
  for (let number = 1; ; number++) if (!taken(`${stem}${number}`)) return `${stem}${number}`;
}

/** As a header spells it. */
export function spellMediaType({ type, subtype, parameters }: ParsedMediaType): string {
  const pairs = Object.entries(parameters).map(([name, value]) =>
    /^[\w.+-]+$/.test(value) ? `${name}=${value}` : `${name}="${value.replace(/["\\]/g, "\\$&")}"`,
  );
  return [`${type}/${subtype}`, ...pairs].join(";");
}

/** A sample of each kind. `ranges` adds those like `text/*`, which only an Accept header may hold. */
export function mediaSamples(
  entries: readonly ParsedMediaType[],
  ranges: boolean,
  budget: Budget,
): ParsedMediaType[] {
  const named = new Set(entries.map(({ type, subtype }) => `${type}/${subtype}`));
  const types = [...named].map(typeOf);
  const essences = new Set<string>();
  for (const range of [...types, typeOf("*/*")]) {
    essences.add(breadthOf(range) === 0 ? spellMediaType(range) : otherWithin(range, types));
  }
  for (const { type, subtype } of ranges ? [...types, typeOf("*/*")] : []) {
    for (const { index } of subtype.matchAll(/\+/g))
      essences.add(`${type}/*${subtype.slice(index)}`);
    essences.add(`${type}/*`);
  }
  return [...essences].flatMap((essence) => withParameters(typeOf(essence), entries, budget));
}

/** A concrete type in a range, and in nothing narrower among `types`. */
function otherWithin(range: ParsedMediaType, types: readonly ParsedMediaType[]): string {
  const isFree = (essence: string): boolean =>
    includesType(range, typeOf(essence)) &&
    types.every((one) => !includesType(one, typeOf(essence)) || includesType(one, range));
  const spell = (word: string): string =>
    range.type === "*" ? `${word}/other` : `${range.type}/${word}${range.subtype.slice(1)}`;
  return FAMILIAR.find(isFree) ?? spell(unusedValue((word) => !isFree(spell(word)), "other"));
}

/** Each parameter that matters may be left out, agree with an entry, or agree with none. */
function withParameters(
  base: ParsedMediaType,
  entries: readonly ParsedMediaType[],
  budget: Budget,
): ParsedMediaType[] {
  const values = new Map<string, Set<string>>();
  for (const entry of entries) {
    if (!includesType(entry, base) && !includesType(base, entry)) continue;
    for (const [name, value] of Object.entries(entry.parameters)) {
      values.set(name, (values.get(name) ?? new Set<string>()).add(value.toLowerCase()));
    }
  }
  let samples = [base];
  for (const [name, known] of values) {
    const all = [...known, otherValue(name, known)];
    budget.spend(samples.length * all.length);
    samples = samples.concat(
      all.flatMap((value) =>
        samples.map((one) => ({ ...one, parameters: { ...one.parameters, [name]: value } })),
      ),
    );
  }
  return samples;
}

/**
 * A value of a parameter that no entry names. A charset is a real one, so that the example can be
 * sent.
 */
function otherValue(name: string, known: ReadonlySet<string>): string {
  const realistic = name === "charset" ? ["utf-8", "iso-8859-1", "utf-16"] : [];
  return realistic.find((one) => !known.has(one)) ?? unusedValue((value) => known.has(value));
}
