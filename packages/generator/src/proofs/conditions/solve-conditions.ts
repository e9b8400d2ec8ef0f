// Given the mappings that match one path and method, looks for the rest of a request on which some
// contests are all met. Usually there is one contest, which asks that some mappings win.
//
// The request is chosen one dimension at a time: its API version, whether it has a body, its
// Content-Type, its Accept header, and last its parameters and other headers. Each choice fixes more
// steps of ranking, and drops the mappings that can no longer have a say. For `consumes: "text/*"`
// against `consumes: ["text/*", "image/png"]`, the sample text/plain lets both hold and leaves them
// level. Nothing else is asked of the request, so that is a tie.

import { OCTET_STREAM, heldConsumes, heldProduces } from "#runtime/routing/condition-rules.js";
import { ANY_MEDIA_TYPE, type ParsedMediaType } from "#runtime/routing/media-type.js";
import type { Candidate } from "#runtime/routing/candidates.js";
import { rankingFor, stepsBefore, type RankingStep } from "#runtime/routing/ranking.js";
import { reachable } from "#runtime/routing/winners.js";
import { acceptClasses, spellAccept } from "./accept-classes.js";
import type { Budget } from "../limits/budget.js";
import { allCandidates, type Contest, mapContests, narrowContest, requiredOf } from "./contest.js";
import { mediaSamples, spellMediaType } from "./media-samples.js";
import { mayCauseCircle } from "../../routing/variants/compare-variants.js";
import { type Assignment, excludeEachOther, expressionsOf, HEADER } from "./expressions.js";
import { solveNames } from "./solve-names.js";
import { versionClasses } from "./version-classes.js";

/** All of a request but its method and path. */
export interface Circumstances {
  readonly values: Assignment;
  readonly hasBody: boolean;
}

interface Problem {
  readonly contests: readonly Contest[];
  /** The parameters and headers that have been chosen so far. */
  readonly fixed: Assignment;
  readonly method: number;
  readonly budget: Budget;
}

const CONTENT_TYPE = `${HEADER}content-type`;
const ACCEPT = `${HEADER}accept`;

/** The steps of ranking that can be taken before each of those headers is chosen. */
const BEFORE_CONTENT_TYPE = stepsBefore("consumes");
const BEFORE_ACCEPT = stepsBefore("produces");

/** Looks for circumstances in which all the contests are met. */
export function solveConditions(
  given: readonly Contest[],
  method: number,
  budget: Budget,
): Circumstances | undefined {
  const required = given.flatMap(requiredOf);
  const fitsRequired = (one: Candidate): Candidate | undefined =>
    required.some((own) => excludeEachOther(own.rules, one.rules)) ? undefined : one;
  const possible = mapContests(given, (contest) => {
    const fitting = narrowContest(contest, fitsRequired);
    return fitting && withoutBeaten(fitting, method, BEFORE_CONTENT_TYPE);
  });
  if (possible === undefined) return undefined;

  for (const { contests, values } of versionClasses(possible, budget)) {
    const circumstances = solveContentType({ contests, fixed: values, method, budget });
    if (circumstances) return circumstances;
  }
  return undefined;
}

/**
 * Drops the candidates that have no say after some early steps of ranking. Gives nothing if those
 * steps already keep the required ones from leading together.
 */
function withoutBeaten(
  contest: Contest,
  method: number,
  steps: readonly RankingStep[],
): Contest | undefined {
  if (contest.goal === "refuse") return contest;
  const { candidates } = contest;
  const compare = rankingFor({ method, accept: [] }, steps);
  const failsToBeat = (member: Candidate, other: Candidate): boolean => compare(member, other) >= 0;
  const required = requiredOf(contest);
  const pools = required.map((own) => new Set(reachable([own], candidates, failsToBeat)));
  if (!pools.every((pool) => required.every((own) => pool.has(own)))) return undefined;
  // Each required candidate is in every pool, so the pools are all the same.
  return { ...contest, candidates: candidates.filter((one) => pools[0]!.has(one)) };
}

/** Whether the `headers` of some candidate ask about a header. */
function asksFor(candidates: readonly Candidate[], name: string): boolean {
  return candidates.some(({ rules }) => expressionsOf(rules).some((one) => one.name === name));
}

function solveContentType(problem: Problem): Circumstances | undefined {
  const { method, budget } = problem;
  const candidates = allCandidates(problem.contests);
  const required = problem.contests.flatMap(requiredOf);
  const bodyMatters = candidates.some(({ rules }) => rules.optionalBody);
  const presenceMatters = asksFor(candidates, CONTENT_TYPE);
  const tried = new Set<string>();

  for (const hasBody of bodyMatters ? [false, true] : [false]) {
    for (const type of contentTypes(candidates, presenceMatters, budget)) {
      const heldBy = ({ rules }: Candidate): Candidate["consumes"] | undefined =>
        rules.optionalBody && !hasBody ? [] : heldConsumes(rules.consumes, type ?? OCTET_STREAM);
      if (!required.every(heldBy)) continue;
      budget.spend(candidates.length);

      // Ranking sees only the first entry that holds, so types that agree on those are alike.
      const firsts = candidates.map((one) => {
        const entries = heldBy(one);
        return entries && one.rules.consumes.indexOf(entries[0]!);
      });
      const key = `${presenceMatters && type === undefined} ${firsts.join()}`;
      if (tried.has(key)) continue;
      tried.add(key);

      const contests = mapContests(problem.contests, (contest) => {
        const matching = narrowContest(contest, (one) => {
          const consumes = heldBy(one);
          return consumes && { ...one, consumes };
        });
        return matching && withoutBeaten(matching, method, BEFORE_ACCEPT);
      });
      if (contests === undefined) continue;
      const fixed = new Map([...problem.fixed, [CONTENT_TYPE, type && spellMediaType(type)]]);
      const rest = { ...problem, contests, fixed };
      const values = failsAmongFew(rest) ? undefined : solveAccept(rest);
      if (values) return { values, hasBody };
    }
  }
  return undefined;
}

/** The Content-Types worth trying. The first is none at all. */
function* contentTypes(
  candidates: readonly Candidate[],
  presenceMatters: boolean,
  budget: Budget,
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
function failsAmongFew(problem: Problem): boolean {
  const { contests } = problem;
  const typesOf = ({ rules }: Candidate): string[] => rules.produces.map(spellMediaType);
  const ownTypes = new Set(contests.flatMap(requiredOf).flatMap(typesOf));
  const bringsNoType = (one: Candidate): boolean =>
    typesOf(one).every((type) => ownTypes.has(type));
  if (allCandidates(contests).every(bringsNoType)) return false;
  if (!contests.every((contest) => isTransitive(contest, problem))) return false;
  const few = contests.map((one) => ({ ...one, candidates: one.candidates.filter(bringsNoType) }));
  return solveAccept({ ...problem, contests: few }) === undefined;
}

function isTransitive({ candidates }: Contest, { method, budget }: Problem): boolean {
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

function solveAccept(problem: Problem): Assignment | undefined {
  const { method, budget } = problem;
  for (const header of acceptHeaders(problem)) {
    const accept = header ?? [ANY_MEDIA_TYPE];
    const contests = mapContests(problem.contests, (contest) => {
      budget.spend(contest.candidates.length);
      return narrowContest(contest, (one) => {
        const produces = heldProduces(one.rules.produces, accept);
        return produces && { ...one, produces };
      });
    });
    if (contests === undefined) continue;
    const fixed = new Map([...problem.fixed, [ACCEPT, header && spellAccept(header)]]);
    const values = solveNames(contests, { method, accept }, fixed, budget);
    if (values) return values;
  }
  return undefined;
}

/** The Accept headers worth trying. The first is none at all. */
function* acceptHeaders({
  contests,
  budget,
}: Problem): Generator<readonly ParsedMediaType[] | undefined> {
  yield undefined;
  const required = contests.flatMap(requiredOf);
  const others = contests.flatMap(({ candidates, requiredCount }) =>
    candidates.slice(requiredCount),
  );
  const candidates = [...required, ...others];
  const conditions = candidates.map(({ rules }) => rules.produces);
  if (conditions.some(({ length }) => length > 0) || asksFor(candidates, ACCEPT)) {
    yield* acceptClasses(conditions, required.length, budget);
  }
}
