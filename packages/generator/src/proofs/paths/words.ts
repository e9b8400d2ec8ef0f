// Walks several automata together, breadth first, and gives a word for each joint state.
//
// There are over a million characters, but the automata treat long stretches of them alike. For \d+
// and [a-f0-9]+, the stretches that matter are the digits, the letters a to f, and those around them.
// The ends of the stretches are called cuts, and one character from between two cuts stands for all.

import type { Budget } from "../limits/budget.js";
import type { Automaton, State } from "./automaton.js";

const SPACE = 0x20;
const SLASH = 0x2f;
const BACKSLASH = 0x5c;

/** What examples are made of, best first. */
const READABLE = "abcdefghijklmnopqrstuvwxyz1234567890ABCDEFGHIJKLMNOPQRSTUVWXYZ-_.~!$&'()*+,=:@é";
/** NUL, the slashes and the surrogates each lie between two of these. */
const FIXED_CUTS = [
  1,
  SLASH,
  SLASH + 1,
  BACKSLASH,
  BACKSLASH + 1,
  0xd800,
  0xe000,
  0x10000,
  0x110000,
];
/** How many words may reach one state of automata that cannot be trusted to be exact. */
const TRIES_PER_STATE = 24;

/** Shortest first, words that between them reach every joint state. None is among `literals`. */
export function* words(
  automata: readonly Automaton[],
  isRequired: readonly boolean[],
  literals: readonly string[],
  encodedSlash: boolean,
  budget: Budget,
): Generator<[text: string, states: readonly State[]]> {
  // An inexact automaton may accept a word that its glob refuses, so several words are tried.
  const tries = automata.every(({ exact }) => exact) ? 1 : TRIES_PER_STATE;
  const visits = new Map<string, number>();
  // Many states cut the characters alike.
  const alphabets = new Map<string, number[]>();
  // `forbidden` has the words that may not be given and that start with the text. While there are
  // any, the text cannot stand for others in the same state, so it does not count as a visit.
  const queue = [
    { text: "", states: automata.map(({ start }) => start), forbidden: [".", "..", ...literals] },
  ];
  for (const { text, states, forbidden } of queue) {
    const cuts = new Set(FIXED_CUTS);
    for (const state of states) for (const cut of state.cuts) cuts.add(cut);
    for (const word of forbidden) {
      const code = word.codePointAt(text.length);
      if (code !== undefined) cuts.add(code).add(code + 1);
    }
    const cutsKey = [...cuts].join();
    const alphabet = alphabets.get(cutsKey) ?? charactersBetween(cuts, tries > 1, encodedSlash);
    alphabets.set(cutsKey, alphabet);
    for (const code of alphabet) {
      budget.spend(1 + automata.length + forbidden.length / 8);
      const next = states.map((state, index) => automata[index]!.read(state, code));
      if (next.some(({ threads }, index) => isRequired[index] && threads.length === 0)) continue;
      const longer = text + String.fromCodePoint(code);
      const stillForbidden = forbidden.filter((word) => word.startsWith(longer));
      if (stillForbidden.length === 0) {
        const key = next.map(({ id }) => id).join();
        const count = visits.get(key) ?? 0;
        if (count >= tries) continue;
        visits.set(key, count + 1);
      }
      queue.push({ text: longer, states: next, forbidden: stillForbidden });
      if (!stillForbidden.includes(longer)) yield [longer, next];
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
    if (isSurrogate || (!encodedSlash && (low === SLASH || low === BACKSLASH))) return [];
    const good = readable.filter((code) => low <= code && code < high);
    if (good.length > 0) return good.slice(0, two ? 2 : 1);
    // In a stretch that starts with control characters, a space is the least bad choice.
    return [low < SPACE ? Math.min(high - 1, SPACE) : low];
  });
  // Readable characters keep their order. The others follow, control characters after Latin-1.
  const order = (code: number): number => {
    if (readable.includes(code)) return readable.indexOf(code);
    return readable.length + code + (code < SPACE ? 0x100 : 0);
  };
  return chosen.sort((a, b) => order(a) - order(b));
}
