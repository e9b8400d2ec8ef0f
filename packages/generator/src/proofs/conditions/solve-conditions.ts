// Given the mappings that match one path and method, looks for the rest of a request on which some
// of them are all among the winners.
//
// The request is chosen one dimension at a time: whether it has a body, its Content-Type, its Accept
// header, and last its parameters and other headers. Each choice fixes more steps of ranking, and
// drops the mappings that can no longer have a say. For `consumes: "text/*"` against
// `consumes: ["text/*", "image/png"]`, the sample text/plain lets both hold and leaves them level.
// Nothing else is asked of the request, so that is a tie.

import { OCTET_STREAM, heldConsumes, heldProduces } from "#runtime/routing/condition-rules.js";
import { ANY_MEDIA_TYPE, type ParsedMediaType } from "#runtime/routing/media-type.js";
import type { Candidate } from "#runtime/routing/candidates.js";
import { rankingFor, stepsBefore, type RankingStep } from "#runtime/routing/ranking.js";
import { reachable } from "#runtime/routing/winners.js";
import { acceptClasses, spellAccept } from "./accept-classes.js";
import type { Budget } from "../limits/budget.js";
import { mediaSamples, spellMediaType } from "./media-samples.js";
import { mayCauseCircle } from "../../routing/variants/compare-variants.js";
import {
  excludeEachOther,
  expressionsOf,
  HEADER,
  solveNames,
  type Assignment,
} from "./solve-names.js";

/** All of a request but its method and path. */
export interface Circumstances {
  readonly values: Assignment;
  readonly hasBody: boolean;
}

interface Problem {
  /** The first `requiredCount` of them have to be among the winners. */
  readonly candidates: readonly Candidate[];
  readonly requiredCount: number;
  readonly method: number;
  readonly budget: Budget;
}

const CONTENT_TYPE = `${HEADER}content-type`;
const ACCEPT = `${HEADER}accept`;

/** The steps of ranking that can be taken before each of those headers is chosen. */
const BEFORE_CONTENT_TYPE = stepsBefore("consumes");
const BEFORE_ACCEPT = stepsBefore("produces");

/** Looks for circumstances in which all of `required` are among the winners. */
export function solveConditions(
  candidates: readonly Candidate[],
  required: readonly Candidate[],
  method: number,
  budget: Budget,
): Circumstances | undefined {
  const others = candidates.filter(
    (one) =>
      !required.includes(one) && !required.some((own) => excludeEachOther(own.rules, one.rules)),
  );
  const problem = withoutBeaten(
    { candidates: [...required, ...others], requiredCount: required.length, method, budget },
    BEFORE_CONTENT_TYPE,
  );
  return problem && solveContentType(problem);
}

/**
 * Drops the candidates that have no say after some early steps of ranking. Gives nothing if those
 * steps already keep the required ones from leading together.
 */
function withoutBeaten(problem: Problem, steps: readonly RankingStep[]): Problem | undefined {
  const { candidates, requiredCount, method } = problem;
  const compare = rankingFor({ method, accept: [] }, steps);
  const failsToBeat = (member: Candidate, other: Candidate): boolean => compare(member, other) >= 0;
  const required = candidates.slice(0, requiredCount);
  const pools = required.map((own) => new Set(reachable([own], candidates, failsToBeat)));
  if (!pools.every((pool) => required.every((own) => pool.has(own)))) return undefined;
  // Each required candidate is in every pool, so the pools are all the same.
  return { ...problem, candidates: candidates.filter((one) => pools[0]!.has(one)) };
}

/** Whether the `headers` of some candidate ask about a header. */
function asksFor(candidates: readonly Candidate[], name: string): boolean {
  return candidates.some(({ rules }) => expressionsOf(rules).some((one) => one.name === name));
}

function solveContentType(problem: Problem): Circumstances | undefined {
  const { candidates, requiredCount, budget } = problem;
  const required = candidates.slice(0, requiredCount);
  const bodyMatters = candidates.some(({ rules }) => rules.optionalBody);
  const presenceMatters = asksFor(candidates, CONTENT_TYPE);
  const tried = new Set<string>();

  for (const hasBody of bodyMatters ? [false, true] : [false]) {
    for (const type of contentTypes(problem, presenceMatters)) {
      const heldBy = ({ rules }: Candidate): Candidate["consumes"] | undefined =>
        rules.optionalBody && !hasBody ? [] : heldConsumes(rules.consumes, type ?? OCTET_STREAM);
      if (!required.every(heldBy)) continue;
      budget.spend(candidates.length);
      const held = candidates.map(heldBy);

      // Ranking sees only the first entry that holds, so types that agree on those are alike.
      const firsts = candidates.map(({ rules }, index) => {
        const entries = held[index];
        return entries && rules.consumes.indexOf(entries[0]!);
      });
      const key = `${presenceMatters && type === undefined} ${firsts.join()}`;
      if (tried.has(key)) continue;
      tried.add(key);

      const matching = candidates.flatMap((one, index) =>
        held[index] ? { ...one, consumes: held[index] } : [],
      );
      const rest = withoutBeaten({ ...problem, candidates: matching }, BEFORE_ACCEPT);
      if (rest === undefined) continue;
      const fixed = new Map([[CONTENT_TYPE, type && spellMediaType(type)]]);
      if (failsAmongFew(rest, fixed)) continue;
      const values = solveAccept(rest, fixed);
      if (values) return { values, hasBody };
    }
  }
  return undefined;
}

/** The Content-Types worth trying. The first is none at all. */
function* contentTypes(
  { candidates, budget }: Problem,
  presenceMatters: boolean,
): Generator<ParsedMediaType | undefined> {
  yield undefined;
  const entries = candidates.flatMap(({ rules }) => rules.consumes);
  if (presenceMatters || entries.length > 0) yield* mediaSamples(entries, false, budget);
}

/**
 * Accept headers multiply with the types in play, so this first tries without the candidates that
 * bring more types. Where ranking is transitive, more candidates can only take a win away, so what
 * is impossible among a few is impossible among all.
 */
function failsAmongFew(problem: Problem, fixed: Assignment): boolean {
  const { candidates, requiredCount } = problem;
  const typesOf = ({ rules }: Candidate): string[] => rules.produces.map(spellMediaType);
  const ownTypes = new Set(candidates.slice(0, requiredCount).flatMap(typesOf));
  const few = candidates.filter((one) => typesOf(one).every((type) => ownTypes.has(type)));
  if (few.length === candidates.length || !isTransitive(problem)) return false;
  return solveAccept({ ...problem, candidates: few }, fixed) === undefined;
}

function isTransitive({ candidates, method, budget }: Problem): boolean {
  if (!candidates.some(({ variants }) => variants.some(mayCauseCircle))) return true;
  budget.spend(candidates.length ** 2);
  // The later steps are transitive. The earlier ones are so just if counting losses gives their order.
  const compare = rankingFor({ method, accept: [] }, BEFORE_ACCEPT);
  const losses = candidates.map(
    (one) => candidates.filter((other) => compare(other, one) < 0).length,
  );
  return candidates.every((a, i) =>
    candidates.every((b, j) => compare(a, b) === Math.sign(losses[i]! - losses[j]!)),
  );
}

function solveAccept(problem: Problem, fixed: Assignment): Assignment | undefined {
  const { candidates, requiredCount, method, budget } = problem;
  for (const header of acceptHeaders(problem)) {
    const accept = header ?? [ANY_MEDIA_TYPE];
    budget.spend(candidates.length);
    const held = candidates.map(({ rules }) => heldProduces(rules.produces, accept));
    if (held.slice(0, requiredCount).includes(undefined)) continue;
    const matching = candidates.flatMap((one, index) =>
      held[index] ? { ...one, produces: held[index] } : [],
    );
    const values = solveNames(
      matching,
      matching.slice(0, requiredCount),
      rankingFor({ method, accept }),
      new Map([...fixed, [ACCEPT, header && spellAccept(header)]]),
      budget,
    );
    if (values) return values;
  }
  return undefined;
}

/** The Accept headers worth trying. The first is none at all. */
function* acceptHeaders(problem: Problem): Generator<readonly ParsedMediaType[] | undefined> {
  yield undefined;
  const { candidates, requiredCount, budget } = problem;
  const conditions = candidates.map(({ rules }) => rules.produces);
  if (conditions.some(({ length }) => length > 0) || asksFor(candidates, ACCEPT)) {
    yield* acceptClasses(conditions, requiredCount, budget);
  }
}
