import { hasConditions } from "#runtime/routing/form.js";
import { OTHER_METHOD } from "#runtime/routing/methods.js";
import { compareRanks } from "#runtime/routing/ranking.js";
import { STARS } from "#runtime/routing/template.js";
import { surelyBeats } from "./compare-forms.js";
import type { Family } from "./find-overlaps.js";
import type { RouteForm } from "./list-forms.js";

/** Whether reaching a form's leaf in the tree proves that it matches. */
function isPlain({ steps }: RouteForm): boolean {
  return steps.every((step) => typeof step !== "function" && step !== STARS);
}

/** Whether reaching a form's leaf is enough for it to match a request with one of its methods. */
export function isCertain(form: RouteForm): boolean {
  return isPlain(form) && !hasConditions(form.rules);
}

/** Whether the tree hands each of a form's wildcards a whole segment, and leaves nothing else to check. */
function isWalkedWhole({ steps, rest }: RouteForm): boolean {
  return (
    !rest &&
    steps.every((step) => (typeof step === "function" ? step.prefix.length < 2 : step !== STARS))
  );
}

/** For each form, the methods for which it wins whenever it matches and the walk gets to its leaf. */
export function settleForms(forms: readonly RouteForm[], families: readonly Family[]): number[] {
  const plain = forms.map(isPlain);
  return forms.map((form) => {
    if (!isWalkedWhole(form)) return 0;
    let settled = form.served;
    for (const { forms: rivals } of families[form.id]!.overlaps) {
      // The walk would have stopped there, had one of these served the method.
      if (plain[rivals[0]!.id] && isWalkedFirst(rivals[0]!, form)) continue;
      for (const rival of rivals) {
        if (rival === form) continue;
        for (let method = 1; method <= OTHER_METHOD; method <<= 1) {
          if (settled & rival.served & method && !outranks(form, rival, method)) settled &= ~method;
        }
        if (settled === 0) return 0;
      }
    }
    return settled;
  });
}

function outranks(form: RouteForm, rival: RouteForm, method: number): boolean {
  if (form.route !== rival.route) return surelyBeats(form, rival, method);
  if (form.pattern === rival.pattern) return form.id < rival.id;
  return compareRanks(form.rank, rival.rank) < 0;
}

/** Whether the tree tries the plain form `a` before `b`: it takes text before a wildcard. */
function isWalkedFirst(a: RouteForm, b: RouteForm): boolean {
  if (a.steps.length !== b.steps.length) return false;
  const isText = (step: unknown): boolean => typeof step === "string";
  const fork = a.steps.findIndex((step, index) => isText(step) !== isText(b.steps[index]));
  return (
    isText(a.steps[fork]) && b.steps.slice(0, fork).every((step) => typeof step !== "function")
  );
}
