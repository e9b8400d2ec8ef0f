// What `params`, `headers`, `consumes` and `produces` mean: when one holds, and which of two that
// hold is the better. Nothing here reads a request, so the proofs use the same functions.
//
// For `Accept: text/html`, `produces: ["text/html", "application/json"]` holds through its first
// entry. Ranking then sees only that entry, the one that "held".

import type { Expression, MediaRule } from "./variant.js";
import {
  ANY_MEDIA_TYPE,
  compareMediaTypes,
  includes,
  includesType,
  isCompatible,
  isSameType,
  type ParsedMediaType,
} from "./media-type.js";

/** What a request with no Content-Type counts as. */
export const OCTET_STREAM: ParsedMediaType = {
  type: "application",
  subtype: "octet-stream",
  parameters: {},
  q: 1,
};

/** Whether an expression holds of a parameter's or header's first value. */
export function holds({ value, negated }: Expression, actual: string | undefined): boolean {
  const isMet = value === undefined ? actual !== undefined : actual === value;
  return negated ? !isMet : isMet;
}

/** The entries that hold, or nothing if the mapping does not match. */
export function heldConsumes(
  entries: readonly MediaRule[],
  contentType: ParsedMediaType,
): readonly MediaRule[] | undefined {
  const held = entries.filter((entry) => entry.negated !== includes(entry, contentType));
  return held.length > 0 || entries.length === 0 ? held : undefined;
}

/** The entries that hold, or nothing if the mapping does not match. */
export function heldProduces(
  entries: readonly MediaRule[],
  accept: readonly ParsedMediaType[],
): readonly MediaRule[] | undefined {
  const held = entries.filter(
    (entry) => entry.negated !== accept.some((accepted) => isCompatible(entry, accepted)),
  );
  if (held.length > 0 || entries.length === 0) return held;
  // If the client takes every type, the mapping matches as if it had no `produces`.
  return accept.some(({ type }) => type === "*") ? held : undefined;
}

/** How many expressions ask for one value, as `a=1` does. `a` and `a!=1` do not count. */
export function countEqualities(expressions: readonly Expression[]): number {
  let count = 0;
  for (const { value, negated } of expressions) if (value !== undefined && !negated) count++;
  return count;
}

/** More expressions win, and then more that ask for one value. Negative if `a` wins. */
export function compareExpressions(a: readonly Expression[], b: readonly Expression[]): number {
  if (a.length !== b.length) return b.length - a.length;
  return countEqualities(b) - countEqualities(a);
}

/** Having an entry that held beats having none. Otherwise the first entries decide. */
export function compareConsumes(heldA: readonly MediaRule[], heldB: readonly MediaRule[]): number {
  if (heldA.length > 0 && heldB.length > 0) return compareMediaTypes(heldA[0]!, heldB[0]!);
  return heldB.length - heldA.length;
}

/** A key that sorts by type, subtype, number of parameters, and then the parameters themselves. */
export function alphabeticalKey({ type, subtype, parameters }: ParsedMediaType): string {
  const pairs = Object.keys(parameters)
    .sort()
    .flatMap((name) => {
      const value = parameters[name]!;
      return [name, name === "charset" ? value.toLowerCase() : value];
    });
  // As one character, the count sorts by its value. It is never NUL, which separates the fields.
  const count = String.fromCharCode(pairs.length + 1);
  return [type, subtype, count, ...pairs].join("\0");
}

/**
 * Ranks the `produces` entries that held. Each Accept entry in turn looks on both sides for an entry
 * of its own type, and if that decides nothing, for one that it includes. This order is transitive.
 */
export function compareProduces(
  heldA: readonly ParsedMediaType[],
  heldB: readonly ParsedMediaType[],
  accept: readonly ParsedMediaType[],
): number {
  if (heldA.length === 0 && heldB.length === 0) return 0;
  const a = heldA.length > 0 ? heldA : [ANY_MEDIA_TYPE];
  const b = heldB.length > 0 ? heldB : [ANY_MEDIA_TYPE];
  for (const accepted of accept) {
    for (const fits of [isSameType, includesType]) {
      const inA = a.findIndex((entry) => fits(accepted, entry));
      const inB = b.findIndex((entry) => fits(accepted, entry));
      // Found beats not found and, as in Spring, a later position beats an earlier one.
      if (inA !== inB) return inB - inA;
      if (inA < 0) continue;
      const order = compareEntries(a[inA]!, b[inB]!);
      if (order !== 0) return order;
    }
  }
  return 0;
}

/** Media order, and where that is level, alphabetical order. */
function compareEntries(a: ParsedMediaType, b: ParsedMediaType): number {
  const order = compareMediaTypes(a, b);
  if (order !== 0) return order;
  const keyA = alphabeticalKey(a);
  const keyB = alphabeticalKey(b);
  if (keyA === keyB) return 0;
  return keyA < keyB ? -1 : 1;
}
