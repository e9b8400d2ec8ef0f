// Lays out the tree that the runtime walks. The runtime's tables.ts describes the result.
//
// A variant's place in the tree is its key: its path, with ? for a wildcard and # for all from the
// first ** on. /pets/{id} has the key /pets/?, and /files/**/a has /files/#. Once the keys are
// sorted, those below any state lie together, so a state is built from a range of keys, and the
// trie never exists as objects.

import { spellSegment } from "#runtime/routing/path.js";
import {
  DEEP,
  FORK_CELL,
  FORK_STATE,
  HAS_FORK,
  HAS_LEAF,
  IN_ESCAPE,
  LEAF_CELL,
} from "#runtime/routing/tables.js";
import { STARS, takesEmptyEnd } from "#runtime/routing/template.js";
import type { KnownStep } from "../mappings/template.js";
import type { RouteVariant } from "../variants/list-variants.js";
import { Cells } from "./cells.js";

// In a key, two characters that a spelt path never holds stand for the wildcards.
const WILD_KEY = "?";
const DEEP_KEY = "#";

function stepKey(step: KnownStep): string {
  if (typeof step === "number") return WILD_KEY;
  if (typeof step === "string") return spellSegment(step);
  // A glob's prefix goes into the tree as text, all but one character: a wildcard must take something.
  return spellSegment(step.prefix.replace(/.$/su, "")) + WILD_KEY;
}

/**
 * The keys of a variant. Each path that it matches reaches exactly one of them. There are two if its
 * last segment may be missing, as in `/a/**`, or empty, as in `/a/*`.
 */
export function keysOf(variant: RouteVariant): string[] {
  const { steps } = variant;
  let key = "";
  for (const [index, step] of steps.entries()) {
    if (step === STARS) {
      const mayEnd = index > 0 && steps.slice(index).every((later) => later === STARS);
      return mayEnd ? [`${key}/${DEEP_KEY}`, key] : [`${key}/${DEEP_KEY}`];
    }
    key += `/${stepKey(step)}`;
  }
  const whole = variant.slash ? `${key}/` : key;
  return takesEmptyEnd(variant) ? [whole, key.slice(0, -1)] : [whole];
}

/** The number of wild segments that a walk captures on its way to a key. */
export function arityOf(key: string): number {
  return key.split(WILD_KEY).length - 1;
}

/** The sorted keys from `low` to before `high`. */
interface Range {
  readonly low: number;
  readonly high: number;
}

/** A state that is yet to be built, for some keys that agree in their first `depth` characters. */
interface Branch extends Range {
  readonly depth: number;
  /** The fork to take when nothing here leads further, as a position in the records, or 0. */
  readonly fork: number;
  /** What leads to the state, and has to be told its number: the cell of a move, or a fork. */
  readonly fromCell?: number;
  readonly fromFork?: number;
}

/** Lays out the trie of some keys. `leafOf` gives the record of a key's leaf. */
export function layOutTrie(
  unsorted: readonly string[],
  leafOf: (key: string) => number[],
): number[] {
  const keys = unsorted.length > 0 ? [...unsorted].sort() : ["/"];
  const cells = new Cells();
  // Forks and leaves go after the cells, whose number is not known yet. So they are collected apart,
  // and the cells that point to them are corrected at the end. Position 0 stands for no record.
  const records = [0];
  const pointers: number[] = [];
  const work: Branch[] = [{ low: 0, high: keys.length, depth: 0, fork: 0 }];

  for (let branch = work.pop(); branch !== undefined; branch = work.pop()) {
    const { depth } = branch;
    const key = keys[branch.low]!;
    const endsHere = key.length === depth;

    // Each next character becomes a fork or a move.
    let { fork } = branch;
    const moves: Range[] = [];
    for (const range of splitByCharacter(keys, branch)) {
      const character = keys[range.low]![depth];
      if (character === WILD_KEY || character === DEEP_KEY) {
        // DEEP_KEY sorts first, so a `**` becomes the fork to take after the single wildcard.
        const own = records.length;
        records.push(...forkRecord(key.slice(0, depth), character));
        work.push({ low: range.low, high: range.high, depth: depth + 1, fork, fromFork: own });
        fork = own;
      } else {
        moves.push(range);
      }
    }
    const codeOf = ({ low }: Range): number => keys[low]!.charCodeAt(depth);

    // Find room for the state, and link it to what leads to it.
    const inEscape = key[depth - 1] === "%" || key[depth - 2] === "%";
    const hasForkCell = fork !== 0 || inEscape;
    const offsets = hasForkCell ? [FORK_CELL] : [];
    if (endsHere) offsets.push(LEAF_CELL);
    for (const move of moves) offsets.push(codeOf(move));
    const state = cells.place(offsets);
    const { values } = cells;
    if (branch.fromCell !== undefined) values[branch.fromCell]! |= state << 8;
    if (branch.fromFork !== undefined) records[branch.fromFork + FORK_STATE] = state;

    // Fill its cells.
    if (hasForkCell) values[state + FORK_CELL] = (fork << 8) | (inEscape ? IN_ESCAPE : HAS_FORK);
    if (fork !== 0) pointers.push(state + FORK_CELL);
    if (endsHere) {
      values[state + LEAF_CELL] = (records.length << 8) | HAS_LEAF;
      pointers.push(state + LEAF_CELL);
      for (const value of leafOf(key)) records.push(value);
    }
    for (const move of moves) {
      const code = codeOf(move);
      values[state + code] = code;
      work.push({ low: move.low, high: move.high, depth: depth + 1, fork, fromCell: state + code });
    }
  }

  // Whatever character comes, its cell lies before the records.
  const size = cells.lastState + 128;
  // A cell has 23 bits for a position, between its sign and its low byte.
  if (size + records.length >= 2 ** 23) {
    throw new RangeError(
      "The router has too many paths for one table. Split it into several routers.",
    );
  }
  for (const cell of pointers) cells.values[cell]! += size << 8;
  return [...cells.values.subarray(0, size), ...records];
}

/** Divides a branch's keys by their next character. A key that ends here is in no range. */
function splitByCharacter(keys: readonly string[], { low, high, depth }: Branch): Range[] {
  const ranges: Range[] = [];
  let from = keys[low]!.length === depth ? low + 1 : low;
  while (from < high) {
    const character = keys[from]![depth];
    // If the last key has this character too, so have all in between.
    let to = keys[high - 1]![depth] === character ? high : from + 1;
    while (to < high && keys[to]![depth] === character) to++;
    ranges.push({ low: from, high: to });
    from = to;
  }
  return ranges;
}

/** The record of the fork for a wildcard that follows `prefix`. Its state is filled in later. */
function forkRecord(
  prefix: string,
  wildcard: string,
): [wilds: number, distance: number, state: number] {
  const wilds = wildcard === DEEP_KEY ? DEEP : arityOf(prefix);
  const afterPrevious = prefix.lastIndexOf(WILD_KEY) + 1;
  return [wilds, prefix.length - afterPrevious, 0];
}
