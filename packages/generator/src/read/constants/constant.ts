import type { ts } from "ts-morph";

/** The value of a constant expression. `node` is where it is used, for diagnostics. */
export type Constant = { readonly node: ts.Node } & (
  | { readonly kind: "primitive"; readonly value: string | number | boolean | null | undefined }
  | { readonly kind: "list"; readonly items: readonly Constant[] }
  | { readonly kind: "record"; readonly fields: ReadonlyMap<string, Constant> }
  /** A class, or any other value that can be imported but not looked into, such as a schema. */
  | {
      readonly kind: "symbol";
      readonly symbol: ts.Symbol;
      readonly why: string;
      readonly culprit?: ts.Node;
    }
  /** One of the runtime's decorators, with the arguments it has been given so far. */
  | { readonly kind: "decorator"; readonly name: string; readonly args: readonly Constant[] }
);

/** One of the runtime's decorators, or the type that stands for it, with its arguments. */
export interface Marker {
  /** As the runtime exports it, such as `RequestParam`. */
  readonly name: string;
  readonly node: ts.Node;
  readonly args: readonly Constant[];
}
