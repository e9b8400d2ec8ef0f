import { DEEP, NODE_LABEL, NODE_LEAF, NODE_NEXT, WILD } from "#runtime/dispatch/tables.js";
import { STARS, takesEmptyEnd } from "#runtime/dispatch/template.js";
import type { KnownStep } from "../mapping/template.js";
import type { RouteForm } from "./list-forms.js";
import { RESERVED } from "./settle-forms.js";

// In a key, two characters that no label can hold stand for the wildcard nodes.
const WILD_KEY = "?";
const DEEP_KEY = "#";

/** The largest number of buckets that a node has. Children that share one are chained. */
const MOST_BUCKETS = 128;

function stepKey(step: KnownStep): string {
  if (typeof step === "number") return WILD_KEY;
  if (typeof step === "string" && !RESERVED.test(step)) return step;
  // The wildcard has to take at least one character.
  const start = typeof step === "string" ? step : step.prefix.slice(0, -1);
  return start.split(RESERVED, 1)[0]! + WILD_KEY;
}

/** The places in the tree that between them see every path of a form, and none twice. */
export function keysOf(form: RouteForm): string[] {
  const { steps } = form;
  const stars = steps.indexOf(STARS);
  const fixed = (stars < 0 ? steps : steps.slice(0, stars)).map((step) => `/${stepKey(step)}`);
  const key = fixed.join("");
  if (stars >= 0) {
    const mayEnd = steps.slice(stars).every((step) => step === STARS);
    return [`${key}/${DEEP_KEY}`, ...(mayEnd ? [`${key}/`] : []), ...(mayEnd && key ? [key] : [])];
  }
  const whole = form.slash ? `${key}/` : key;
  return takesEmptyEnd(form) ? [whole, key.slice(0, -1)] : [whole];
}

/** The number of wild segments that a walk captures on its way to a key. */
export function arityOf(key: string): number {
  return key.split(WILD_KEY).length - 1;
}

/** Lays out the trie of some keys, as `Tables` describes it. `leafOf` gives a key's leaf. */
export function layOutTrie(
  unsorted: readonly string[],
  leafOf: (key: string) => number[],
): number[] {
  const keys = unsorted.length > 0 ? [...unsorted].sort() : ["/"];
  const cells = [0];

  /** Writes the node for the keys from `low` to before `high`, which agree beyond `depth`. */
  const write = (low: number, high: number, depth: number): number => {
    const node = cells.length;
    const first = keys[low]!;
    const last = keys[high - 1]!;
    let end = depth + 1;
    if (isWildcard(first[depth])) {
      cells.push(first[depth] === WILD_KEY ? WILD : DEEP, 0, 0, 0);
    } else {
      while (end < first.length && first[end] === last[end] && !isWildcard(first[end])) end++;
      cells.push(end - depth, 0, 0, 0);
      for (let at = depth; at < end; at++) cells.push(first.charCodeAt(at));
    }

    const endsHere = first.length === end;
    const groups: { character: string; low: number; high: number }[] = [];
    for (let index = low + Number(endsHere); index < high; index++) {
      const character = keys[index]![end]!;
      const group = groups.at(-1);
      if (group?.character === character) group.high++;
      else groups.push({ character, low: index, high: index + 1 });
    }
    const labelled = groups.filter(({ character }) => !isWildcard(character));
    const mask = maskFor(labelled.map(({ character }) => character.charCodeAt(0)));
    cells[node + NODE_LABEL - 1] = mask;
    const buckets = cells.length;
    for (let bucket = 0; bucket <= mask; bucket++) cells.push(0);
    if (endsHere) {
      cells[node + NODE_LEAF] = cells.length;
      for (const cell of leafOf(first)) cells.push(cell);
    }

    // Each child goes to the front of its chain, and DEEP sorts before WILD.
    for (const group of groups) {
      if (!isWildcard(group.character)) continue;
      const child = write(group.low, group.high, end);
      cells[child + NODE_NEXT] = cells[buckets]!;
      cells.fill(child, buckets, buckets + mask + 1);
    }
    for (const group of labelled) {
      const bucket = buckets + (group.character.charCodeAt(0) & mask);
      const child = write(group.low, group.high, end);
      cells[child + NODE_NEXT] = cells[bucket]!;
      cells[bucket] = child;
    }
    return node;
  };

  write(0, keys.length, 0);
  return cells;
}

function isWildcard(character: string | undefined): boolean {
  return character === WILD_KEY || character === DEEP_KEY;
}

/** The smallest mask that gives each code a bucket of its own, within four buckets a code. */
function maskFor(codes: readonly number[]): number {
  if (codes.length < 2) return 0;
  let size = 2;
  const collide = (): boolean => new Set(codes.map((code) => code % size)).size < codes.length;
  while (size < MOST_BUCKETS && size < 4 * codes.length && collide()) size *= 2;
  return size - 1;
}
