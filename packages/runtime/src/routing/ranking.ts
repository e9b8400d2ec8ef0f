import {
  CATCH_ALL,
  FINAL_STARS,
  LITERAL,
  NO_STARS,
  isDirect,
  type Variant,
  type MediaRule,
  type Rank,
  type Rules,
} from "./variant.js";
import { HEAD, methodRank } from "./methods.js";

/** A mapping that matches a request's path, with what matched. */
export interface Candidate {
  readonly rules: Rules;
  /** Its distinct matching variants, best first. */
  readonly variants: Variant[];
  /** The entries that held, once conditions have been checked. */
  consumes: readonly MediaRule[];
  produces: readonly MediaRule[];
}

/** The steps of ranking. A comparison gives the one that decided, negative if the first side won. */
export const BY_DIRECT_PATH = 1;
export const BY_PATTERNS = 2;
export const BY_PARAMS = 3;
export const BY_HEADERS = 4;
export const BY_CONSUMES = 5;
export const BY_PRODUCES = 6;
export const BY_METHOD = 7;

export type Comparison<T = Candidate> = (a: T, b: T) => number;

const NONE: readonly MediaRule[] = [];

/** Negative if the pattern `a` is better. This is not transitive where `**` is involved. */
export function compareRanks(a: Rank, b: Rank): number {
  const kindA = a[0];
  const kindB = b[0];
  if (kindA === CATCH_ALL || kindB === CATCH_ALL || kindA === LITERAL || kindB === LITERAL) {
    return kindA - kindB;
  }
  if (kindA === FINAL_STARS && kindB === FINAL_STARS) return b[2] - a[2];
  if (kindA === FINAL_STARS && kindB === NO_STARS) return 1;
  if (kindB === FINAL_STARS && kindA === NO_STARS) return -1;
  return a[1] - b[1] || b[2] - a[2] || a[3] - b[3] || a[4] - b[4];
}

/** Groups the variants that match a path, given in the tables' order, by their mapping. */
export function candidatesOf(matching: readonly Variant[]): Candidate[] {
  const candidates: Candidate[] = [];
  let previous: Variant | undefined;
  for (const variant of matching) {
    if (variant.route !== previous?.route) {
      candidates.push({
        rules: variant.rules,
        variants: [variant],
        consumes: NONE,
        produces: NONE,
      });
    } else if (variant.pattern !== previous.pattern) {
      const { variants } = candidates.at(-1)!;
      const twin = variants.findIndex(({ identity }) => identity === variant.identity);
      if (twin < 0) variants.push(variant);
      else if (variant.added === "") variants[twin] = variant;
    }
    previous = variant;
  }
  for (const { variants } of candidates) {
    if (variants.length > 1) variants.sort((a, b) => compareRanks(a.rank, b.rank));
  }
  return candidates;
}

function comparePatterns(a: readonly Variant[], b: readonly Variant[]): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const order = compareRanks(a[index]!.rank, b[index]!.rank);
    if (order !== 0) return order;
  }
  return b.length - a.length;
}

/** Ranks two mappings that match a request with the given method. */
export function compareCandidates(
  a: Candidate,
  b: Candidate,
  method: number,
  byConditions: Comparison | undefined,
): number {
  const byMethod =
    BY_METHOD *
    Math.sign(methodRank(b.rules.methods, method) - methodRank(a.rules.methods, method));
  return (
    BY_DIRECT_PATH * (Number(isDirect(b.variants[0]!)) - Number(isDirect(a.variants[0]!))) ||
    (method === HEAD ? byMethod : 0) ||
    BY_PATTERNS * Math.sign(comparePatterns(a.variants, b.variants)) ||
    byConditions?.(a, b) ||
    byMethod
  );
}

/** The smallest group whose members each beat everything outside it: a winner, a tie or a circle. */
export function leadersOf<T>(entrants: readonly T[], compare: Comparison<T>): T[] {
  // Nothing outside the group can take this place from a member, and any member takes it from them.
  const leaders = [entrants.reduce((best, other) => (compare(other, best) < 0 ? other : best))];
  for (const leader of leaders) {
    for (const other of entrants) {
      if (!leaders.includes(other) && compare(leader, other) >= 0) leaders.push(other);
    }
  }
  return leaders;
}

/** The leaders with the highest priority. More than one is a tie. */
export function winnersOf(candidates: readonly Candidate[], compare: Comparison): Candidate[] {
  const leaders = leadersOf(candidates, compare);
  const highest = Math.max(...leaders.map(({ rules }) => rules.priority));
  return candidates.filter((one) => one.rules.priority === highest && leaders.includes(one));
}
