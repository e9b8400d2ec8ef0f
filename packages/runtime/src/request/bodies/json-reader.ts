import { type Fields, tooDeep } from "../binding/check.js";
import { HttpMessageNotReadableException } from "../../http/errors.js";

/** A longer text is scanned before it is parsed, since megabytes of nesting take a second to parse. */
const LONGEST_UNSCANNED = 256 * 1024;
/** How far `reachesBelow` recurses, whatever the limit. */
const MAX_RECURSION = 256;

/** The text decides what is too deep. Scanning it is slow, so a value that is shallow spares that. */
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
  if (!scansFirst && reachesBelow(value, Math.min(maxDepth, MAX_RECURSION)))
    checkDepth(text, maxDepth);
  return value;
}

function reachesBelow(value: unknown, levels: number): boolean {
  return typeof value === "object" && value !== null && holdsBelow(value, levels - 1);
}

function holdsBelow(parent: object, levels: number): boolean {
  if (levels < 0) return true;
  if (Array.isArray(parent)) {
    for (let at = 0; at < parent.length; at++) if (reachesBelow(parent[at], levels)) return true;
  } else {
    for (const key in parent) if (reachesBelow((parent as Fields)[key], levels)) return true;
  }
  return false;
}

/** A text can be long and have too few brackets to be too deep, and counting them is cheap. */
function mayNestDeeper(text: string, limit: number): boolean {
  let count = 0;
  for (let at = -1; count <= limit && (at = text.indexOf("{", at + 1)) >= 0;) count++;
  for (let at = -1; count <= limit && (at = text.indexOf("[", at + 1)) >= 0;) count++;
  return count > limit;
}

function checkDepth(text: string, limit: number): void {
  if (!mayNestDeeper(text, limit)) return;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    let code = text.charCodeAt(at);
    if (code === 34) {
      while (++at < text.length && (code = text.charCodeAt(at)) !== 34) if (code === 92) at++;
    } else if (code === 91 || code === 123) {
      if (++depth > limit) throw tooDeep(limit);
    } else if (code === 93 || code === 125) {
      depth--;
    }
  }
}
