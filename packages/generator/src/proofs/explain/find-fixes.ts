// Finds fixes for a tie that are known to work. Each proposed change is made to a copy of the nearby
// routes, and the proof is run on the copy.
//
// For /a/{x} and /{y}/b, a new handler for /a/b leaves no tie and no route without requests, so it
// is offered. A change that only moves the tie elsewhere is not.

import { listOf } from "../../diagnostics/wording.js";
import { Analysis } from "../search/analysis.js";
import { findTies } from "../questions/find-ties.js";
import { mayBeReached } from "../questions/find-unreachable.js";
import { NEW_ROUTE, proposeForPair, withOwnParameter, type Proposal } from "./propose-fixes.js";
import type { TracedRoute } from "./trace-request.js";

/** Trying a fix means analysing these routes again, so it is done only among this many. */
const MOST_NEIGHBOURS = 200;

/** Fixes for a group of routes, of which `tied` are the ones that its first example ties. */
export function findFixes(
  analysis: Analysis,
  group: readonly number[],
  tied: readonly TracedRoute[],
): string[] {
  const nearby = new Set(group);
  for (const route of group) {
    for (const variant of analysis.variantsByRoute.get(route)!) {
      if (nearby.size > MOST_NEIGHBOURS) break;
      for (const other of analysis.neighboursOf(variant)) nearby.add(other.route);
    }
  }
  const idOf = (route: number): string => analysis.routes[route]!.handler.id;
  const general = [
    `Give ${listOf(group.map(idOf))} a different priority each. Where they tie, the highest wins.`,
  ];
  if (nearby.size > MOST_NEIGHBOURS) return general;

  /** The routes that a change leaves without requests, or nothing if a tie remains. */
  const attempt = (changes: Proposal["changes"]): number[] | undefined => {
    const changed = new Map([
      ...[...nearby].map((one) => [one, analysis.routes[one]!] as const),
      ...changes,
    ]);
    const positions = [...changed.keys()];
    const trial = new Analysis([...changed.values()], analysis.optionsForSubsets);
    const concerned = positions.flatMap((one, index) =>
      one === NEW_ROUTE || group.includes(one) ? index : [],
    );
    const { ties, undecided } = findTies(trial);
    const stillTied = [...ties, ...undecided].flatMap(({ routes }) => routes);
    if (stillTied.some((one) => concerned.includes(one))) return undefined;
    return concerned
      .filter((index) => !mayBeReached(trial, index))
      .map((index) => positions[index]!);
  };

  const works = (changes: Proposal["changes"]): boolean => attempt(changes)?.length === 0;

  if (group.length > 2) {
    const changes = group.map(
      (one, index) => [one, withOwnParameter(analysis.routes[one]!, index + 1)] as const,
    );
    const text =
      'Give each a condition that excludes the others, such as params: "variant=1", "variant=2" and so on.';
    return works(changes) ? [text, ...general] : general;
  }

  const [a, b] = tied as [TracedRoute, TracedRoute];
  const fixes = new Map<string, string>();
  for (const { kind, text, changes } of proposeForPair(a, b)) {
    if (!fixes.has(kind) && works(changes)) fixes.set(kind, text);
  }

  // A priority is offered even if it leaves a route without requests, but then the text says so.
  const outcomes = [a, b].flatMap(({ position, route }) => {
    const priority = route.priority + 1;
    const unreached = attempt([[position, { ...route, priority }]]);
    const text = `Set priority: ${priority} on ${route.handler.id}, so that it wins where they tie`;
    return unreached ? { unreached, text } : [];
  });
  const best = outcomes.find(({ unreached }) => unreached.length === 0) ?? outcomes[0];
  if (best === undefined) return [...fixes.values(), ...general];
  const cost =
    best.unreached.length > 0
      ? `; ${listOf(best.unreached.map(idOf))} would then get no request`
      : "";
  return [...fixes.values(), `${best.text}${cost}.`];
}
