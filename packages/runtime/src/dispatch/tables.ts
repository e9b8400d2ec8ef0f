/** Path variables by name. */
export type Variables = Record<string, string>;

/** Names the values that a pattern captured. One for each list of names keeps objects uniform. */
export type Shape = (...values: string[]) => Variables;

/**
 * A router's paths as data.
 *
 * `tree` is a radix trie whose root is at 1, so that the offset 0 means "none":
 *
 *     node   length, next, leaf, mask, the label's code units, mask + 1 buckets
 *     leaf   entry count, named, form count, the entries, the forms
 *     entry  methods, route, arity, shape, pattern, added
 *
 * A node's children hang in the bucket `code unit & mask`, chained by `next` in the order to try
 * them: labels, then the WILD node, then the DEEP one. No label holds `%`, `;`, `?`, `#` or `\`.
 *
 * An entry names the route that wins for its methods. Where the generator could not settle that,
 * the methods are shifted by CONTESTED, and the selector decides among the leaves' forms. `named`
 * has the methods of the mappings that the selector does not know, and MAPPED if there are any.
 */
export interface Tables {
  readonly tree: Int32Array;
  readonly handlers: readonly string[];
  /** Patterns and added endings. */
  readonly texts: readonly string[];
  readonly shapes: readonly Shape[];
  readonly encodedSlash: boolean;
}

/** The length of a node that takes what is left of a segment, which must not be empty. */
export const WILD = 0;
/** The length of a node that takes what is left of the path. */
export const DEEP = -1;

export const NODE_NEXT = 1;
export const NODE_LEAF = 2;
export const NODE_MASK = 3;
export const NODE_LABEL = 4;

export const LEAF_NAMED = 1;
export const LEAF_FORM_COUNT = 2;
export const LEAF_ENTRIES = 3;

export const ENTRY_ROUTE = 1;
export const ENTRY_ARITY = 2;
export const ENTRY_SHAPE = 3;
export const ENTRY_PATTERN = 4;
export const ENTRY_ADDED = 5;
export const ENTRY_SIZE = 6;

export const CONTESTED = 9;
export const MAPPED = 256;
