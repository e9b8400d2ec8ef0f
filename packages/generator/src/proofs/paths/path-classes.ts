// Divides all paths into the few classes that some patterns tell apart, with an example of each.
//
// A path is built one segment at a time, while keeping track of how far each pattern has got. Take
// /a/{x}, which is required, beside /{y}/b and /**/c. The first segment has to be "a". For the second,
// there are three classes: "b", "c", and anything else. So the examples are /a/1, /a/b and /a/c.
//
// Two prefixes that leave every pattern at the same steps have the same future, so only the first is
// followed. That is why the search ends, even with `**`. It is the subset construction of automata
// theory, over classes of segments in place of characters.

import type { Path } from "#runtime/routing/path.js";
import { STARS, takesEmptyEnd } from "#runtime/routing/template.js";
import type { KnownGlob, KnownStep, KnownTemplate } from "../../routing/mappings/template.js";
import type { Budget } from "../limits/budget.js";
import { segmentClasses, type SegmentClass } from "./segment-classes.js";

/** The paths that match just the same patterns. */
export interface PathClass<T> {
  /** In the order in which they were given. */
  readonly matching: readonly T[];
  /** One of the paths. There is none if the class could be neither shown to exist nor ruled out. */
  readonly path: Path | undefined;
}

/** A pattern that the segments so far can still lead to. */
interface Progress<T extends KnownTemplate = KnownTemplate> {
  readonly pattern: T;
  /** Its position among the patterns. */
  readonly id: number;
  /** The steps that may come next, in rising order. After a `**` there are several. */
  readonly positions: readonly number[];
}

/** The start of a path. A segment has no text if its class has no example. */
interface Prefix<T extends KnownTemplate> {
  readonly segments: readonly (string | undefined)[];
  readonly alive: readonly Progress<T>[];
  /** The classes of next segment that have not been tried yet. */
  readonly continuations: Iterator<SegmentClass>;
}

/** Divides the paths that match all of `required` by which `patterns` they match, shortest first. */
export function* pathClasses<T extends KnownTemplate>(
  patterns: readonly T[],
  required: readonly T[],
  encodedSlash: boolean,
  budget: Budget,
): Generator<PathClass<T>> {
  const visitedStates = new Set<string>();
  const givenClasses = new Set<string>();
  /** Prefixes to go on from, by the fewest segments that a whole path could have. */
  const stacks: (Prefix<T>[] | undefined)[] = [];

  /** Gives the classes of the paths that end here, and leaves the prefix on a stack if it can go on. */
  function* visit(
    segments: Prefix<T>["segments"],
    alive: readonly Progress<T>[],
  ): Generator<PathClass<T>> {
    const needed = alive.filter(({ pattern }) => required.includes(pattern));
    if (needed.length < required.length) return;

    // A prefix without an example must not hide a later one that has an example.
    const example = segments.every((text) => text !== undefined) ? segments : undefined;
    const hasExample = example !== undefined;
    const isRoot = segments.length === 0;
    const places = alive.map(({ id, positions }) => `${id}:${positions.join()}`);
    const stateKey = `${hasExample} ${isRoot} ${places.join(" ")}`;
    if (visitedStates.has(stateKey)) return;
    visitedStates.add(stateKey);

    for (const slash of isRoot ? [true] : [false, true]) {
      if (!needed.every((progress) => endsHere(progress, slash))) continue;
      const ending = alive.filter((progress) => endsHere(progress, slash));
      const classKey = `${hasExample} ${ending.map(({ id }) => id).join()}`;
      if (givenClasses.has(classKey)) continue;
      givenClasses.add(classKey);
      const matching = ending.map(({ pattern }) => pattern);
      yield { matching, path: example && { segments: example, slash } };
    }

    // A required pattern that has no step left can take no further segment.
    if (needed.some(({ pattern, positions }) => positions[0] === pattern.steps.length)) return;
    const length = segments.length + Math.max(1, ...needed.map(segmentsToGo));
    const continuations = continuationsOf(alive, needed, encodedSlash, budget);
    stacks[length] ??= [];
    stacks[length].push({ segments, alive, continuations });
  }

  const start = patterns.map((pattern, id) => ({
    pattern,
    id,
    positions: skipStars(pattern, [0]),
  }));
  yield* visit([], start);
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

function segmentsToGo({ pattern, positions }: Progress): number {
  return pattern.steps.slice(positions.at(-1)).filter((step) => step !== STARS).length;
}

function endsHere({ pattern, positions }: Progress, slash: boolean): boolean {
  const { steps } = pattern;
  if (positions.at(-1) === steps.length) return pattern.slash === slash || steps.at(-1) === STARS;
  return slash && positions[0] === steps.length - 1 && takesEmptyEnd(pattern);
}

/** A `**` may take nothing, and makes every position before it redundant. */
function skipStars({ steps }: KnownTemplate, positions: readonly number[]): number[] {
  const all = new Set(positions);
  let floor = 0;
  for (const position of all) {
    if (steps[position] !== STARS) continue;
    all.add(position + 1);
    floor = Math.max(floor, position);
  }
  return [...all].filter((position) => position >= floor).sort((a, b) => a - b);
}

/** The patterns that are still alive after one more segment. */
function advance<T extends KnownTemplate>(
  alive: readonly Progress<T>[],
  segment: SegmentClass,
): Progress<T>[] {
  const next: Progress<T>[] = [];
  for (const { pattern, id, positions } of alive) {
    const moved = positions
      .filter((position) => takes(pattern.steps[position], segment))
      .map((position) => (pattern.steps[position] === STARS ? position : position + 1));
    if (moved.length > 0) next.push({ pattern, id, positions: skipStars(pattern, moved) });
  }
  return next;
}

function takes(step: KnownStep | undefined, segment: SegmentClass): boolean {
  if (step === undefined) return false;
  if (typeof step === "number") return true;
  return typeof step === "string" ? step === segment.text : segment.globs.has(step.key);
}

/** The classes of next segment that keep every `needed` pattern alive. */
function* continuationsOf(
  alive: readonly Progress[],
  needed: readonly Progress[],
  encodedSlash: boolean,
  budget: Budget,
): Generator<SegmentClass> {
  const literals = new Set<string>();
  const globs = new Map<string, KnownGlob>();
  for (const { pattern, positions } of alive) {
    for (const position of positions) {
      const step = pattern.steps[position];
      if (typeof step === "string") literals.add(step);
      else if (typeof step === "function") globs.set(step.key, step);
    }
  }
  const next = needed.flatMap(({ pattern, positions }) => positions.map((at) => pattern.steps[at]));
  const required = needed.flatMap(({ pattern, positions }) => {
    const step = pattern.steps[positions[0]!];
    return typeof step === "string" || typeof step === "function" ? [step] : [];
  });
  const choices = { literals, globs: [...globs.values()], required };
  if (required.length === 0) {
    // After a `**`, the segments that move a required pattern on give the shortest paths.
    for (const step of next) {
      if (typeof step !== "string" && typeof step !== "function") continue;
      const [first] = segmentClasses({ ...choices, required: [step] }, encodedSlash, budget);
      if (first) yield first;
    }
  }
  yield* segmentClasses(choices, encodedSlash, budget);
}
