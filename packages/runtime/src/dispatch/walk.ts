import { decodeSegment } from "./path.js";
import {
  ENTRY_ARITY,
  ENTRY_SHAPE,
  ENTRY_SIZE,
  LEAF_ENTRIES,
  NODE_LABEL,
  NODE_LEAF,
  NODE_MASK,
  NODE_NEXT,
  WILD,
  type Tables,
  type Variables,
} from "./tables.js";

/** What `walk` gives when a target has to be decoded before the tree can judge it. */
export const UNUSUAL = -1;

const HASH = 35;
const PERCENT = 37;
const DOT = 46;
const SLASH = 47;
const SEMICOLON = 59;
const QUESTION = 63;
const BACKSLASH = 92;

// A walk calls no other code, so all routers can share its working memory.
/** The start and end of each wild segment. The end is negative if the segment needs decoding. */
const bounds: number[] = [0, 0];
/** Alternatives still to try: a node, a position in the target, and the length of `bounds`. */
const pending: number[] = [0, 0, 0];

/**
 * Finds the first entry for one of `methods` on the target's path, or 0. Every leaf that it passes
 * is added to `leaves`. `raw` says that the target is as it was sent, and not from `spellPath`.
 * No node is visited twice, so the time is linear in the length of the path.
 */
export function walk(
  tree: Int32Array,
  target: string,
  methods: number,
  raw: boolean,
  leaves: number[] | undefined,
): number {
  const end = target.length;
  let node = 1;
  let start = 0;
  let captured = 0;
  let waiting = 0;
  for (;;) {
    const length = tree[node]!;
    const next = tree[node + NODE_NEXT]!;
    const before = captured;
    let at = start;
    let cell = node + NODE_LABEL;
    // The code unit at `at`. The end of the target reads as the start of a query.
    let code = at < end ? target.charCodeAt(at) : QUESTION;
    let passed = true;

    if (length > 0) {
      const last = cell + length;
      while (cell < last && code === tree[cell]) {
        cell++;
        code = ++at < end ? target.charCodeAt(at) : QUESTION;
      }
      passed = cell === last;
      if (code === SEMICOLON) return UNUSUAL;
      // An escape could spell the rest of this label, or the label of a child.
      if (code === PERCENT && raw && (!passed || tree[node + NODE_MASK] !== 0)) return UNUSUAL;
    } else if (length === WILD) {
      let sign = 1;
      const first = code;
      for (; ; code = ++at < end ? target.charCodeAt(at) : QUESTION) {
        if (code > BACKSLASH || (code > SLASH && code < SEMICOLON)) continue;
        if (code === SLASH || code === QUESTION || code === HASH) break;
        if (code === SEMICOLON) return UNUSUAL;
        if (code === PERCENT || code === BACKSLASH || code === 0) sign = -1;
      }
      passed = at > start;
      bounds[captured++] = start;
      bounds[captured++] = first === DOT ? -at : sign * at;
    } else {
      code = QUESTION;
    }

    let child = 0;
    if (passed) {
      if (code !== QUESTION && code !== HASH) {
        child = tree[cell + (code & tree[node + NODE_MASK]!)]!;
      } else {
        const leaf = tree[node + NODE_LEAF]!;
        if (leaf !== 0) {
          let entry = leaf + LEAF_ENTRIES;
          for (let left = tree[leaf]!; left > 0; left--, entry += ENTRY_SIZE) {
            if ((tree[entry]! & methods) !== 0) return entry;
          }
          leaves?.push(leaf);
        }
      }
    }

    if (child !== 0) {
      if (next !== 0) {
        pending[waiting++] = next;
        pending[waiting++] = start;
        pending[waiting++] = before;
      }
      node = child;
      start = at;
    } else if (next !== 0) {
      node = next;
      captured = before;
    } else if (waiting !== 0) {
      captured = pending[--waiting]!;
      start = pending[--waiting]!;
      node = pending[--waiting]!;
    } else {
      return 0;
    }
  }
}

function valueAt(position: number, target: string, encodedSlash: boolean): string | undefined {
  const start = bounds[2 * position]!;
  const end = bounds[2 * position + 1]!;
  return end > 0
    ? target.slice(start, end)
    : decodeSegment(target.slice(start, -end), encodedSlash);
}

/** The variables of the entry that the last walk found, unless a segment cannot be decoded. */
export function variablesOf(tables: Tables, entry: number, target: string): Variables | undefined {
  const { tree, encodedSlash } = tables;
  const arity = tree[entry + ENTRY_ARITY]!;
  if (arity === 0) return {};
  const shape = tables.shapes[tree[entry + ENTRY_SHAPE]!]!;
  // The usual arities build no array.
  const first = valueAt(0, target, encodedSlash);
  if (first === undefined) return undefined;
  if (arity === 1) return shape(first);
  const second = valueAt(1, target, encodedSlash);
  if (second === undefined) return undefined;
  if (arity === 2) return shape(first, second);
  const values = [first, second];
  for (let position = 2; position < arity; position++) {
    const value = valueAt(position, target, encodedSlash);
    if (value === undefined) return undefined;
    values.push(value);
  }
  return shape(...values);
}
