// Decides at build time which variants win without being ranked for each request.
//
// The walk stops at the first leaf that serves the method, and tries text before a wildcard. That is
// right if the variant there surely beats all others that could match and that the walk has not
// passed. /pets/new beats /pets/{id}, and the walk gets to /pets/{id} only if /pets/new did not
// match, so both are settled. But the walk finds /a/{b}/{c} before the better /{a}/b/c, so the
// former is left to the selector.

import { hasConditions } from "#runtime/routing/variant.js";
import { OTHER_METHOD } from "#runtime/routing/methods.js";
import { compareRanks } from "#runtime/routing/pattern-rank.js";
import { STARS } from "#runtime/routing/template.js";
import { surelyBeats } from "../variants/compare-variants.js";
import type { Family } from "../variants/find-overlaps.js";
import type { RouteVariant } from "../variants/list-variants.js";

/** Whether reaching a variant's leaf in the tree proves that it matches. */
function isPlain({ steps }: RouteVariant): boolean {
  return steps.every((step) => typeof step !== "function" && step !== STARS);
}

/** Whether reaching a variant's leaf is enough for it to match a request with one of its methods. */
export function isCertain(variant: RouteVariant): boolean {
  return isPlain(variant) && !hasConditions(variant.rules);
}

/**
 * Whether the tree hands each of a variant's wildcards a whole segment, and leaves nothing else to
 * check.
 */
function isWalkedWhole({ steps, rest }: RouteVariant): boolean {
  if (rest || steps.includes(STARS)) return false;
  // The tree holds all but the last character of a glob's prefix as text, and so cuts its segment.
  return steps.every((step) => typeof step !== "function" || step.prefix.length < 2);
}

/**
 * For each variant, the methods for which it wins whenever it matches and the walk gets to its
 * leaf.
 */
export function settleVariants(
  variants: readonly RouteVariant[],
  families: readonly Family[],
): number[] {
  const plain = variants.map(isPlain);
  return variants.map((variant) => {
    if (!isWalkedWhole(variant)) return 0;
    let settled = variant.served;
    for (const { variants: others } of families[variant.id]!.overlaps) {
      // The walk would have stopped there, had one of these served the method.
      if (plain[others[0]!.id] && isWalkedFirst(others[0]!, variant)) continue;
      for (const other of others) {
        if (other === variant) continue;
        const needsVary = hasConditions(variant.rules) && readsOtherHeaders(other, variant);
        for (let method = 1; method <= OTHER_METHOD; method <<= 1) {
          const bothServe = (settled & other.served & method) !== 0;
          if (bothServe && (needsVary || !outranks(variant, other, method))) settled &= ~method;
        }
        if (settled === 0) return 0;
      }
    }
    return settled;
  });
}

/**
 * Whether another variant reads a header that this one does not. The other may win where this one's
 * conditions fail, so Vary has to name that header too, and only the selector sees both.
 */
function readsOtherHeaders(other: RouteVariant, { rules }: RouteVariant): boolean {
  return other.rules.vary?.some((name) => !rules.vary?.includes(name)) ?? false;
}

/** Within one route, the question is which variant gives the variables. */
function outranks(variant: RouteVariant, other: RouteVariant, method: number): boolean {
  if (variant.route !== other.route) return surelyBeats(variant, other, method);
  if (variant.pattern === other.pattern) return variant.id < other.id;
  return compareRanks(variant.rank, other.rank) < 0;
}

/** Whether the tree tries the plain variant `a` before `b`: it takes text before a wildcard. */
function isWalkedFirst(a: RouteVariant, b: RouteVariant): boolean {
  if (a.steps.length !== b.steps.length) return false;
  const isText = (step: unknown): boolean => typeof step === "string";
  const fork = a.steps.findIndex((step, index) => isText(step) !== isText(b.steps[index]));
  return (
    isText(a.steps[fork]) && b.steps.slice(0, fork).every((step) => typeof step !== "function")
  );
}
