// A router's paths as data. The generator writes these tables, and walk.ts reads them.
//
// The tree is a trie over the characters of paths, as `spellPath` spells them. For /pets, /pets/new
// and /pets/{id} it looks like this, where each character is a move to another state:
//
//     /pets ─┬─ leaf
//            └─ / ─┬─ new ─ leaf
//                  └─ fork ─ leaf
//
// A leaf is where a path may end. A fork is a wildcard, which takes the rest of a segment, or the
// rest of the path if it is DEEP. Each state names the fork to try when text leads no further: its
// own, or else the nearest that was passed on the way.
//
// All of it lies in one array of integers. A state is an offset, and the cells of different states
// are interleaved. The low byte of a cell says what it is for, so one load finds and checks a move:
//
//     tree[state + character]    next state << 8 | character
//     tree[state + FORK_CELL]    fork << 8 | HAS_FORK, or IN_ESCAPE in the middle of a %XX
//     tree[state + LEAF_CELL]    leaf << 8 | HAS_LEAF
//
// Forks and leaves are records after the cells. The constants below are the offsets of their fields.

/** Path variables by name. */
export type Variables = Record<string, string>;

/**
 * Names the values that a pattern captured, as `(id) => ({ id })` does. There is one function for
 * each list of names, so that the engine sees objects of a fixed layout.
 */
export type Shape = (...values: string[]) => Variables;

export interface Tables {
  readonly tree: Int32Array;
  /** By the position of a route. */
  readonly handlers: readonly string[];
  /** Patterns and added endings. */
  readonly texts: readonly string[];
  readonly shapes: readonly Shape[];
  /** The most segments that wildcards take on any one path through the tree. */
  readonly arity: number;
  readonly encodedSlash: boolean;
}

/** State 0 has no moves. It is where a NUL leads, because an empty cell reads as a move for it. */
export const FIRST_STATE = 1;

// No path holds the characters 0 and 1, so a state's first two cells are free for these. Their
// marks lie above ASCII, where no character can be mistaken for them.
export const FORK_CELL = 0;
export const LEAF_CELL = 1;
export const HAS_FORK = 128;
export const IN_ESCAPE = 129;
export const HAS_LEAF = 130;

/** The number of wildcards before this fork, or DEEP. */
export const FORK_WILDS = 0;
/** The number of characters between the previous wildcard, or the start of the path, and this one. */
export const FORK_DISTANCE = 1;
/** The state after the wildcard. */
export const FORK_STATE = 2;
/** Marks the fork of a `**`. */
export const DEEP = -1;

export const LEAF_ENTRY_COUNT = 0;
/** The methods named by the leaf's mappings that the selector does not know. A 405 lists them. */
export const LEAF_NAMED = 1;
export const LEAF_VARIANT_COUNT = 2;
/** The entries start here. After them come the positions of the variants that the selector knows. */
export const LEAF_ENTRIES = 3;
/** Set in LEAF_NAMED if there is such a mapping at all, since it may name no method. */
export const MAPPED = 256;

/** The methods that an entry is for. They are shifted left by UNSETTLED if the selector decides. */
export const ENTRY_METHODS = 0;
/** The route that wins. If the entry is unsettled, `~position` of a variant, or NO_PREFERRED. */
export const ENTRY_ROUTE = 1;
/** The number of segments that wildcards took on the way. */
export const ENTRY_ARITY = 2;
/** A position in `shapes`. */
export const ENTRY_SHAPE = 3;
/** This and the next are positions in `texts`. */
export const ENTRY_PATTERN = 4;
export const ENTRY_ADDED = 5;
export const ENTRY_SIZE = 6;

/** The number of bits that a set of methods takes. */
export const UNSETTLED = 9;
/** An unsettled entry has this in place of a preferred variant, which wins if it matches at all. */
export const NO_PREFERRED = -(2 ** 30);

/** A walk gives this in place of an entry if the target has to be decoded first. */
export const UNUSUAL = -1;
