// Finds the text that every match of a segment starts and ends with, looking into its regexes.
// Every match of {id:v1-\d+}.json starts with "v1-" and ends in ".json". Two globs whose ends
// disagree share no segment, which spares building their automata.

import type { Part } from "./pattern.js";
import { tokensOf } from "./regex.js";

/** A character that every match has in this place, or `undefined` for any other stretch of text. */
type Place = string | undefined;

/** Text that every match of a segment starts with, and that it ends with. Either may fall short. */
export function fixedEndsOf(parts: readonly Part[]): { head: string; tail: string } {
  const places = parts.flatMap((part): Place[] => {
    if (part.kind === "text") return [part.text];
    return part.kind === "variable" && part.regex ? placesOf(part.regex) : [undefined];
  });
  const first = places.indexOf(undefined);
  return {
    head: places.slice(0, first < 0 ? places.length : first).join(""),
    tail: places.slice(places.lastIndexOf(undefined) + 1).join(""),
  };
}

function placesOf(regex: string): Place[] {
  const places: Place[] = [];
  let depth = 0;
  for (const token of tokensOf(regex)) {
    if (token === "(") depth++;
    if (token === ")") depth--;
    if (token === "|" && depth === 0) return [undefined];
    if (token === "^" || token === "$") continue;
    // After a quantifier, the character before it is no longer sure to be there.
    if (/^[*+?{]$/.test(token)) places.pop();
    const isText = depth === 0 && /^(?:[\w~@=:,-]|\\[-.+$*()])$/.test(token);
    places.push(isText ? token.at(-1) : undefined);
  }
  return places;
}
