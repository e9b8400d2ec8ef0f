// Divides all segments into the classes that some steps tell apart, with an example of each.
//
// The steps "new", {id:\d+} and {code:\w{2}} have five classes, for which "new", "1", "12", "aa" and
// "a" can stand. Cheap guesses come first, since a search often needs only one class. To be sure that
// none is missed, the globs' automata are then walked together. Each example is classed by the real
// globs, so an automaton that accepts too much can leave a doubt, but never a wrong example.

import { decodeSegment } from "#runtime/routing/path.js";
import type { KnownGlob } from "../../routing/mappings/template.js";
import { Automaton } from "./automaton.js";
import { subsetsOf } from "./subsets.js";
import { words } from "./words.js";
import type { Budget } from "../limits/budget.js";

/** The steps that could take the next segment of a path. Whole-segment wildcards are left out. */
export interface Choices {
  readonly literals: ReadonlySet<string>;
  /** With distinct keys. */
  readonly globs: readonly KnownGlob[];
  /** The steps that have to match. */
  readonly required: readonly (string | KnownGlob)[];
}

/** The segments that match just the same steps. */
export interface SegmentClass {
  /** One of them. There is none if the class could be neither shown to exist nor ruled out. */
  readonly text: string | undefined;
  /** The keys of the globs that they match. */
  readonly globs: ReadonlySet<string>;
}

/** What is tried for each wildcard, before any automaton is built. */
const FILLINGS = ["1", "a", "x", "12", "2024", "A"];

/** Every class of segment that matches the required steps. */
export function* segmentClasses(
  choices: Choices,
  encodedSlash: boolean,
  budget: Budget,
): Generator<SegmentClass> {
  const { globs, required } = choices;
  const isWanted = (text: string): boolean =>
    text !== "" &&
    decodeSegment(text.replaceAll("%", "%25"), encodedSlash) !== undefined &&
    required.every((step) => (typeof step === "string" ? step === text : step(text, [])));
  const classOf = (text: string): SegmentClass => {
    budget.spend(1 + globs.length);
    return { text, globs: new Set(globs.filter((glob) => glob(text, [])).map(({ key }) => key)) };
  };

  const fixed = required.find((step) => typeof step === "string");
  if (fixed !== undefined) {
    if (isWanted(fixed)) yield classOf(fixed);
    return;
  }

  const seen = new Set<string>();
  /** Notes a class by the keys of its globs, and says whether it is the first of its kind. */
  function noteIfNew(keys: Iterable<string>): boolean {
    const key = [...keys].join();
    if (seen.has(key)) return false;
    seen.add(key);
    return true;
  }
  function* newClasses(texts: Iterable<string>): Generator<SegmentClass> {
    for (const text of texts) {
      if (choices.literals.has(text) || !isWanted(text)) continue;
      const found = classOf(text);
      if (noteIfNew(found.globs)) yield found;
    }
  }

  yield* newClasses(guesses(choices));
  const literals = [...choices.literals].filter(isWanted);
  for (const literal of literals) yield classOf(literal);
  if (globs.length === 0 && seen.size > 0) return;

  const automata = globs.map((glob) => new Automaton(glob, budget));
  const isRequired = globs.map(({ key }) =>
    required.some((step) => (step as KnownGlob).key === key),
  );
  const acceptingSets = new Map<string, number[]>();
  for (const [text, states] of words(automata, isRequired, literals, encodedSlash, budget)) {
    const accepting = states.flatMap(({ accepts }, index) => (accepts ? index : []));
    if (isRequired.some((must, index) => must && !states[index]!.accepts)) continue;
    acceptingSets.set(accepting.join(), accepting);
    yield* newClasses([text]);
  }

  // Where an inexact automaton accepts, its glob may or may not match. Each combination for which
  // no example has turned up might still exist.
  for (const accepting of acceptingSets.values()) {
    const unsure = accepting.filter((index) => !automata[index]!.exact && !isRequired[index]);
    budget.spend(2 ** unsure.length);
    for (const dropped of subsetsOf(unsure)) {
      const kept = accepting.filter((index) => !dropped.includes(index));
      const keys = kept.map((index) => globs[index]!.key);
      if (noteIfNew(keys)) yield { text: undefined, globs: new Set(keys) };
    }
  }
}

/** Segments that are likely to match the required globs, and that read well in an example. */
function* guesses({ required }: Choices): Generator<string> {
  const shapes = required.filter((step) => typeof step !== "string");
  for (const filling of FILLINGS) {
    if (shapes.length === 0) yield filling;
    for (const { parts } of shapes) {
      yield parts.map((part) => (part.kind === "text" ? part.text : filling)).join("");
    }
  }
}
