// The ways to read the text that follows a constraint tag. Each row of constraint-table.ts names one.
import { suggest } from "../diagnostics/suggest.js";
import { compileRegex } from "./patterns.js";

/** What is wrong with an argument. `why` follows the tag's name, as in "@minimum needs a number". */
export interface BadArgument {
  readonly why: string;
  readonly fix: string;
}

/** Gives the argument, what is wrong with it, or `undefined` if the tag is not meant as a constraint. */
export type ArgumentReader<Value> = (text: string, tag: string) => Value | BadArgument | undefined;

/** Whatever follows the first word is a comment. */
function firstWord(text: string): string {
  return text.split(/\s/, 1)[0] ?? "";
}

function toNumber(text: string): number {
  const word = firstWord(text);
  return word === "" ? NaN : Number(word.replaceAll("_", ""));
}

export const noArgument: ArgumentReader<true> = () => true;

export const aNumber: ArgumentReader<number> = (text, tag) => {
  const value = toNumber(text);
  if (Number.isFinite(value)) return value;
  return { why: "needs a number", fix: `Write it as in: @${tag} 1` };
};

/** `@uniqueItems false` is how JSON Schema tools switch a tag off. */
export const aSwitch: ArgumentReader<true> = (text) =>
  firstWord(text) === "false" ? undefined : true;

export const aPositiveNumber: ArgumentReader<number> = (text, tag) => {
  const value = toNumber(text);
  if (Number.isFinite(value) && value > 0) return value;
  return { why: "needs a number above 0", fix: `Write it as in: @${tag} 0.01` };
};

export const aCount: ArgumentReader<number> = (text, tag) => {
  const value = toNumber(text);
  if (Number.isSafeInteger(value) && value >= 0) return value;
  return { why: "needs a whole number of 0 or more", fix: `Write it as in: @${tag} 1` };
};

export const aRegex: ArgumentReader<string> = (text, tag) => {
  // Slashes around `^…` can only be meant as delimiters. Any others may be part of a path.
  const source = /^\/(\^.*)\/$/.exec(text)?.[1] ?? text;
  if (source !== "" && compileRegex(source) !== undefined) return source;
  return {
    why: "needs a valid regular expression",
    fix: `Write it without slashes or quotes: @${tag} ^[a-z]+$`,
  };
};

export function formatAmong(known: readonly string[]): ArgumentReader<string> {
  return (text) => {
    // With nothing after it, `@format` is Prettier's mark on a file.
    if (text === "") return undefined;
    const name = firstWord(text).replace(/^["']|["']$/g, "");
    if (known.includes(name)) return name;
    const meant = suggest(name, known);
    return {
      why: `does not know "${name}"`,
      fix: meant ? `Did you mean "${meant}"?` : `Use @pattern, or one of: ${known.join(", ")}.`,
    };
  };
}
