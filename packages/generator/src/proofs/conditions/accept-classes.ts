import { compareProduces, heldProduces } from "#runtime/routing/condition-rules.js";
import type { MediaRule } from "#runtime/routing/variant.js";
import { isCompatible, sortMediaTypes, type ParsedMediaType } from "#runtime/routing/media-type.js";
import type { Budget } from "../limits/budget.js";
import { mediaSamples, spellMediaType } from "./media-samples.js";

type Accept = readonly ParsedMediaType[];

interface Sample {
  readonly type: ParsedMediaType;
  /** A bit for each entry that it meets, above one that says whether it is the range of all types. */
  readonly meets: bigint;
}

/**
 * An Accept list for every way in which one can make some `produces` conditions hold and rank them,
 * the simplest first. The first `requiredCount` conditions have to hold.
 *
 * What holds depends only on the set of entries that the list meets. Given that set, each Accept
 * entry in turn can split what is still level, and one that splits nothing may as well come last.
 */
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

  const covers = new Map<bigint, readonly Sample[]>();
  for (const sample of samples) if (!covers.has(sample.meets)) covers.set(sample.meets, [sample]);
  for (const [meets, cover] of covers) {
    const accept = cover.map(({ type }) => type);
    if (conditions.slice(0, requiredCount).every((own) => heldProduces(own, accept))) {
      // The shortest list makes the best example, though it comes up again below.
      yield accept;
      const held = conditions.flatMap((own) => {
        const entriesHeld = heldProduces(own, accept);
        return entriesHeld ? [[entriesHeld.map(keyOf).join(), entriesHeld] as const] : [];
      });
      const usable = samples.filter((sample) => (sample.meets | meets) === meets);
      yield* orderings([...new Map(held).values()], usable, meets, budget);
    }
    budget.spend(samples.length + conditions.length);
    for (const sample of samples) {
      const wider = meets | sample.meets;
      if (!covers.has(wider)) covers.set(wider, [...cover, sample]);
    }
  }
}

function keyOf(entry: MediaRule): string {
  return `${spellMediaType(entry)};q=${entry.q}`;
}

function* orderings(
  held: readonly (readonly MediaRule[])[],
  samples: readonly Sample[],
  meets: bigint,
  budget: Budget,
): Generator<Accept> {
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
    const whole = [...list];
    let met = list.reduce((all, sample) => all | sample.meets, 0n);
    for (const sample of samples) {
      const longer = [...list, sample];
      const next = rankingBy(longer);
      if (!lists.has(next)) lists.set(next, longer);
      if (next !== ranking || (whole.length > 0 && (met | sample.meets) === met)) continue;
      whole.push(sample);
      met |= sample.meets;
    }
    if (met === meets && whole.length > 0) yield whole.map(({ type }) => type);
  }
}

/** The header whose entries come out in this order. */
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
