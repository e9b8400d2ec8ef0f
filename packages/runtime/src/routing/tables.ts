/** Path variables by name. */
export type Variables = Record<string, string>;

/** Names the values that a pattern captured. One for each list of names keeps objects uniform. */
export type Shape = (...values: string[]) => Variables;

/**
 * A router's paths as data.
 *
 * `tree` is a trie over the characters of paths as `spellPath` spells them. A state is an offset,
 * and the states' cells are interleaved, so that one load both finds and checks a move:
 *
 *     tree[state + character]      next state << 8 | character
 *     tree[state + FORK_CELL]      fork << 8 | HAS_FORK, or IN_ESCAPE in the middle of a %XX
 *     tree[state + LEAF_CELL]      leaf << 8 | HAS_LEAF
 *
 *     fork   wild segments before it, characters since the last of them, the state after it
 *     leaf   entry count, named, variant count, the entries, the variants
 *     entry  methods, route, arity, shape, pattern, added
 *
 * A state's fork is the wildcard to try when text leads no further: its own, or else the nearest
 * that was passed on the way. It takes the rest of a segment, or of the path if it is DEEP.
 *
 * An entry names the route that wins for its methods. Where the generator could not settle that,
 * the methods are shifted by UNSETTLED, and the selector decides among the leaves' variants. The route
 * is then NO_PREFERRED, or `~position` of a favourite: a variant that wins if it matches at all. `named` has
 * the methods of the mappings that the selector does not know, and MAPPED if there are any.
 */
export interface Tables {
  readonly tree: Int32Array;
  readonly handlers: readonly string[];
  /** Patterns and added endings. */
  readonly texts: readonly string[];
  readonly shapes: readonly Shape[];
  /** The most wild segments on any one path through the tree. */
  readonly arity: number;
  readonly encodedSlash: boolean;
}

/** The state 0, to which a NUL can lead through an empty cell, has no moves. */
export const FIRST_STATE = 1;
export const FORK_CELL = 0;
export const LEAF_CELL = 1;
export const HAS_FORK = 128;
export const IN_ESCAPE = 129;
export const HAS_LEAF = 130;

export const FORK_DISTANCE = 1;
export const FORK_STATE = 2;
/** In place of a fork's count of wild segments. */
export const DEEP = -1;

export const LEAF_NAMED = 1;
export const LEAF_VARIANT_COUNT = 2;
export const LEAF_ENTRIES = 3;

export const ENTRY_ROUTE = 1;
export const ENTRY_ARITY = 2;
export const ENTRY_SHAPE = 3;
export const ENTRY_PATTERN = 4;
export const ENTRY_ADDED = 5;
export const ENTRY_SIZE = 6;

export const UNSETTLED = 9;
export const NO_PREFERRED = -(2 ** 30);
export const MAPPED = 256;

/** In place of an entry, when a target has to be decoded before the tree can judge it. */
export const UNUSUAL = -1;
