// premap's own decorators do nothing at run time, but those of other libraries may be joined with
// them. So `applyDecorators` really applies each one, under either calling convention.
import type { Decorator } from "./inert.js";

type Step = (...args: unknown[]) => unknown;

/** What a standard decorator of an `accessor` field is given, and may return. */
interface Accessor {
  readonly get?: Step;
  readonly set?: Step;
  readonly init?: Step;
}

/**
 * Joins decorators into one, as if they were written one above the other. The generator evaluates a
 * function that returns the result, so this is how to write a decorator of your own:
 *
 *     const Role = (role: string) => applyDecorators(Meta({ role }), UseInterceptors(HasRole));
 */
export function applyDecorators(
  ...decorators: readonly ((...args: never[]) => unknown)[]
): Decorator {
  // Of decorators that are written one above the other, the lowest is applied first.
  const steps = [...decorators].reverse() as Step[];
  return (target, context, extra): unknown => {
    if (typeof context === "object" && context !== null)
      return applyStandard(steps, target, context as { kind: string });
    const isOnClass = context === undefined && extra === undefined;
    if (isOnClass) return steps.reduce((value, step) => step(value) ?? value, target);
    if (typeof extra !== "number")
      return steps.reduce(
        (descriptor, step) => step(target, context, descriptor) ?? descriptor,
        extra,
      );
    for (const step of steps) step(target, context, extra);
    return undefined;
  };
}

function applyStandard(
  steps: readonly Step[],
  target: unknown,
  context: { kind: string },
): unknown {
  if (context.kind === "field")
    return joinInitializers(steps.map((step) => step(undefined, context) as Step | undefined));
  if (context.kind !== "accessor")
    return steps.reduce((value, step) => step(value, context) ?? value, target);

  let accessor = target as Accessor;
  const initializers = steps.map((step) => {
    const { init, ...replaced } = (step(accessor, context) ?? {}) as Accessor;
    accessor = { ...accessor, ...replaced };
    return init;
  });
  return { ...accessor, init: joinInitializers(initializers) };
}

/** A field's value passes through its decorators' initializers from the top down. */
function joinInitializers(initializers: readonly (Step | undefined)[]): Step {
  return function (this: unknown, initial) {
    return initializers.reduceRight(
      (value, init) => (init ? init.call(this, value) : value),
      initial,
    );
  };
}
