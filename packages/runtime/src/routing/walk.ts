// Walks a request's target through the tree that tables.ts describes. Text is tried before a
// wildcard, and a dead end goes back to the nearest wildcard that has not been tried.
//
// Take /a/b/z and /a/{x}/c, and a request for /a/b/c. The walk follows the text /a/b/ and finds no
// move for "c". The nearest fork is the {x} after /a/. It takes "b", and the text /c then leads to a
// leaf. No state is visited twice.
//
// Every request runs this loop, so it reads the target as it was sent, and allocates nothing. A
// target that the tree might know by another spelling, such as /a/%62/z, is reported as UNUSUAL. The
// dispatcher then decodes it, and walks its usual spelling.

import { methodBit } from "./methods.js";
import { decodeSegment } from "./path.js";
import {
  UNSETTLED,
  DEEP,
  ENTRY_ARITY,
  ENTRY_METHODS,
  ENTRY_SHAPE,
  ENTRY_SIZE,
  FIRST_STATE,
  FORK_CELL,
  FORK_DISTANCE,
  FORK_STATE,
  FORK_WILDS,
  HAS_FORK,
  HAS_LEAF,
  IN_ESCAPE,
  LEAF_CELL,
  LEAF_ENTRIES,
  LEAF_ENTRY_COUNT,
  type Tables,
  UNUSUAL,
  type Variables,
} from "./tables.js";

// The character codes are declared here, and not imported, so that the engine can fold them into
// the loop however the runtime is bundled.
const NUL = 0;
const SPACE = 32;
const HASH = 35;
const PERCENT = 37;
const DOT = 46;
const SLASH = 47;
const DIGIT_8 = 56;
const SEMICOLON = 59;
const QUESTION = 63;
const BACKSLASH = 92;
const DELETE = 127;

export interface Walker {
  /**
   * Finds the first entry for a method on the target's path, or 0. With `leaves`, it finds none, and
   * lists every leaf on the path.
   *
   * `raw` says that the target is as it was sent. Otherwise it is from `spellPath`, and unsettled
   * entries are passed over.
   */
  readonly walk: (
    target: string,
    method: string,
    raw: boolean,
    leaves: number[] | undefined,
  ) => number;
  /** The variables of the entry that the last walk found, unless a segment cannot be decoded. */
  readonly variablesOf: (entry: number, target: string) => Variables | undefined;
  /** The same, as the text that each wildcard took, whether it has a name or not. */
  readonly wildsOf: (entry: number, target: string) => string[] | undefined;
}

/** The tables are constants of a closure, which lets the optimizer build their addresses in. */
export function walkerOf(tables: Tables): Walker {
  const { tree, shapes, encodedSlash } = tables;
  /** The start and end of what each wildcard took. The start is negated if the text needs decoding. */
  const bounds = new Int32Array(2 * tables.arity);

  function walk(
    target: string,
    method: string,
    raw: boolean,
    leaves: number[] | undefined,
  ): number {
    const end = target.length;
    let state = FIRST_STATE;
    let at = 0;
    for (;;) {
      // Follow the text as far as it leads. The end of the target reads as the start of a query.
      let code = QUESTION;
      for (; at < end; at++) {
        const next = target.charCodeAt(at);
        const cell = tree[state + (next & 127)]!;
        if ((cell & 255) !== next || next > DELETE) {
          code = next;
          break;
        }
        state = cell >> 8;
      }

      // If the path ends here, look for a leaf with an entry for the method.
      if (code === QUESTION || code === HASH) {
        const cell = tree[state + LEAF_CELL]!;
        if ((cell & 255) === HAS_LEAF) {
          const leaf = cell >> 8;
          if (leaves !== undefined) {
            leaves.push(leaf);
          } else {
            const bit = methodBit(method);
            const wanted = raw ? bit | (bit << UNSETTLED) : bit;
            let entry = leaf + LEAF_ENTRIES;
            for (let left = tree[leaf + LEAF_ENTRY_COUNT]!; left > 0; left--, entry += ENTRY_SIZE) {
              if ((tree[entry + ENTRY_METHODS]! & wanted) !== 0) return entry;
            }
          }
        }
      } else if (raw && mayBeRespelt(target, at, code)) {
        return UNUSUAL;
      }

      // This is a dead end, so go back to a fork. If its segment is empty, go back to the next.
      // A `do` loop would need `start` declared without a value, which slows a lookup by a twentieth.
      for (let start = at; start === at;) {
        const cell = tree[state + FORK_CELL]!;
        if ((cell & 255) !== HAS_FORK) {
          if ((cell & 255) !== IN_ESCAPE) return 0;
          // The escape may differ from the tree's only in the case of its digits.
          if (raw) return UNUSUAL;
        }
        const fork = cell >> 8;
        if (fork === 0) return 0;
        const wildsBefore = tree[fork + FORK_WILDS]!;
        state = tree[fork + FORK_STATE]!;
        if (wildsBefore === DEEP) {
          at = end;
          break;
        }

        // The wildcard takes the rest of its segment.
        const slot = 2 * wildsBefore;
        const previousEnd = slot === 0 ? 0 : bounds[slot - 1]!;
        start = previousEnd + tree[fork + FORK_DISTANCE]!;
        let plain = true;
        for (at = start; at < end; at++) {
          code = target.charCodeAt(at);
          // Letters and digits leave by this first test.
          if (code > SLASH && code !== QUESTION && code !== SEMICOLON && code !== BACKSLASH)
            continue;
          if (code === SLASH || code === QUESTION || code === HASH) break;
          if (code === SEMICOLON) return UNUSUAL;
          if (code === PERCENT || code === BACKSLASH || code === NUL) plain = false;
          else if (code === DOT && at === start) plain = false;
        }
        bounds[slot] = plain ? start : -start;
        bounds[slot + 1] = at;
      }
    }
  }

  function valueAt(position: number, target: string): string | undefined {
    const start = bounds[2 * position]!;
    const end = bounds[2 * position + 1]!;
    return start > 0
      ? target.slice(start, end)
      : decodeSegment(target.slice(-start, end), encodedSlash);
  }

  function variablesOf(entry: number, target: string): Variables | undefined {
    const arity = tree[entry + ENTRY_ARITY]!;
    if (arity === 0) return {};
    const shape = shapes[tree[entry + ENTRY_SHAPE]!]!;
    // The usual arities build no array.
    const first = valueAt(0, target);
    if (first === undefined) return undefined;
    if (arity === 1) return shape(first);
    const second = valueAt(1, target);
    if (second === undefined) return undefined;
    if (arity === 2) return shape(first, second);
    const third = valueAt(2, target);
    if (third === undefined) return undefined;
    if (arity === 3) return shape(first, second, third);
    const wilds = wildsOf(entry, target);
    return wilds && shape(...wilds);
  }

  function wildsOf(entry: number, target: string): string[] | undefined {
    const wilds: string[] = [];
    for (let position = 0; position < tree[entry + ENTRY_ARITY]!; position++) {
      const value = valueAt(position, target);
      if (value === undefined) return undefined;
      wilds.push(value);
    }
    return wilds;
  }

  return { walk, variablesOf, wildsOf };
}

/** Whether `spellPath` might have another character here, for which the tree could have a move. */
function mayBeRespelt(target: string, at: number, code: number): boolean {
  if (code === PERCENT) {
    // An escape from %80 up stays an escape. Any other may stand for a plain character.
    const isAboveAscii = target.charCodeAt(at + 1) >= DIGIT_8;
    return !isAboveAscii;
  }
  return code <= SPACE || code >= DELETE || code === SEMICOLON || code === BACKSLASH;
}
