/** How a generated module spells its imports. */
export interface ImportStyle {
  /** The package that the decorators came from. */
  readonly runtime: string;
  /** The specifier that reaches a source file from this module. */
  readonly specifierOf: (file: string) => string;
}
