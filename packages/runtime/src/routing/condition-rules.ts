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
import { BY_CONSUMES, BY_HEADERS, BY_PARAMS, BY_PRODUCES, type Candidate } from "./ranking.js";

/** What a request with no Content-Type counts as. */
export const OCTET_STREAM: ParsedMediaType = {
  type: "application",
  subtype: "octet-stream",
  parameters: {},
  q: 1,
};

/** Whether an expression holds of a parameter's or header's first value. */
export function holds({ value, negated }: Expression, actual: string | undefined): boolean {
  return negated !== (value === undefined ? actual !== undefined : actual === value);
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
  return accept.some(({ type }) => type === "*") ? held : undefined;
}

export function compareExpressions(a: readonly Expression[], b: readonly Expression[]): number {
  const equalities = (all: readonly Expression[]): number =>
    all.reduce((count, { value, negated }) => count + Number(value !== undefined && !negated), 0);
  return b.length - a.length || equalities(b) - equalities(a);
}

function compareConsumes(a: MediaRule | undefined, b: MediaRule | undefined): number {
  return a && b ? compareMediaTypes(a, b) : Number(!a) - Number(!b);
}

/** Sorts as type, subtype, parameter count, parameters would. Charsets are named in any case. */
export function alphabeticalKey({ type, subtype, parameters }: ParsedMediaType): string {
  const pairs = Object.keys(parameters)
    .sort()
    .flatMap((name) => [
      name,
      name === "charset" ? parameters[name]!.toLowerCase() : parameters[name],
    ]);
  return [type, subtype, String.fromCharCode(pairs.length + 1), ...pairs].join("\0");
}

/** Step 6 of ranking, on the entries that held. It is transitive. */
export function compareProduces(
  heldA: readonly ParsedMediaType[],
  heldB: readonly ParsedMediaType[],
  accept: readonly ParsedMediaType[],
): number {
  const a = heldA.length > 0 ? heldA : [ANY_MEDIA_TYPE];
  const b = heldB.length > 0 ? heldB : [ANY_MEDIA_TYPE];
  for (const accepted of accept) {
    for (const fits of [isSameType, includesType]) {
      const inA = a.findIndex((entry) => fits(accepted, entry));
      const inB = b.findIndex((entry) => fits(accepted, entry));
      if (inA !== inB) return inB - inA;
      if (inA < 0) continue;
      const order = compareMediaTypes(a[inA]!, b[inB]!);
      if (order !== 0) return order;
      const keyA = alphabeticalKey(a[inA]!);
      const keyB = alphabeticalKey(b[inB]!);
      if (keyA !== keyB) return keyA < keyB ? -1 : 1;
    }
  }
  return 0;
}

/** The steps of ranking from params to produces. */
export function compareConditions(
  a: Candidate,
  b: Candidate,
  accept: readonly ParsedMediaType[],
): number {
  return (
    BY_PARAMS * Math.sign(compareExpressions(a.rules.params, b.rules.params)) ||
    BY_HEADERS * Math.sign(compareExpressions(a.rules.headers, b.rules.headers)) ||
    BY_CONSUMES * Math.sign(compareConsumes(a.consumes[0], b.consumes[0])) ||
    BY_PRODUCES * Math.sign(compareProduces(a.produces, b.produces, accept))
  );
}
