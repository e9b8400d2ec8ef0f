/** How generated code can name one of the user's classes, enums, types or constants. */
export interface Reference {
  /** A source file by its absolute path, or a package by its specifier. Neither for a global. */
  readonly from: { readonly file: string } | { readonly package: string } | undefined;
  /** The exported name, or `default`. */
  readonly exported: string;
  /** Members to follow from the export, as for a class inside a namespace. */
  readonly members: readonly string[];
  /** Whether it is a CommonJS package's default export, which Node leaves inside the default import. */
  readonly isWrapped?: boolean;
  /** What to call it locally, if that name is free. */
  readonly hint: string;
}

/** Equal for references to the same thing. */
export function keyOf({ from, exported, members }: Reference): string {
  return JSON.stringify([from, exported, members]);
}
