import type { Path } from "#runtime/routing/path.js";
import { STARS, takesEmptyEnd } from "#runtime/routing/template.js";
import type { KnownGlob, KnownStep } from "../../routing/mappings/template.js";
import type { RouteVariant } from "../../routing/variants/list-variants.js";
import type { Budget } from "../limits/budget.js";
import { segmentClasses, type SegmentClass } from "./segment-classes.js";

/** The paths that match just the same variants. */
export interface PathClass {
  /** In the order in which they were given. */
  readonly variants: readonly RouteVariant[];
  /** One of the paths. There is none if the class could be neither shown to exist nor ruled out. */
  readonly path: Path | undefined;
}

/** A variant that the segments so far can still lead to, and the steps that may come next, rising. */
interface Progress {
  readonly variant: RouteVariant;
  readonly positions: readonly number[];
}

interface Prefix {
  readonly segments: readonly (string | undefined)[];
  readonly alive: readonly Progress[];
  readonly continuations: Iterator<SegmentClass>;
}

/**
 * Divides the paths that match all of `required` by which other `variants` they match, shortest
 * first. It is the subset construction, over classes of segments in place of characters.
 */
export function* pathClasses(
  variants: readonly RouteVariant[],
  required: readonly RouteVariant[],
  encodedSlash: boolean,
  budget: Budget,
): Generator<PathClass> {
  const visited = new Set<string>();
  const given = new Set<string>();
  /** Prefixes to go on from, by the fewest segments that a whole path could have. */
  const stacks: (Prefix[] | undefined)[] = [];

  function* visit(segments: Prefix["segments"], alive: readonly Progress[]): Generator<PathClass> {
    const needed = alive.filter(({ variant }) => required.includes(variant));
    if (needed.length < required.length) return;
    const texts = segments.every((text) => text !== undefined) ? segments : undefined;
    const places = alive.map(({ variant, positions }) => `${variant.id}:${positions.join()}`);
    const key = `${!texts} ${segments.length === 0} ${places.join(" ")}`;
    if (visited.has(key)) return;
    visited.add(key);

    for (const slash of segments.length === 0 ? [true] : [false, true]) {
      if (!needed.every((progress) => endsHere(progress, slash))) continue;
      const matching = alive.filter((one) => endsHere(one, slash)).map(({ variant }) => variant);
      const classKey = `${!texts} ${matching.map(({ id }) => id).join()}`;
      if (given.has(classKey)) continue;
      given.add(classKey);
      yield { variants: matching, path: texts && { segments: texts, slash } };
    }

    if (needed.some(({ variant, positions }) => positions[0] === variant.steps.length)) return;
    const length = segments.length + Math.max(1, ...needed.map(segmentsToGo));
    const continuations = continuationsOf(alive, needed, encodedSlash, budget);
    (stacks[length] ??= []).push({ segments, alive, continuations });
  }

  yield* visit(
    [],
    variants.map((variant) => ({ variant, positions: skipStars(variant, [0]) })),
  );
  for (;;) {
    const stack = stacks.find((prefixes) => prefixes?.length);
    if (stack === undefined) return;
    const { segments, alive, continuations } = stack.at(-1)!;
    const next = continuations.next();
    if (next.done) {
      stack.pop();
    } else {
      budget.spend(alive.length);
      yield* visit([...segments, next.value.text], advance(alive, next.value));
    }
  }
}

function segmentsToGo({ variant, positions }: Progress): number {
  return variant.steps.slice(positions.at(-1)).filter((step) => step !== STARS).length;
}

function endsHere({ variant, positions }: Progress, slash: boolean): boolean {
  const { steps } = variant;
  if (positions.at(-1) === steps.length) return variant.slash === slash || steps.at(-1) === STARS;
  return slash && positions[0] === steps.length - 1 && takesEmptyEnd(variant);
}

/** A `**` may take nothing, and makes every position before it redundant. */
function skipStars({ steps }: RouteVariant, positions: readonly number[]): number[] {
  const all = new Set(positions);
  let floor = 0;
  for (const position of all) {
    if (steps[position] !== STARS) continue;
    all.add(position + 1);
    floor = Math.max(floor, position);
  }
  return [...all].filter((position) => position >= floor).sort((a, b) => a - b);
}

function advance(alive: readonly Progress[], segment: SegmentClass): Progress[] {
  const takes = (step: KnownStep | undefined): boolean =>
    typeof step === "function"
      ? segment.globs.has(step.key)
      : typeof step === "number" || (step !== undefined && step === segment.text);
  const next: Progress[] = [];
  for (const { variant, positions } of alive) {
    const moved = positions
      .filter((position) => takes(variant.steps[position]))
      .map((position) => (variant.steps[position] === STARS ? position : position + 1));
    if (moved.length > 0) next.push({ variant, positions: skipStars(variant, moved) });
  }
  return next;
}

function* continuationsOf(
  alive: readonly Progress[],
  needed: readonly Progress[],
  encodedSlash: boolean,
  budget: Budget,
): Generator<SegmentClass> {
  const literals = new Set<string>();
  const globs = new Map<string, KnownGlob>();
  for (const { variant, positions } of alive) {
    for (const position of positions) {
      const step = variant.steps[position];
      if (typeof step === "string") literals.add(step);
      else if (typeof step === "function") globs.set(step.key, step);
    }
  }
  const next = needed.flatMap(({ variant, positions }) => positions.map((at) => variant.steps[at]));
  const required = needed.flatMap(({ variant, positions }) => {
    const step = variant.steps[positions[0]!];
    return typeof step === "string" || typeof step === "function" ? [step] : [];
  });
  const choices = { literals, globs: [...globs.values()], required };
  // After a `**`, the segments that move a required variant on give the shortest paths.
  for (const step of required.length === 0 ? next : []) {
    if (typeof step !== "string" && typeof step !== "function") continue;
    const [first] = segmentClasses({ ...choices, required: [step] }, encodedSlash, budget);
    if (first) yield first;
  }
  yield* segmentClasses(choices, encodedSlash, budget);
}
