import {
  OCTET_STREAM,
  compareConditions,
  heldConsumes,
  heldProduces,
} from "#runtime/routing/condition-rules.js";
import { ANY_MEDIA_TYPE, type ParsedMediaType } from "#runtime/routing/media-type.js";
import {
  BY_CONSUMES,
  BY_HEADERS,
  compareCandidates,
  type Candidate,
  type Comparison,
} from "#runtime/routing/ranking.js";
import { acceptClasses, spellAccept } from "./accept-classes.js";
import type { Budget } from "../limits/budget.js";
import { mediaSamples, spellMediaType } from "./media-samples.js";
import { mayCauseCircle } from "./rule-out.js";
import {
  excludeEachOther,
  expressionsOf,
  reachable,
  solveNames,
  type Assignment,
} from "./solve-names.js";

/** All of a request but its method and path. */
export interface Circumstances {
  readonly values: Assignment;
  readonly hasBody: boolean;
}

/** Mappings that match one path and method. The first `requiredCount` have to be among the winners. */
interface Contest {
  readonly entrants: readonly Candidate[];
  readonly requiredCount: number;
  readonly method: number;
  readonly budget: Budget;
}

/** Looks for circumstances in which all of `required` are among the winners. */
export function solveConditions(
  candidates: readonly Candidate[],
  required: readonly Candidate[],
  method: number,
  budget: Budget,
): Circumstances | undefined {
  const rivals = candidates.filter(
    (one) =>
      !required.includes(one) && !required.some((own) => excludeEachOther(own.rules, one.rules)),
  );
  const all = contendersAmong([...required, ...rivals], required.length, method, BY_HEADERS);
  if (all === undefined) return undefined;
  const isOptional = all.some(({ rules }) => rules.optionalBody);
  const asked = asksFor(all, ":content-type");
  const tried = new Set<string>();

  for (const hasBody of isOptional ? [false, true] : [false]) {
    for (const type of contentTypes(all, asked, budget)) {
      const consumesOf = ({ rules }: Candidate): Candidate["consumes"] | undefined =>
        rules.optionalBody && !hasBody ? [] : heldConsumes(rules.consumes, type ?? OCTET_STREAM);
      if (!required.every(consumesOf)) continue;
      budget.spend(all.length);
      const held = all.map(consumesOf);
      const firsts = held.map((own, index) => own && all[index]!.rules.consumes.indexOf(own[0]!));
      const key = `${asked && !type} ${firsts.join()}`;
      if (tried.has(key)) continue;
      tried.add(key);

      const matching = all.flatMap((one, index) =>
        held[index] ? { ...one, consumes: held[index] } : [],
      );
      const entrants = contendersAmong(matching, required.length, method, BY_CONSUMES);
      if (entrants === undefined) continue;
      const fixed = new Map([[":content-type", type && spellMediaType(type)]]);
      const values = solveInStages(
        { entrants, requiredCount: required.length, method, budget },
        fixed,
      );
      if (values) return { values, hasBody };
    }
  }
  return undefined;
}

/** Ranks by the steps up to `lastStep`. What those leave level counts as level. */
function comparisonUpTo(lastStep: number, method: number): Comparison {
  const byConditions: Comparison = (a, b) => {
    const step = compareConditions(a, b, []);
    return step !== 0 && Math.abs(step) <= lastStep ? step : Infinity;
  };
  return (a, b) => {
    const step = compareCandidates(a, b, method, byConditions);
    return step === Infinity ? 0 : Math.sign(step);
  };
}

/**
 * The entrants that can still have a say after the early steps of ranking, the required ones first.
 * Gives nothing if those steps already keep the required ones from leading together.
 */
function contendersAmong(
  entrants: readonly Candidate[],
  requiredCount: number,
  method: number,
  lastStep: number,
): Candidate[] | undefined {
  const compare = comparisonUpTo(lastStep, method);
  const required = entrants.slice(0, requiredCount);
  const pools = required.map((own) =>
    reachable([own], entrants, (member, other) => compare(member, other) >= 0),
  );
  if (!pools.every((pool) => required.every((own) => pool.has(own)))) return undefined;
  return entrants.filter((one) => pools[0]!.has(one));
}

function asksFor(entrants: readonly Candidate[], name: string): boolean {
  return entrants.some(({ rules }) => expressionsOf(rules).some((one) => one.name === name));
}

function* contentTypes(
  entrants: readonly Candidate[],
  asked: boolean,
  budget: Budget,
): Generator<ParsedMediaType | undefined> {
  yield undefined;
  const entries = entrants.flatMap(({ rules }) => rules.consumes);
  if (asked || entries.length > 0) yield* mediaSamples(entries, false, budget);
}

/**
 * Accept lists multiply with the types in play. Where ranking is transitive, more rivals can only
 * take a win away, so what is impossible among a few mappings is impossible among all.
 */
function solveInStages(contest: Contest, fixed: Assignment): Assignment | undefined {
  const { entrants, requiredCount } = contest;
  const typesOf = ({ rules }: Candidate): string[] => rules.produces.map(spellMediaType);
  const required = entrants.slice(0, requiredCount);
  const ownTypes = new Set(required.flatMap(typesOf));
  const alike = entrants.filter((one) => typesOf(one).every((type) => ownTypes.has(type)));
  if (alike.length < entrants.length && isTransitive(contest)) {
    if (!solveAccept({ ...contest, entrants: alike }, fixed)) return undefined;
  }
  return solveAccept(contest, fixed);
}

function comparisonFor(method: number, accept: readonly ParsedMediaType[]): Comparison {
  const byConditions: Comparison = (a, b) => compareConditions(a, b, accept);
  return (a, b) => compareCandidates(a, b, method, byConditions);
}

function isTransitive({ entrants, method, budget }: Contest): boolean {
  if (!entrants.some(({ variants }) => variants.some(mayCauseCircle))) return true;
  budget.spend(entrants.length ** 2);
  const compare = comparisonUpTo(BY_CONSUMES, method);
  const losses = entrants.map((one) => entrants.filter((other) => compare(other, one) < 0).length);
  return entrants.every((a, i) =>
    entrants.every((b, j) => compare(a, b) === Math.sign(losses[i]! - losses[j]!)),
  );
}

function* acceptLists(contest: Contest): Generator<readonly ParsedMediaType[] | undefined> {
  yield undefined;
  const { entrants, requiredCount, budget } = contest;
  const conditions = entrants.map(({ rules }) => rules.produces);
  if (conditions.some(({ length }) => length > 0) || asksFor(entrants, ":accept")) {
    yield* acceptClasses(conditions, requiredCount, budget);
  }
}

function solveAccept(contest: Contest, fixed: Assignment): Assignment | undefined {
  const { requiredCount, method, budget } = contest;
  for (const list of acceptLists(contest)) {
    const accept = list ?? [ANY_MEDIA_TYPE];
    budget.spend(contest.entrants.length);
    const held = contest.entrants.map(({ rules }) => heldProduces(rules.produces, accept));
    if (held.slice(0, requiredCount).includes(undefined)) continue;
    const entrants = contest.entrants.flatMap((one, index) =>
      held[index] ? { ...one, produces: held[index] } : [],
    );
    const values = solveNames(
      entrants,
      entrants.slice(0, requiredCount),
      comparisonFor(method, accept),
      new Map([...fixed, [":accept", list && spellAccept(list)]]),
      budget,
    );
    if (values) return values;
  }
  return undefined;
}
