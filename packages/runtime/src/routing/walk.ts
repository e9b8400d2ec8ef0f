import {
  BACKSLASH,
  DELETE,
  DOT,
  HASH,
  PERCENT,
  QUESTION,
  SEMICOLON,
  SLASH,
  SPACE,
} from "./characters.js";
import { methodBit } from "./methods.js";
import { decodeSegment } from "./path.js";
import {
  UNSETTLED,
  DEEP,
  ENTRY_ARITY,
  ENTRY_SHAPE,
  ENTRY_SIZE,
  FIRST_STATE,
  FORK_CELL,
  FORK_DISTANCE,
  FORK_STATE,
  HAS_FORK,
  HAS_LEAF,
  IN_ESCAPE,
  LEAF_CELL,
  LEAF_ENTRIES,
  type Tables,
  UNUSUAL,
  type Variables,
} from "./tables.js";

export interface Walker {
  /**
   * Finds the first entry for a method on the target's path, or 0. With `leaves`, it finds none, and
   * lists every leaf on the path.
   *
   * `raw` says that the target is as it was sent. Otherwise it is from `spellPath`, and unsettled
   * entries are passed over. No state is visited twice, so the time is linear in the path's length.
   */
  readonly walk: (
    target: string,
    method: string,
    raw: boolean,
    leaves: number[] | undefined,
  ) => number;
  /** The variables of the entry that the last walk found, unless a segment cannot be decoded. */
  readonly variablesOf: (entry: number, target: string) => Variables | undefined;
  /** The same, as the text of every wild segment. */
  readonly wildsOf: (entry: number, target: string) => string[] | undefined;
}

/** The tables are constants of a closure, which lets the optimizer build their addresses in. */
export function walkerOf(tables: Tables): Walker {
  const { tree, shapes, encodedSlash } = tables;
  /** The start and end of each wild segment. The start is negative if it needs decoding. */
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
      // The end of the target reads as the start of a query.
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
            for (let left = tree[leaf]!; left > 0; left--, entry += ENTRY_SIZE) {
              if ((tree[entry]! & wanted) !== 0) return entry;
            }
          }
        }
      } else if (raw && mayBeRespelt(target, at, code)) {
        return UNUSUAL;
      }

      // Takes forks until one has something to take.
      for (let start = at; start === at;) {
        const cell = tree[state + FORK_CELL]!;
        if ((cell & 255) !== HAS_FORK) {
          if ((cell & 255) !== IN_ESCAPE) return 0;
          if (raw) return UNUSUAL;
        }
        const fork = cell >> 8;
        if (fork === 0) return 0;
        const slot = 2 * tree[fork]!;
        state = tree[fork + FORK_STATE]!;
        if (slot === 2 * DEEP) {
          at = end;
          break;
        }
        start = (slot === 0 ? 0 : bounds[slot - 1]!) + tree[fork + FORK_DISTANCE]!;
        let plain = true;
        for (at = start; at < end; at++) {
          code = target.charCodeAt(at);
          if (code > SLASH && code !== QUESTION && code !== SEMICOLON && code !== BACKSLASH)
            continue;
          if (code === SLASH || code === QUESTION || code === HASH) break;
          if (code === SEMICOLON) return UNUSUAL;
          if (code === PERCENT || code === BACKSLASH || code === 0) plain = false;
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
  // Escapes from %80 up stay escapes.
  if (code === PERCENT) return !(target.charCodeAt(at + 1) >= 56);
  return code <= SPACE || code >= DELETE || code === SEMICOLON || code === BACKSLASH;
}
