// Decorators mean something to the generator alone. At run time they only have to get out of the
// way, bare or called, under both the legacy and the standard calling convention.

/** A decorator that has been given its arguments. */
export interface Decorator {
  (target: unknown, context?: unknown, extra?: unknown): void;
}

// In a decorator's type these two come first: a bare one is given `undefined` for a field, which
// the called signature would take for its optional argument.

/** Usable without parentheses on a class. */
export interface OnClass {
  (target: abstract new (...args: never) => unknown, context?: { readonly kind: "class" }): void;
}

/** Usable without parentheses on a method, property or parameter. */
export interface OnMember {
  (target: object, key: string | symbol | undefined, extra?: unknown): void;
  (target: unknown, context: { readonly kind: string }): void;
}

function ignore(): void {}

/**
 * Whether the arguments are those of a bare decorator being applied, and not its options. The standard
 * convention passes a context with a `kind`, and the legacy one passes three arguments for a member.
 */
function isBeingApplied(args: readonly unknown[]): boolean {
  const second = args[1];
  if (typeof second === "object" && second !== null) return "kind" in second;
  return args.length === 3 && typeof second !== "function";
}

/** For decorators whose argument may be a function, and which never sit bare on a class. */
export function memberDecorator(...args: unknown[]): Decorator | undefined {
  return isBeingApplied(args) ? undefined : ignore;
}

/** For decorators that may sit bare on a class, and whose argument is never a function. */
export function anyDecorator(...args: unknown[]): Decorator | undefined {
  return typeof args[0] === "function" || isBeingApplied(args) ? undefined : ignore;
}

/** For a decorator that may sit bare on a class, or take a schema. ArkType's schemas are functions. */
export function schemaDecorator(...args: unknown[]): Decorator | undefined {
  const isSchema = typeof args[0] === "function" && "~standard" in args[0];
  return isSchema ? memberDecorator(...args) : anyDecorator(...args);
}
