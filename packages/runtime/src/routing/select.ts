import type { Question, Selector } from "./dispatcher-of.js";
import type { Match, Miss, Place, RoutingRequest } from "./dispatcher.js";
import type { Variant, Variants, Rules } from "./variant.js";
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
import { ENTRY_SIZE, LEAF_ENTRIES, LEAF_VARIANT_COUNT, type Tables } from "./tables.js";
import { fitTemplate, matchStep, type Fit } from "./template.js";

/** The candidates whose conditions hold, of which there is at least one. */
export interface Narrowed {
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
  readonly narrow: Check<readonly Candidate[], Narrowed | Miss>;
  /** A quick yes for one mapping. After a no, `narrow` has the last word. */
  readonly admits: Check<Rules, boolean>;
}

/** Applies the whole of the routing rules, to the requests that the tree could not settle. */
export function selectorOf(variantAt: Variants, conditions?: Conditions): Selector {
  const tryPreferred: Selector["tryPreferred"] = (
    tables,
    position,
    wilds,
    request,
    maxAcceptEntries,
  ) => {
    const variant = variantAt(position);
    const values: string[] = [];
    let taken = 0;
    for (const step of variant.steps) {
      // A final `*` may have taken no segment.
      if (typeof step !== "string" && !matchStep(step, wilds[taken++] ?? "", values))
        return undefined;
    }
    if (conditions?.admits(variant.rules, request, maxAcceptEntries) === false) return undefined;
    return matchOf(tables, variant, values, () =>
      variant.variables.map(([name, step]) => [name, step, step]),
    );
  };

  const select: Selector["select"] = (tables, leaves, path, request, maxAcceptEntries) => {
    const { matching, fits } = matchVariants(tables.tree, variantAt, leaves, path);
    if (matching.length === 0) return undefined;

    const method = methodBit(request.method);
    const candidates = candidatesOf(
      matching.filter(({ rules }) => servedMethods(rules.methods) & method),
    );
    if (candidates.length === 0) {
      const named = matching.reduce((all, { rules }) => all | rules.methods, 0);
      return methodMiss(request.method, named);
    }

    const narrowed = conditions?.narrow(candidates, request, maxAcceptEntries) ?? { candidates };
    if ("reason" in narrowed) return narrowed;
    const winners =
      narrowed.candidates.length === 1
        ? narrowed.candidates
        : winnersOf(narrowed.candidates, (a, b) =>
            compareCandidates(a, b, method, narrowed.compare),
          );
    if (winners.length > 1) return narrowed.fault ?? tie(tables, winners, request.method, path);
    const best = winners[0]!.variants[0]!;
    return fittedMatch(tables, best, fits[matching.indexOf(best)]!, path);
  };

  return { select, tryPreferred };
}

/** The leaves' variants that match a path, in the tables' order, and how each of them does. */
export function matchVariants(
  tree: Int32Array,
  variantAt: Variants,
  leaves: readonly number[],
  path: Path,
): { matching: Variant[]; fits: Fit[] } {
  const matching: Variant[] = [];
  const fits: Fit[] = [];
  for (const position of variantsIn(tree, leaves)) {
    const variant = variantAt(position);
    const fit = fitTemplate(variant, path);
    if (fit === undefined) continue;
    matching.push(variant);
    fits.push(fit);
  }
  return { matching, fits };
}

/** The positions of the leaves' variants, in rising order. No path reaches a variant by two leaves. */
function variantsIn(tree: Int32Array, leaves: readonly number[]): number[] {
  const positions: number[] = [];
  for (const leaf of leaves) {
    let cell = leaf + LEAF_ENTRIES + tree[leaf]! * ENTRY_SIZE;
    for (let left = tree[leaf + LEAF_VARIANT_COUNT]!; left > 0; left--)
      positions.push(tree[cell++]!);
  }
  return leaves.length > 1 ? positions.sort((a, b) => a - b) : positions;
}

function tie(tables: Tables, winners: readonly Candidate[], method: string, path: Path): Miss {
  const tied = winners.map(({ variants }) => variants[0]!.route);
  const names = tied.map((route) => tables.handlers[route]).join(" and ");
  const detail = `${method} ${JSON.stringify(spellPath(path))} is ambiguous between ${names}.`;
  return { ...miss("tie", 500, detail), tied };
}

function fittedMatch(tables: Tables, variant: Variant, { values, starts }: Fit, path: Path): Match {
  const { segments } = path;
  if (variant.rest) {
    const rest = segments.slice(starts.at(-1));
    if (path.slash) rest.push("");
    values[variant.variables.length - 1] = rest.map((segment) => `/${segment}`).join("");
  }
  return matchOf(tables, variant, values, () =>
    variant.variables.map(([name, step]) => {
      const first = starts[step]!;
      const isRest = variant.rest && step === variant.steps.length - 1;
      return [name, first, isRest ? segments.length - 1 : first];
    }),
  );
}

function matchOf(
  tables: Tables,
  variant: Variant,
  values: readonly string[],
  places: () => Place[],
): Match {
  const added = variant.added === ".*" ? `.${values.at(-1)}` : variant.added;
  return {
    handler: tables.handlers[variant.route]!,
    variables: tables.shapes[variant.shape]!(...values),
    route: variant.route,
    pattern: variant.pattern,
    // A `{*rest}` holds the whole ending.
    added: variant.rest ? "" : added,
    places,
  };
}
