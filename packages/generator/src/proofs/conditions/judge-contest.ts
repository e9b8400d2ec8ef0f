// Says how a contest stands while only some parameters and headers have a value.
//
// Say `params: "a"` has to win beside `params: ["a", "!b"]`. With no values yet, the contest is open, and
// turns on a. With a set, the second mapping is in the way unless b is set, so it turns on b. With b
// absent it has failed, and with b set it is met.

import type { Candidate } from "#runtime/routing/candidates.js";
import { holds } from "#runtime/routing/condition-rules.js";
import type { Comparison } from "#runtime/routing/ranking.js";
import { reachable, winnersOf } from "#runtime/routing/winners.js";
import { type Contest, narrowContest, requiredOf } from "./contest.js";
import { type Assignment, expressionsOf } from "./expressions.js";

/** How a contest that has not failed stands. */
export interface Standing {
  /** Among the candidates that can still have a say. */
  readonly contest: Contest;
  /** The name that it turns on. With none, it is met if all open names stay absent. */
  readonly openName: string | undefined;
}

/** Gives nothing if no further values can meet the contest. */
export function judgeContest(
  given: Contest,
  values: Assignment,
  compare: Comparison,
): Standing | undefined {
  const possible = narrowContest(given, (one) => (canStillMatch(one, values) ? one : undefined));
  if (possible === undefined) return undefined;
  if (possible.goal === "refuse") return judgeRefusal(possible, values);

  // First make the required mappings match.
  const required = requiredOf(possible);
  const ownName = firstOpenName(required, values);
  if (ownName !== undefined) return { contest: possible, openName: ownName };

  // A mapping has no say if it loses to the required ones, and to all that they fail to beat.
  const pool = reachable(required, possible.candidates, (one, other) => compare(one, other) >= 0);
  const contest = { ...possible, candidates: pool };
  const matching = pool.filter((one) => matchesNow(one, values));
  const winners = winnersOf(matching, compare);
  const mayShare = contest.goal === "tie" || contest.goal === "reach";
  if (required.every((own) => winners.includes(own)) && (mayShare || winners.length === 1))
    return { contest, openName: undefined };

  // Whether a mapping has the priority to spoil the contest, if it leads beside the required ones.
  const { priority } = required[0]!.rules;
  const spoils = ({ rules }: Candidate): boolean =>
    mayShare ? rules.priority > priority : rules.priority >= priority;
  const isAhead = (other: Candidate, own: Candidate): boolean => {
    const order = compare(other, own);
    return order < 0 || (order === 0 && other !== own && spoils(other));
  };

  const forGood = matching.filter((one) => firstOpenName([one], values) === undefined);
  const isLost = (own: Candidate): boolean => {
    const ahead = forGood.filter((other) => isAhead(other, own));
    if (ahead.length === 0) return false;
    if (ahead.some(spoils)) return true;
    // Only a circle can bring a beaten mapping back among the leaders.
    const behind = new Set(reachable([own], pool, (one, other) => compare(one, other) <= 0));
    return ahead.some((other) => !behind.has(other));
  };
  if (required.some(isLost)) return undefined;

  // Try to put out a mapping that is in the way, or else to bring in one that closes a circle.
  const inTheWay = matching.filter((other) => required.some((own) => isAhead(other, own)));
  const openName = firstOpenName(inTheWay, values) ?? firstOpenName(pool, values);
  return openName === undefined ? undefined : { contest, openName };
}

/** Every mapping that matches has to be put out. */
function judgeRefusal(contest: Contest, values: Assignment): Standing | undefined {
  const openNames = contest.candidates
    .filter((one) => matchesNow(one, values))
    .map((one) => firstOpenName([one], values));
  return openNames.includes(undefined) ? undefined : { contest, openName: openNames[0] };
}

/** The first name that one of the mappings depends on, and that has no value yet. */
function firstOpenName(some: readonly Candidate[], values: Assignment): string | undefined {
  for (const { rules } of some) {
    const open = expressionsOf(rules).find(({ name }) => !values.has(name));
    if (open) return open.name;
  }
  return undefined;
}

function canStillMatch({ rules }: Candidate, values: Assignment): boolean {
  return expressionsOf(rules).every(
    (one) => !values.has(one.name) || holds(one, values.get(one.name)),
  );
}

/** Whether a mapping matches if every name that has no value yet stays absent. */
function matchesNow({ rules }: Candidate, values: Assignment): boolean {
  return expressionsOf(rules).every((one) => holds(one, values.get(one.name)));
}
