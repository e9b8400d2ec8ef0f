// Request parameters, and the URL encoding that queries and forms share. The text
// `tag=a+b&tag=%C3%A9&all` gives the pairs ["tag", "a b", "tag", "é", "all", ""].
//
// `URLSearchParams` will not do: it knows only UTF-8, and hides bytes that are not of the charset
// behind U+FFFD. As there, a `%` that starts no escape stands for itself: `50%off` is "50%off".
import { bytesOfLatin1, decodeBytes, unescapeBytes } from "./charset.js";
import { HttpMessageNotReadableException, LimitExceededException } from "./errors.js";

/** Names and values in turn, in the order sent. A flat list is the cheapest thing to build. */
export type Pairs = string[];

/**
 * Starts the stand-in for a value that could not be decoded, and the reason follows it. No decoded text
 * can start so, because this is half of a surrogate pair.
 */
const UNDECODED = "\udfff";

/** Gives a value to whoever reads it. One that could not be decoded fails only a request that does. */
export function requireDecoded(value: string): string {
  if (!value.startsWith(UNDECODED)) return value;
  throw new HttpMessageNotReadableException(value.slice(UNDECODED.length));
}

export function firstValue(pairs: readonly string[], name: string): string | undefined {
  for (let at = 0; at < pairs.length; at += 2) {
    if (pairs[at] === name) return requireDecoded(pairs[at + 1] as string);
  }
  return undefined;
}

export function allValues(pairs: readonly string[], name: string): string[] {
  const values: string[] = [];
  for (let at = 0; at < pairs.length; at += 2) {
    if (pairs[at] === name) values.push(requireDecoded(pairs[at + 1] as string));
  }
  return values;
}

export function tooManyParameters(limit: number): Error {
  return new LimitExceededException(400, "parameters", `There are more than ${limit} parameters`);
}

export function addPair(pairs: Pairs, name: string, value: string, limit: number): void {
  if (pairs.length >= limit * 2) throw tooManyParameters(limit);
  pairs.push(name, value);
}

const AMPERSAND = 0x26;
const EQUALS = 0x3d;
const PERCENT = 0x25;
const PLUS = 0x2b;

/** Adds the pairs of URL-encoded `text`. Its escapes are bytes of `charset`. */
export function parsePairs(text: string, charset: string, limit: number, pairs: Pairs): Pairs {
  let start = 0;
  let equals = -1;
  let encoded = false;
  for (let at = 0; at <= text.length; at++) {
    // The end of the text ends a pair, as an ampersand does.
    const code = at < text.length ? text.charCodeAt(at) : AMPERSAND;
    if (code === EQUALS) {
      if (equals < 0) equals = at;
    } else if (code === PERCENT || code === PLUS) {
      encoded = true;
    } else if (code === AMPERSAND) {
      const hasName = at > start && equals !== start;
      if (hasName) {
        const name = text.slice(start, equals < 0 ? at : equals);
        const value = equals < 0 ? "" : text.slice(equals + 1, at);
        if (encoded) {
          const decoded = unescape(name, charset, "A parameter's name");
          addPair(pairs, decoded, unescapeValue(value, charset, decoded), limit);
        } else {
          addPair(pairs, name, value, limit);
        }
      }
      start = at + 1;
      equals = -1;
      encoded = false;
    }
  }
  return pairs;
}

function unescapeValue(escaped: string, charset: string, name: string): string {
  try {
    return unescape(escaped, charset, `The parameter "${name}"`);
  } catch (error) {
    if (error instanceof HttpMessageNotReadableException) return UNDECODED + error.message;
    throw error;
  }
}

function unescape(escaped: string, charset: string, what: string): string {
  const text = escaped.replaceAll("+", " ");
  if (charset === "utf-8") {
    try {
      return decodeURIComponent(text);
    } catch {
      // The slow path below keeps a stray `%`, or names the cause.
    }
  }
  // In GBK a character's second byte may be left as an ASCII letter, so those join the run.
  const run = /^utf-?16/i.test(charset) ? /(?:%[\da-f]{2})+/gi : /%[!-~]+/g;
  return text.replace(run, (escapes) =>
    decodeBytes(bytesOfLatin1(unescapeBytes(escapes)), charset, what),
  );
}

export function entriesOf(pairs: readonly string[]): [name: string, value: string][] {
  return Array.from(
    { length: pairs.length / 2 },
    (_, at) => pairs.slice(at * 2, at * 2 + 2) as [string, string],
  );
}
