// Who wins, given a way to rank any two candidates.
//
// Usually one candidate beats all others. But two can be level, and three can beat each other in a
// circle, so sorting will not do. The leaders are the smallest group whose members each beat
// everything outside it. If A and B are level and both beat C, the leaders are A and B. If A beats
// B, B beats C and C beats A, they are all three.
//
// The winners are the leaders with the highest priority. More than one winner is a tie.

import type { Candidate } from "./candidates.js";
import type { Comparison } from "./ranking.js";

/** The items `from`, then those of `all` that they lead to, those that these lead to, and so on. */
export function reachable<T>(
  from: readonly T[],
  all: readonly T[],
  leadsTo: (member: T, other: T) => boolean,
): T[] {
  const reached = [...from];
  let others = all.filter((other) => !from.includes(other));
  // The loop also visits the members that it adds.
  for (const member of reached) {
    if (others.length === 0) break;
    const unreached: T[] = [];
    for (const other of others) {
      if (leadsTo(member, other)) reached.push(other);
      else unreached.push(other);
    }
    others = unreached;
  }
  return reached;
}

export function leadersOf<T>(candidates: readonly T[], compare: Comparison<T>): T[] {
  // One pass ends on a leader, since a leader displaces any other, and only a leader displaces it.
  const leader = candidates.reduce((best, other) => (compare(other, best) < 0 ? other : best));
  // Whatever a leader fails to beat is a leader too.
  return reachable([leader], candidates, (member, other) => compare(member, other) >= 0);
}

/** The winners, in the order in which they were given. */
export function winnersOf(candidates: readonly Candidate[], compare: Comparison): Candidate[] {
  const leaders = leadersOf(candidates, compare);
  if (leaders.length === 1) return leaders;
  const highest = Math.max(...leaders.map(({ rules }) => rules.priority));
  return candidates.filter((one) => one.rules.priority === highest && leaders.includes(one));
}
