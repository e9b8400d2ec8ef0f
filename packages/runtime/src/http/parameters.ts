// Request parameters, and the URL encoding that queries and forms share. The text
// `tag=a+b&tag=%C3%A9&all` gives the pairs ["tag", "a b", "tag", "é", "all", ""].
//
// `URLSearchParams` will not do: it knows only UTF-8, and hides a bad escape behind U+FFFD.
import { bytesOfLatin1, decodeBytes, unescapeBytes } from "./charset.js";
import { HttpMessageNotReadableException, LimitExceededException } from "./errors.js";

/** Names and values in turn, in the order sent. A flat list is the cheapest thing to build. */
export type Pairs = string[];

export function firstValue(pairs: readonly string[], name: string): string | undefined {
  for (let at = 0; at < pairs.length; at += 2) {
    if (pairs[at] === name) return pairs[at + 1];
  }
  return undefined;
}

export function allValues(pairs: readonly string[], name: string): string[] {
  const values: string[] = [];
  for (let at = 0; at < pairs.length; at += 2) {
    if (pairs[at] === name) values.push(pairs[at + 1] as string);
  }
  return values;
}

export function addPair(pairs: Pairs, name: string, value: string, limit: number): void {
  if (pairs.length >= limit * 2) {
    throw new LimitExceededException(400, "parameters", `There are more than ${limit} parameters`);
  }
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
          addPair(pairs, decoded, unescape(value, charset, `The parameter "${decoded}"`), limit);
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

function unescape(escaped: string, charset: string, what: string): string {
  const text = escaped.replaceAll("+", " ");
  if (charset === "utf-8") {
    try {
      return decodeURIComponent(text);
    } catch {
      // The slow path below names the cause.
    }
  }
  if (/%(?![\da-f]{2})/i.test(text)) {
    throw new HttpMessageNotReadableException(`${what} has a malformed percent escape.`);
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
