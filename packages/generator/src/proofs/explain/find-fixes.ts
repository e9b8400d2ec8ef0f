import { listOf } from "../../diagnostics/messages/mapping.js";
import { Analysis } from "../search/analysis.js";
import { findTies } from "../questions/find-ties.js";
import { mayBeReached } from "../questions/find-unreachable.js";
import { proposeForPair, type Proposal } from "./propose-fixes.js";
import type { TracedRoute } from "./trace-request.js";

/** Trying a fix means analysing these routes again, so it is done only among this many. */
const MOST_NEIGHBOURS = 200;

/**
 * Fixes for a group of routes, of which `tied` are the ones that its first example ties. A fix
 * is offered only after the analysis has been run on the changed routes, and has found no tie.
 */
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
    const trial = new Analysis([...changed.values()], analysis.options);
    const concerned = positions.flatMap((one, index) =>
      one < 0 || group.includes(one) ? index : [],
    );
    const { ties, open } = findTies(trial);
    if ([...ties, ...open].some(({ routes }) => routes.some((one) => concerned.includes(one))))
      return undefined;
    return concerned
      .filter((index) => !mayBeReached(trial, index))
      .map((index) => positions[index]!);
  };

  if (group.length > 2) {
    const changes = group.map((one, index) => {
      const route = analysis.routes[one]!;
      const value = String(index + 1);
      const own = { name: "variant", value, negated: false, text: `variant=${value}` };
      return [one, { ...route, params: [...route.params, own] }] as const;
    });
    const text =
      'Give each a condition that excludes the others, such as params: "variant=1", "variant=2" and so on.';
    return attempt(changes)?.length === 0 ? [text, ...general] : general;
  }

  const [a, b] = tied as [TracedRoute, TracedRoute];
  const fixes = new Map<string, string>();
  for (const { kind, text, changes } of proposeForPair(a, b)) {
    if (!fixes.has(kind) && attempt(changes)?.length === 0) fixes.set(kind, text);
  }

  const outcomes = [a, b].flatMap(({ position, route }) => {
    const priority = route.priority + 1;
    const starved = attempt([[position, { ...route, priority }]]);
    const text = `Set priority: ${priority} on ${route.handler.id}, so that it wins where they tie`;
    return starved ? { starved, text } : [];
  });
  const best = outcomes.find(({ starved }) => starved.length === 0) ?? outcomes[0];
  if (best === undefined) return [...fixes.values(), ...general];
  const cost =
    best.starved.length > 0 ? `; ${listOf(best.starved.map(idOf))} would then get no request` : "";
  return [...fixes.values(), `${best.text}${cost}.`];
}
