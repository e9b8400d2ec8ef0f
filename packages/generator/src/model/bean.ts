import type { Reference } from "./reference.js";

/**
 * How generated code spells a bean's type: by its name, or else as the type of a constructor
 * parameter or a property that asks for it, such as `ConstructorParameters<typeof Pets>[0]`.
 */
export type BeanType =
  | { readonly named: Reference }
  | { readonly owner: Reference; readonly parameter: number }
  | { readonly owner: Reference; readonly property: string };

/** What goes into a parameter or property: a bean by name, a list of them, or nothing. */
export type Injection =
  | { readonly bean: string; readonly optional: boolean }
  | { readonly all: readonly string[] }
  | undefined;

export type Bean = { readonly name: string; readonly type: BeanType } & (
  | {
      readonly kind: "constructed";
      readonly reference: Reference;
      readonly arguments: readonly Injection[];
      readonly properties: readonly { readonly name: string; readonly injection: Injection }[];
    }
  /** An interface's name for its one implementation, so that either name can be overridden. */
  | { readonly kind: "alias"; readonly target: string }
  /** One that the application has to pass in `beans`. */
  | { readonly kind: "supplied" }
);
