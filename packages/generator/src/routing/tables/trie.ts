import { spellSegment } from "#runtime/routing/path.js";
import {
  DEEP,
  FORK_CELL,
  HAS_FORK,
  HAS_LEAF,
  IN_ESCAPE,
  LEAF_CELL,
} from "#runtime/routing/tables.js";
import { STARS, takesEmptyEnd } from "#runtime/routing/template.js";
import type { KnownStep } from "../mappings/template.js";
import type { RouteVariant } from "../variants/list-variants.js";

// In a key, two characters that a spelt path never holds stand for the wildcards.
const WILD_KEY = "?";
const DEEP_KEY = "#";

function stepKey(step: KnownStep): string {
  if (typeof step === "number") return WILD_KEY;
  if (typeof step === "string") return spellSegment(step);
  // The wildcard has to take at least one character.
  return spellSegment(step.prefix.replace(/.$/su, "")) + WILD_KEY;
}

/** The places in the tree that between them see every path of a variant, and none twice. */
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

/** How far back from the end a gap is still worth filling. Near cells also share cache lines. */
const REACH = 48;

/** Finds room for states among each other's cells. */
class Cells {
  /** A state's moves lie up to 127 cells on. */
  values = new Int32Array(1024);
  private taken = new Uint8Array(1024);
  private isState = new Uint8Array(1024);
  end = 1;
  lastState = 0;

  /** Gives a new state whose cells at `offsets`, which rise, are free, and takes those. */
  place(offsets: readonly number[]): number {
    this.grow(this.end + 256);
    const { taken, isState } = this;
    let state = Math.max(1, this.end - REACH - offsets.at(-1)!);
    for (let fitted = 0; fitted < offsets.length; fitted++) {
      if (isState[state] || taken[state + offsets[fitted]!]) {
        state++;
        fitted = -1;
      }
    }
    isState[state] = 1;
    for (const offset of offsets) taken[state + offset] = 1;
    this.end = Math.max(this.end, state + offsets.at(-1)! + 1);
    this.lastState = Math.max(this.lastState, state);
    return state;
  }

  private grow(size: number): void {
    if (size <= this.values.length) return;
    const doubled = <T extends Int32Array | Uint8Array>(old: T, made: T): T => (
      made.set(old),
      made
    );
    this.values = doubled(this.values, new Int32Array(2 * size));
    this.taken = doubled(this.taken, new Uint8Array(2 * size));
    this.isState = doubled(this.isState, new Uint8Array(2 * size));
  }
}

/** The sorted keys from `low` to before `high`, which agree in their first `depth` characters. */
interface Branch {
  readonly low: number;
  readonly high: number;
  readonly depth: number;
  /** The fork to take when nothing here leads further, as a position in the records. */
  readonly fork: number;
  /** Where the new state is to be written: a cell, or a place in a fork's record. */
  readonly cell?: number;
  readonly record?: number;
}

/** Lays out the trie of some keys, as `Tables` describes it. `leafOf` gives a key's leaf. */
export function layOutTrie(
  unsorted: readonly string[],
  leafOf: (key: string) => number[],
): number[] {
  const keys = unsorted.length > 0 ? [...unsorted].sort() : ["/"];
  const cells = new Cells();
  // Forks and leaves go after the cells, whose number is not known yet. 0 means none.
  const records = [0];
  const pointers: number[] = [];
  const work: Branch[] = [{ low: 0, high: keys.length, depth: 0, fork: 0 }];

  for (let branch = work.pop(); branch !== undefined; branch = work.pop()) {
    const { low, high, depth } = branch;
    const key = keys[low]!;
    const endsHere = key.length === depth;
    const moves: { code: number; low: number; high: number }[] = [];
    let { fork } = branch;
    for (let from = low + Number(endsHere), to: number; from < high; from = to) {
      const character = keys[from]![depth]!;
      to = keys[high - 1]![depth] === character ? high : from + 1;
      while (to < high && keys[to]![depth] === character) to++;
      if (character === WILD_KEY || character === DEEP_KEY) {
        // DEEP sorts first, so it becomes the fork to take after the wild one.
        const wilds = character === DEEP_KEY ? DEEP : arityOf(key.slice(0, depth));
        const own = records.push(wilds, depth - 1 - key.lastIndexOf(WILD_KEY, depth - 1), 0) - 3;
        work.push({ low: from, high: to, depth: depth + 1, fork, record: own + 2 });
        fork = own;
      } else {
        moves.push({ code: character.charCodeAt(0), low: from, high: to });
      }
    }

    const inEscape = key[depth - 1] === "%" || key[depth - 2] === "%";
    const offsets = fork !== 0 || inEscape ? [FORK_CELL] : [];
    if (endsHere) offsets.push(LEAF_CELL);
    for (const { code } of moves) offsets.push(code);
    const state = cells.place(offsets);
    const { values } = cells;
    if (branch.cell !== undefined) values[branch.cell]! |= state << 8;
    else if (branch.record !== undefined) records[branch.record] = state;

    if (fork !== 0 || inEscape)
      values[state + FORK_CELL] = (fork << 8) | (inEscape ? IN_ESCAPE : HAS_FORK);
    if (fork !== 0) pointers.push(state + FORK_CELL);
    if (endsHere) {
      values[state + LEAF_CELL] = (records.length << 8) | HAS_LEAF;
      pointers.push(state + LEAF_CELL);
      for (const value of leafOf(key)) records.push(value);
    }
    for (const move of moves) {
      values[state + move.code] = move.code;
      work.push({
        low: move.low,
        high: move.high,
        depth: depth + 1,
        fork,
        cell: state + move.code,
      });
    }
  }

  // Whatever character comes, its cell lies before the records.
  const size = cells.lastState + 128;
  if (size + records.length >= 2 ** 23)
    throw new RangeError("The router has too many paths for one table.");
  for (const cell of pointers) cells.values[cell]! += size << 8;
  return [...cells.values.subarray(0, size), ...records];
}
