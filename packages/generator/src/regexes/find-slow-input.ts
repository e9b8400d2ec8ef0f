// Looks for a short text that keeps a regex busy for a long time.
//
// Such a text leads to a loop, repeats something that can be matched in several ways, and then fails.
// For /^id-(\d+)+$/ it is "id-", then many times "0", then "!". scslre names the characters that two
// loops can share. It does not look at alternatives, as in (\w|\d)+, so what each loop itself matches
// is tried too. A text counts only once the steps have been counted, so there are no false alarms.
//
// Quadratic time is let through: the usual regexes for an email address or a file name all have it.

import { createRequire } from "node:module";
import type * as Refa from "refa";
import type * as Scslre from "scslre";
import { type Alternatives, countSteps } from "./count-steps.js";

/** The text `before + repeated.repeat(times) + after`. */
export interface SlowInput {
  readonly before: string;
  readonly repeated: string;
  readonly times: number;
  readonly after: string;
  readonly growth: "exponential" | "polynomial";
}

/** A loop, by the text that leads to it and the texts that one round can take. */
interface Loop {
  readonly before: string;
  readonly rounds: readonly string[];
}

/** One of these is likely to make a match fail. */
const ENDINGS = ["!", "", "a", "0", " ", "@", "\n"];
const READABLE = "abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-_. ";

const REPEATS = 32;
const MOST_STEPS = 1_000_000;
/** Twice the text takes 4 times the steps if time is quadratic, and 8 times if it is cubic. */
const CUBIC_RATIO = 6;
/** A cubic regex takes more than this on `2 * REPEATS` characters. */
const FEWEST_CUBIC_STEPS = 30_000;

const found = new Map<string, SlowInput | undefined>();

export function findSlowInput(regex: RegExp): SlowInput | undefined {
  if (!mayBeSlow(regex.source)) return undefined;
  const key = String(regex);
  if (!found.has(key)) found.set(key, search(regex));
  return found.get(key);
}

/** A short text that a regex matches, leaving its lookarounds aside. */
export function sampleOf(regex: RegExp): string {
  return sampleAny(parse(regex));
}

/** It takes a repeated group or three loops. Most regexes have neither, and so load no library. */
function mayBeSlow(source: string): boolean {
  return /\)[*+{]/.test(source) || (source.match(/[*+]|,\d*\}/g) ?? []).length >= 3;
}

function search(regex: RegExp): SlowInput | undefined {
  try {
    const tree = parse(regex);
    const shared = sharedCharacters(regex);
    for (const { before, rounds } of loopsIn(tree, "")) {
      for (const repeated of new Set([...shared, ...rounds])) {
        const input = repeated === "" ? undefined : tryRepeating(tree, before, repeated);
        if (input) return input;
      }
    }
  } catch {
    // The regex is valid, but too large to follow or in a syntax that the libraries do not know.
  }
  return undefined;
}

function tryRepeating(tree: Alternatives, before: string, repeated: string): SlowInput | undefined {
  for (const after of ENDINGS) {
    const stepsFor = (times: number): number =>
      countSteps(tree, before + repeated.repeat(times) + after, MOST_STEPS);
    const steps = stepsFor(REPEATS);
    if (steps === Infinity) return { before, repeated, times: 50, after, growth: "exponential" };
    if (stepsFor(2 * REPEATS) > Math.max(CUBIC_RATIO * steps, FEWEST_CUBIC_STEPS))
      return { before, repeated, times: 5000, after, growth: "polynomial" };
  }
  return undefined;
}

function parse({ source, flags }: RegExp): Alternatives {
  const { JS } = createRequire(import.meta.url)("refa") as typeof Refa;
  const options = { backreferences: "unknown", simplify: false } as const;
  return JS.Parser.fromLiteral({ source, flags }).parse(options).expression.alternatives;
}

function sharedCharacters({ source, flags }: RegExp): string[] {
  const { analyse } = createRequire(import.meta.url)("scslre") as typeof Scslre;
  const options = { reportTypes: { Move: false }, assumeRejectingSuffix: true };
  return analyse({ source, flags }, options).reports.map(({ character }) => character.pick);
}

function* loopsIn(alternatives: Alternatives, start: string): Generator<Loop> {
  for (const { elements } of alternatives) {
    let before = start;
    for (const element of elements) {
      if (element.type === "Quantifier" && element.max > 1)
        yield { before, rounds: roundsOf(element.alternatives) };
      if ("alternatives" in element) yield* loopsIn(element.alternatives, before);
      before += sampleOne(element);
    }
  }
}

/** A text for each alternative. A loop around a group has those of the group. */
function roundsOf(alternatives: Alternatives): string[] {
  return alternatives.flatMap(({ elements }) => {
    const [only] = elements;
    const isGroup = elements.length === 1 && only?.type === "Alternation";
    return isGroup ? roundsOf(only.alternatives) : [elements.map(sampleOne).join("")];
  });
}

function sampleAny([first]: Alternatives): string {
  return first?.elements.map(sampleOne).join("") ?? "";
}

function sampleOne(element: Refa.NoParent<Refa.Element>): string {
  if (element.type === "Alternation") return sampleAny(element.alternatives);
  if (element.type === "Quantifier") return sampleAny(element.alternatives).repeat(element.min);
  if (element.type !== "CharacterClass") return "";
  const { characters } = element;
  const readable = [...READABLE].find((character) => characters.has(character.charCodeAt(0)));
  return readable ?? String.fromCodePoint(characters.ranges[0]?.min ?? 0);
}
