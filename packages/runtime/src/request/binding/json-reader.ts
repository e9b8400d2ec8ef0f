// Parses JSON within a limit on nesting: `[{"a":[]}]` is three levels deep.
//
// The text decides what is too deep, but scanning it is slow. So a text of ordinary size is parsed first,
// and is scanned only if its value looks too deep or it does not parse. A long text is scanned first,
// since megabytes of brackets take a second to parse.
import { HttpMessageNotReadableException } from "../../http/errors.js";
import { type Fields, tooDeep } from "./check.js";

const LONGEST_UNSCANNED = 256 * 1024;
/** How far `isDeeperThan` recurses, whatever the limit. */
const MAX_RECURSION = 256;

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const OPEN_BRACKET = 0x5b;
const CLOSE_BRACKET = 0x5d;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;

export function parseJson(text: string, maxDepth: number, what: string): unknown {
  const scansFirst = text.length > LONGEST_UNSCANNED;
  if (scansFirst) checkDepth(text, maxDepth);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (cause) {
    if (!scansFirst) checkDepth(text, maxDepth);
    const reason = (cause as Error).message;
    throw new HttpMessageNotReadableException(`${what} is not valid JSON: ${reason}.`, cause);
  }
  if (!scansFirst && isDeeperThan(value, Math.min(maxDepth, MAX_RECURSION)))
    checkDepth(text, maxDepth);
  return value;
}

/**
 * Parses JSON, but gives each number that is too large to be exact as the string of its digits:
 * `[1, 9007199254740993]` gives `[1, "9007199254740993"]`. Node 20 has no other way to see them.
 */
export function parseJsonKeepingDigits(text: string, maxDepth: number): unknown {
  // Quotes could make text valid that is not, such as a number in the place of a key.
  const value = parseJson(text, maxDepth, "The text");
  const token = /"|-?\d[\d.e+-]*/gi;
  let quoted = "";
  let copied = 0;
  for (let found = token.exec(text); found !== null; found = token.exec(text)) {
    if (found[0] === '"') {
      token.lastIndex = endOfString(text, found.index) + 1;
    } else if (Math.abs(Number(found[0])) > Number.MAX_SAFE_INTEGER) {
      quoted += `${text.slice(copied, found.index)}"${found[0].replace(/\.0+$/, "")}"`;
      copied = token.lastIndex;
    }
  }
  return copied === 0 ? value : JSON.parse(quoted + text.slice(copied));
}

/** It is this small so that it is inlined, and a primitive costs no call. */
function isDeeperThan(value: unknown, levels: number): boolean {
  return typeof value === "object" && value !== null && holdsDeeperThan(value, levels - 1);
}

function holdsDeeperThan(parent: object, levels: number): boolean {
  if (levels < 0) return true;
  if (Array.isArray(parent)) {
    for (let at = 0; at < parent.length; at++) if (isDeeperThan(parent[at], levels)) return true;
  } else {
    for (const key in parent) if (isDeeperThan((parent as Fields)[key], levels)) return true;
  }
  return false;
}

/** A text with too few opening brackets cannot be too deep, and counting them is cheap. */
function mayNestDeeper(text: string, limit: number): boolean {
  let count = 0;
  for (const bracket of "{[") {
    for (let at = text.indexOf(bracket); at >= 0; at = text.indexOf(bracket, at + 1)) {
      count++;
      if (count > limit) return true;
    }
  }
  return false;
}

function checkDepth(text: string, limit: number): void {
  if (!mayNestDeeper(text, limit)) return;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      at = endOfString(text, at);
    } else if (code === OPEN_BRACKET || code === OPEN_BRACE) {
      depth++;
      if (depth > limit) throw tooDeep(limit);
    } else if (code === CLOSE_BRACKET || code === CLOSE_BRACE) {
      depth--;
    }
  }
}

/** Where the string that opens at `start` has its closing quote, or the end of the text. */
function endOfString(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) return at;
    if (code === BACKSLASH) at++;
  }
  return text.length;
}
