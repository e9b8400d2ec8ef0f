// Matches a regex the way a backtracking engine does, and counts the steps. Unlike a clock, the count
// is the same on every machine, and it can be given up at a limit.
//
// Each function is told what has to match after it, and tries its own choices in turn until that
// succeeds. For /(a+)+b/ on "aaa", the loops split the letters in all four ways before they give up.

import type { Concatenation, Element, NoParent, Quantifier } from "refa";

export type Alternatives = readonly NoParent<Concatenation>[];

/** Whether the rest of the regex matches from a position. */
type Rest = (at: number) => boolean;

/** A lookbehind reads from right to left. */
type Direction = 1 | -1;

/** The steps that a match from the start of a text takes, or `Infinity` if they pass the limit. */
export function countSteps(regex: Alternatives, text: string, limit: number): number {
  const characters = [...text].map((character) => character.codePointAt(0)!);
  let steps = 0;

  function matchAny(all: Alternatives, at: number, direction: Direction, rest: Rest): boolean {
    return all.some(({ elements }) => {
      const from = (index: number, position: number): boolean => {
        const element = elements[direction === 1 ? index : elements.length - 1 - index];
        if (element === undefined) return rest(position);
        return matchOne(element, position, direction, (next) => from(index + 1, next));
      };
      return from(0, at);
    });
  }

  function matchOne(
    element: NoParent<Element>,
    at: number,
    direction: Direction,
    rest: Rest,
  ): boolean {
    // Claiming a match is the quickest way out of all the loops.
    if (++steps > limit) return true;
    switch (element.type) {
      case "CharacterClass": {
        const character = characters[direction === 1 ? at : at - 1];
        return character !== undefined && element.characters.has(character) && rest(at + direction);
      }
      case "Alternation":
        return matchAny(element.alternatives, at, direction, rest);
      case "Assertion": {
        const way = element.kind === "ahead" ? 1 : -1;
        return matchAny(element.alternatives, at, way, () => true) !== element.negate && rest(at);
      }
      case "Quantifier":
        return matchLoop(element, at, direction, rest);
      case "Unknown":
        // This is a back-reference. It has no choices of its own to try.
        return rest(at);
    }
  }

  function matchLoop(
    { alternatives, min, max, lazy }: NoParent<Quantifier>,
    start: number,
    direction: Direction,
    rest: Rest,
  ): boolean {
    const after = (rounds: number, at: number): boolean => {
      // As in JavaScript, an optional round that takes no text fails.
      const goRound = (): boolean =>
        rounds < max &&
        matchAny(
          alternatives,
          at,
          direction,
          (next) => (next !== at || rounds < min) && after(rounds + 1, next),
        );
      if (rounds < min) return goRound();
      return lazy ? rest(at) || goRound() : goRound() || rest(at);
    };
    return after(0, start);
  }

  matchAny(regex, 0, 1, () => true);
  return steps > limit ? Infinity : steps;
}
