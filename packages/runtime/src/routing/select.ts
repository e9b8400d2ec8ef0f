import type { Question, Selector } from "./dispatcher-of.js";
import type { Match, Miss, Place, RoutingRequest } from "./dispatcher.js";
import type { Form, Forms, Rules } from "./form.js";
import { methodBit, servedMethods } from "./methods.js";
import { methodMiss, miss } from "./misses.js";
import { spellPath, type Path } from "./path.js";
import {
  candidatesOf,
  compareCandidates,
  winnersOf,
  type Candidate,
  type Comparison,
} from "./ranking.js";
import { ENTRY_SIZE, LEAF_ENTRIES, LEAF_FORM_COUNT, type Tables } from "./tables.js";
import { fitTemplate, matchStep, type Fit } from "./template.js";

/** The candidates whose conditions hold, of which there is at least one. */
export interface Sifted {
  readonly candidates: readonly Candidate[];
  readonly compare?: Comparison;
  /** The answer in place of a tie, if a malformed header put a mapping out of the running. */
  readonly fault?: Miss | undefined;
}

type Check<Subject, Result> = (
  subject: Subject,
  request: RoutingRequest | Question,
  maxAcceptEntries: number,
) => Result;

/** The rules for params, headers, consumes and produces, which not every router needs. */
export interface Conditions {
  readonly sift: Check<readonly Candidate[], Sifted | Miss>;
  /** A quick yes for one mapping. After a no, `sift` has the last word. */
  readonly admits: Check<Rules, boolean>;
}

/** Applies the whole of the routing rules, to the requests that the tree could not settle. */
export function selectorOf(formAt: Forms, conditions?: Conditions): Selector {
  const tryFavourite: Selector["tryFavourite"] = (
    tables,
    position,
    wilds,
    request,
    maxAcceptEntries,
  ) => {
    const form = formAt(position);
    const values: string[] = [];
    let taken = 0;
    for (const step of form.steps) {
      // A final `*` may have taken no segment.
      if (typeof step !== "string" && !matchStep(step, wilds[taken++] ?? "", values))
        return undefined;
    }
    if (conditions?.admits(form.rules, request, maxAcceptEntries) === false) return undefined;
    return matchOf(tables, form, values, () =>
      form.variables.map(([name, step]) => [name, step, step]),
    );
  };

  const select: Selector["select"] = (tables, leaves, path, request, maxAcceptEntries) => {
    const { matching, fits } = matchForms(tables.tree, formAt, leaves, path);
    if (matching.length === 0) return undefined;

    const method = methodBit(request.method);
    const candidates = candidatesOf(
      matching.filter(({ rules }) => servedMethods(rules.methods) & method),
    );
    if (candidates.length === 0) {
      const named = matching.reduce((all, { rules }) => all | rules.methods, 0);
      return methodMiss(request.method, named);
    }

    const sifted = conditions?.sift(candidates, request, maxAcceptEntries) ?? { candidates };
    if ("reason" in sifted) return sifted;
    const winners =
      sifted.candidates.length === 1
        ? sifted.candidates
        : winnersOf(sifted.candidates, (a, b) => compareCandidates(a, b, method, sifted.compare));
    if (winners.length > 1) return sifted.fault ?? tie(tables, winners, request.method, path);
    const best = winners[0]!.forms[0]!;
    return fittedMatch(tables, best, fits[matching.indexOf(best)]!, path);
  };

  return { select, tryFavourite };
}

/** The leaves' forms that match a path, in the tables' order, and how each of them does. */
export function matchForms(
  tree: Int32Array,
  formAt: Forms,
  leaves: readonly number[],
  path: Path,
): { matching: Form[]; fits: Fit[] } {
  const matching: Form[] = [];
  const fits: Fit[] = [];
  for (const position of formsIn(tree, leaves)) {
    const form = formAt(position);
    const fit = fitTemplate(form, path);
    if (fit === undefined) continue;
    matching.push(form);
    fits.push(fit);
  }
  return { matching, fits };
}

/** The positions of the leaves' forms, in rising order. No path reaches a form by two leaves. */
function formsIn(tree: Int32Array, leaves: readonly number[]): number[] {
  const positions: number[] = [];
  for (const leaf of leaves) {
    let cell = leaf + LEAF_ENTRIES + tree[leaf]! * ENTRY_SIZE;
    for (let left = tree[leaf + LEAF_FORM_COUNT]!; left > 0; left--) positions.push(tree[cell++]!);
  }
  return leaves.length > 1 ? positions.sort((a, b) => a - b) : positions;
}

function tie(tables: Tables, winners: readonly Candidate[], method: string, path: Path): Miss {
  const tied = winners.map(({ forms }) => forms[0]!.route);
  const names = tied.map((route) => tables.handlers[route]).join(" and ");
  const detail = `${method} ${JSON.stringify(spellPath(path))} is ambiguous between ${names}.`;
  return { ...miss("tie", 500, detail), tied };
}

function fittedMatch(tables: Tables, form: Form, { values, starts }: Fit, path: Path): Match {
  const { segments } = path;
  if (form.rest) {
    const rest = segments.slice(starts.at(-1));
    if (path.slash) rest.push("");
    values[form.variables.length - 1] = rest.map((segment) => `/${segment}`).join("");
  }
  return matchOf(tables, form, values, () =>
    form.variables.map(([name, step]) => {
      const first = starts[step]!;
      const isRest = form.rest && step === form.steps.length - 1;
      return [name, first, isRest ? segments.length - 1 : first];
    }),
  );
}

function matchOf(
  tables: Tables,
  form: Form,
  values: readonly string[],
  places: () => Place[],
): Match {
  const added = form.added === ".*" ? `.${values.at(-1)}` : form.added;
  return {
    handler: tables.handlers[form.route]!,
    variables: tables.shapes[form.shape]!(...values),
    route: form.route,
    pattern: form.pattern,
    // A `{*rest}` holds the whole ending.
    added: form.rest ? "" : added,
    places,
  };
}
