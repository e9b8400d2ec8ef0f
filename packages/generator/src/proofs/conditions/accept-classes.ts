// Lists an Accept header for every way in which one can make some `produces` conditions hold and
// rank them.
//
// A header acts in two ways. Which conditions hold depends only on the set of entries that it meets.
// For `produces: "text/html"` and `produces: "image/png"`, both hold only if it meets both. How they
// rank then depends on its order: "text/html, image/png" and "image/png, text/html" give different
// winners. So this file goes through the sets of entries, and for each set through the rankings.

import { compareProduces, heldProduces } from "#runtime/routing/condition-rules.js";
import type { MediaRule } from "#runtime/routing/variant.js";
import { isCompatible, sortMediaTypes, type ParsedMediaType } from "#runtime/routing/media-type.js";
import type { Budget } from "../limits/budget.js";
import { mediaSamples, spellMediaType } from "./media-samples.js";

type Accept = readonly ParsedMediaType[];

interface Sample {
  readonly type: ParsedMediaType;
  /**
   * A bit for each entry that it is compatible with. The lowest bit is set for the range of all
   * types.
   */
  readonly meets: bigint;
}

/** The simplest headers come first. The first `requiredCount` conditions have to hold. */
export function* acceptClasses(
  conditions: readonly (readonly MediaRule[])[],
  requiredCount: number,
  budget: Budget,
): Generator<Accept> {
  const entries = [...new Map(conditions.flat().map((one) => [spellMediaType(one), one])).values()];
  const samples = mediaSamples(entries, true, budget).map((type): Sample => {
    budget.spend(entries.length / 8);
    const bits = entries.map((entry) => Number(isCompatible(entry, type))).join("");
    return { type, meets: BigInt(`0b${bits}${Number(type.type === "*")}`) };
  });

  // For each set of entries, the shortest list that meets it. The loop also visits those that it adds.
  const covers = new Map<bigint, readonly Sample[]>();
  for (const sample of samples) if (!covers.has(sample.meets)) covers.set(sample.meets, [sample]);
  for (const [meets, cover] of covers) {
    const accept = cover.map(({ type }) => type);
    if (conditions.slice(0, requiredCount).every((own) => heldProduces(own, accept))) {
      // The shortest list makes the best example, though it comes up again below.
      yield accept;
      const usable = samples.filter((sample) => isSubset(sample.meets, meets));
      yield* orderings(distinctHeld(conditions, accept), usable, meets, budget);
    }
    budget.spend(samples.length + conditions.length);
    for (const sample of samples) {
      const wider = meets | sample.meets;
      if (!covers.has(wider)) covers.set(wider, [...cover, sample]);
    }
  }
}

function isSubset(some: bigint, all: bigint): boolean {
  return (some | all) === all;
}

/** The entries that hold of each condition that does. Equal lists rank alike, so each is given once. */
function distinctHeld(
  conditions: readonly (readonly MediaRule[])[],
  accept: Accept,
): (readonly MediaRule[])[] {
  const byKey = new Map<string, readonly MediaRule[]>();
  for (const condition of conditions) {
    const held = heldProduces(condition, accept);
    if (held) byKey.set(held.map((one) => `${spellMediaType(one)};q=${one.q}`).join(), held);
  }
  return [...byKey.values()];
}

/**
 * A header for each ranking of `held`, among the headers that meet just the entries `meets`. Each
 * Accept entry in turn can split what is still level, and one that splits nothing may as well be last.
 */
function* orderings(
  held: readonly (readonly MediaRule[])[],
  samples: readonly Sample[],
  meets: bigint,
  budget: Budget,
): Generator<Accept> {
  // The order that a list gives, as a key: "2,>0,1" says that 2 beats 0 and 1, which are level.
  const rankingBy = (list: readonly Sample[]): string => {
    budget.spend(held.length * (list.length + 1));
    const accept = list.map(({ type }) => type);
    const compare = (a: number, b: number): number => compareProduces(held[a]!, held[b]!, accept);
    const order = held.map((_, index) => index).sort(compare);
    return order
      .map((one, at) => (at > 0 && compare(order[at - 1]!, one) < 0 ? `>${one}` : one))
      .join();
  };

  const lists = new Map<string, readonly Sample[]>([[rankingBy([]), []]]);
  for (const [ranking, list] of lists) {
    // The list is completed with samples that meet the missing entries and leave its ranking alone.
    const whole = [...list];
    let met = list.reduce((all, sample) => all | sample.meets, 0n);
    for (const sample of samples) {
      const longer = [...list, sample];
      const next = rankingBy(longer);
      if (!lists.has(next)) lists.set(next, longer);
      const isNeeded = whole.length === 0 || !isSubset(sample.meets, met);
      if (next === ranking && isNeeded) {
        whole.push(sample);
        met |= sample.meets;
      }
    }
    if (met === meets && whole.length > 0) yield whole.map(({ type }) => type);
  }
}

/** Spells the entries, with falling `q` values if parsing would otherwise change their order. */
export function spellAccept(accept: Accept): string {
  const keepsOrder = sortMediaTypes([...accept]).every((entry, index) => entry === accept[index]);
  const steps = accept.length > 9 ? 1000 : 10;
  return accept
    .map((entry, index) =>
      keepsOrder || index === 0
        ? spellMediaType(entry)
        : `${spellMediaType(entry)};q=${(steps - index) / steps}`,
    )
    .join(", ");
}
