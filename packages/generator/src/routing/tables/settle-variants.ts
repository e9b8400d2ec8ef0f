import { hasConditions } from "#runtime/routing/variant.js";
import { OTHER_METHOD } from "#runtime/routing/methods.js";
import { compareRanks } from "#runtime/routing/ranking.js";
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

/** Whether the tree hands each of a variant's wildcards a whole segment, and leaves nothing else to check. */
function isWalkedWhole({ steps, rest }: RouteVariant): boolean {
  return (
    !rest &&
    steps.every((step) => (typeof step === "function" ? step.prefix.length < 2 : step !== STARS))
  );
}

/** For each variant, the methods for which it wins whenever it matches and the walk gets to its leaf. */
export function settleVariants(
  variants: readonly RouteVariant[],
  families: readonly Family[],
): number[] {
  const plain = variants.map(isPlain);
  return variants.map((variant) => {
    if (!isWalkedWhole(variant)) return 0;
    let settled = variant.served;
    for (const { variants: rivals } of families[variant.id]!.overlaps) {
      // The walk would have stopped there, had one of these served the method.
      if (plain[rivals[0]!.id] && isWalkedFirst(rivals[0]!, variant)) continue;
      for (const rival of rivals) {
        if (rival === variant) continue;
        for (let method = 1; method <= OTHER_METHOD; method <<= 1) {
          if (settled & rival.served & method && !outranks(variant, rival, method))
            settled &= ~method;
        }
        if (settled === 0) return 0;
      }
    }
    return settled;
  });
}

function outranks(variant: RouteVariant, rival: RouteVariant, method: number): boolean {
  if (variant.route !== rival.route) return surelyBeats(variant, rival, method);
  if (variant.pattern === rival.pattern) return variant.id < rival.id;
  return compareRanks(variant.rank, rival.rank) < 0;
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
