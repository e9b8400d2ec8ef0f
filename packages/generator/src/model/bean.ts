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

/** A class's `@PostConstruct` and `@PreDestroy` methods, each list in the order to call them. */
export interface Hooks {
  readonly owner: Reference;
  readonly postConstruct: readonly string[];
  readonly preDestroy: readonly string[];
}

export type Bean = {
  readonly name: string;
  readonly type: BeanType;
  readonly hooks?: Hooks | undefined;
} & (
  | {
      readonly kind: "constructed";
      readonly reference: Reference;
      readonly arguments: readonly Injection[];
      readonly properties: readonly { readonly name: string; readonly injection: Injection }[];
      /**
       * Whether it needs a bean that only a type alias names. Programs written for release 0.1.0 pass an
       * instance of such a class, and none of what it needs, so `Beans` has to allow that as well.
       */
      readonly needsAlias: boolean;
    }
  /** An interface's name for its one implementation, so that either name can be overridden. */
  | { readonly kind: "alias"; readonly target: string }
  /** One that the application has to pass in `beans`. */
  | {
      readonly kind: "supplied";
      /** Why the router cannot make it, as a sentence. */
      readonly reason: string;
      /** If a type alias names it, the name of the type behind that, which `beans` may use instead. */
      readonly otherName?: string | undefined;
      /** The components that its constructor asks for. */
      readonly startsAfter?: readonly string[];
    }
);

/** The beans that a constructed bean is given. */
export function injectedInto(bean: Bean): { readonly bean: string; readonly optional: boolean }[] {
  if (bean.kind !== "constructed") return [];
  const injections = [...bean.arguments, ...bean.properties.map(({ injection }) => injection)];
  return injections.flatMap((injection) => {
    if (injection === undefined) return [];
    return "all" in injection
      ? injection.all.map((name) => ({ bean: name, optional: false }))
      : [injection];
  });
}
