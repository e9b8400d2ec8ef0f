/**
 * The default export of a CommonJS package, given what an ES module imports as its default. Node gives
 * all of the package's `exports` there, but some bundlers and test runners have taken it out already.
 */
export function unwrapDefault<T>(imported: { readonly default: T }): T {
  return imported.default ?? (imported as T);
}
