import type { Expression } from "#runtime/routing/variant.js";
import type { WireCondition } from "./support/table.js";

/** A mapping's `params` or `headers`, as the client's table holds them. */
export function conditionsOf(conditions: readonly Expression[]): WireCondition[] | undefined {
  if (conditions.length === 0) return undefined;
  // `a=1` comes before `a`, so that it is the one to supply a missing value.
  const rank = ({ value, negated }: Expression): number => {
    if (negated) return 2;
    return value === undefined ? 1 : 0;
  };
  return conditions
    .toSorted((a, b) => rank(a) - rank(b))
    .map(({ name, value, negated }) => ({ name, value, negated: negated || undefined }));
}
