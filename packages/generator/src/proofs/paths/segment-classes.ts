import { decodeSegment } from "#runtime/routing/path.js";
import type { KnownGlob } from "../../routing/mappings/template.js";
import { Automaton, type State } from "./automaton.js";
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

/** What examples are made of, best first. */
const READABLE = "abcdefghijklmnopqrstuvwxyz1234567890ABCDEFGHIJKLMNOPQRSTUVWXYZ-_.~!$&'()*+,=:@é";
const FILLINGS = ["1", "a", "x", "12", "2024", "A"];
/** NUL, the slashes and the surrogates each lie between two of these. */
const FIXED_CUTS = [1, 0x2f, 0x30, 0x5c, 0x5d, 0xd800, 0xe000, 0x10000, 0x110000];
/** How many words may reach one state of automata that cannot be trusted to be exact. */
const TRIES_PER_STATE = 24;

/** Every class of segment, the easy ones first: automata are built only if those are not enough. */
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
  const isNew = (keys: Iterable<string>): boolean => seen.size < seen.add([...keys].join()).size;
  function* fresh(texts: Iterable<string>): Generator<SegmentClass> {
    for (const text of texts) {
      if (choices.literals.has(text) || !isWanted(text)) continue;
      const found = classOf(text);
      if (isNew(found.globs)) yield found;
    }
  }

  yield* fresh(samples(choices));
  const literals = [...choices.literals].filter(isWanted);
  for (const literal of literals) yield classOf(literal);
  if (globs.length === 0 && seen.size > 0) return;

  const automata = globs.map((glob) => new Automaton(glob, budget));
  const isRequired = globs.map(({ key }) =>
    required.some((step) => (step as KnownGlob).key === key),
  );
  const upperBounds = new Map<string, number[]>();
  for (const [text, states] of words(automata, isRequired, literals, encodedSlash, budget)) {
    const accepting = states.flatMap(({ accepts }, index) => (accepts ? index : []));
    if (isRequired.some((must, index) => must && !states[index]!.accepts)) continue;
    upperBounds.set(accepting.join(), accepting);
    yield* fresh([text]);
  }

  // Where an inexact automaton accepts, its glob may or may not match.
  for (const accepting of upperBounds.values()) {
    const open = accepting.filter((index) => !automata[index]!.exact && !isRequired[index]);
    budget.spend(2 ** open.length);
    for (let dropped = 0; dropped < 2 ** open.length; dropped++) {
      const keys = accepting
        .filter((index) => !open.includes(index) || !((dropped >> open.indexOf(index)) & 1))
        .map((index) => globs[index]!.key);
      if (isNew(keys)) yield { text: undefined, globs: new Set(keys) };
    }
  }
}

function* samples({ required }: Choices): Generator<string> {
  const shapes = required.filter((step) => typeof step !== "string");
  for (const filling of FILLINGS) {
    if (shapes.length === 0) yield filling;
    for (const { parts } of shapes) {
      yield parts.map((part) => (part.kind === "text" ? part.text : filling)).join("");
    }
  }
}

/** Shortest first, words that between them reach every joint state. None is among `literals`. */
function* words(
  automata: readonly Automaton[],
  isRequired: readonly boolean[],
  literals: readonly string[],
  encodedSlash: boolean,
  budget: Budget,
): Generator<[text: string, states: readonly State[]]> {
  const tries = automata.every(({ exact }) => exact) ? 1 : TRIES_PER_STATE;
  const visits = new Map<string, number>();
  // Many states cut the characters alike.
  const alphabets = new Map<string, number[]>();
  // `rivals` are the forbidden words that start with the text. While there are any, it is unique.
  const queue = [
    { text: "", states: automata.map(({ start }) => start), rivals: [".", "..", ...literals] },
  ];
  for (const { text, states, rivals } of queue) {
    const cuts = new Set(FIXED_CUTS);
    for (const state of states) for (const cut of state.cuts) cuts.add(cut);
    for (const rival of rivals) {
      const code = rival.codePointAt(text.length);
      if (code !== undefined) cuts.add(code).add(code + 1);
    }
    const cutsKey = [...cuts].join();
    const alphabet = alphabets.get(cutsKey) ?? charactersBetween(cuts, tries > 1, encodedSlash);
    alphabets.set(cutsKey, alphabet);
    for (const code of alphabet) {
      budget.spend(1 + automata.length + rivals.length / 8);
      const next = states.map((state, index) => automata[index]!.read(state, code));
      if (next.some(({ threads }, index) => isRequired[index] && threads.length === 0)) continue;
      const longer = text + String.fromCodePoint(code);
      const left = rivals.filter((rival) => rival.startsWith(longer));
      if (left.length === 0) {
        const key = next.map(({ id }) => id).join();
        const count = visits.get(key) ?? 0;
        if (count >= tries) continue;
        visits.set(key, count + 1);
      }
      queue.push({ text: longer, states: next, rivals: left });
      if (!left.includes(longer)) yield [longer, next];
    }
  }
}

/** One character, or two, for each stretch between cuts. The most readable come first. */
function charactersBetween(
  cuts: ReadonlySet<number>,
  two: boolean,
  encodedSlash: boolean,
): number[] {
  const sorted = [...cuts].filter((cut) => cut > 0).sort((a, b) => a - b);
  const readable = [...READABLE].map((character) => character.charCodeAt(0));
  const chosen = sorted.slice(0, -1).flatMap((low, index) => {
    const high = sorted[index + 1]!;
    const isSurrogate = low >= 0xd800 && low < 0xe000;
    if (isSurrogate || (!encodedSlash && (low === 0x2f || low === 0x5c))) return [];
    const good = readable.filter((code) => low <= code && code < high);
    return good.length > 0
      ? good.slice(0, two ? 2 : 1)
      : [low < 0x20 ? Math.min(high - 1, 0x20) : low];
  });
  const order = (code: number): number =>
    readable.includes(code)
      ? readable.indexOf(code)
      : readable.length + code + (code < 0x20 ? 0x100 : 0);
  return chosen.sort((a, b) => order(a) - order(b));
}
