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
      /** Why its value is not known, and the part of its declaration that is to blame. */
      readonly why: string;
      readonly culprit?: ts.Node;
    }
  /** One of the runtime's decorators, with the arguments it has been given so far. */
  | { readonly kind: "decorator"; readonly name: string; readonly args: readonly Constant[] }
  /** What `applyDecorators` makes. Other libraries' decorators are left out of it. */
  | { readonly kind: "joined"; readonly decorators: readonly Marker[] }
);

/**
 * One of the runtime's decorators with its arguments, however it was written: `@RequestParam("q")`
 * and the type `RequestParam<string, "q">` give the same marker.
 */
export interface Marker {
  /** As the runtime exports it, such as `RequestParam`. */
  readonly name: string;
  readonly node: ts.Node;
  readonly args: readonly Constant[];
}

/** Says which part of an expression has no value at build time, and why. */
export class NotConstant extends Error {
  constructor(
    readonly culprit: ts.Node,
    why: string,
  ) {
    super(why);
  }
}

/** The runtime's decorators that a value stands for. Undefined if it is no decorator. */
export function decoratorsIn(value: Constant): readonly Marker[] | undefined {
  if (value.kind === "joined") return value.decorators;
  return value.kind === "decorator" ? [value] : undefined;
}

/** A record's field or a list's item. */
export function partOf(whole: Constant, key: string): Constant | undefined {
  if (whole.kind === "record") return whole.fields.get(key);
  return whole.kind === "list" ? whole.items[Number(key)] : undefined;
}

/**
 * The same value, with all its parts placed at the `node` that uses it. An error in a path should
 * point at the decorator, and not at a constant that other decorators may use rightly.
 */
export function usedAt(constant: Constant, node: ts.Node): Constant {
  switch (constant.kind) {
    case "list":
      return { ...constant, node, items: constant.items.map((item) => usedAt(item, node)) };
    case "decorator":
      return { ...constant, node, args: constant.args.map((arg) => usedAt(arg, node)) };
    case "joined": {
      const decorators = constant.decorators.map(({ name, args }) => ({
        name,
        node,
        args: args.map((arg) => usedAt(arg, node)),
      }));
      return { ...constant, node, decorators };
    }
    case "record": {
      const fields = new Map<string, Constant>();
      for (const [key, field] of constant.fields) fields.set(key, usedAt(field, node));
      return { ...constant, node, fields };
    }
    default:
      return { ...constant, node };
  }
}
