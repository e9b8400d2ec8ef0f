import { type Fields, tooDeep } from "../binding/check.js";
import { HttpMessageNotReadableException } from "../http/errors.js";

/** How far `reachesBelow` recurses, whatever the limit. */
const MAX_RECURSION = 256;

/** The text decides what is too deep. Scanning it is slow, so a value that is shallow spares that. */
export function parseJson(text: string, maxDepth: number, what: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (cause) {
    if (nestsDeeper(text, maxDepth)) throw tooDeep(maxDepth);
    const reason = (cause as Error).message;
    throw new HttpMessageNotReadableException(`${what} is not valid JSON: ${reason}.`, cause);
  }
  if (reachesBelow(value, Math.min(maxDepth, MAX_RECURSION)) && nestsDeeper(text, maxDepth))
    throw tooDeep(maxDepth);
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

function nestsDeeper(text: string, limit: number): boolean {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    let code = text.charCodeAt(at);
    if (code === 34) {
      while (++at < text.length && (code = text.charCodeAt(at)) !== 34) if (code === 92) at++;
    } else if (code === 91 || code === 123) {
      if (++depth > limit) return true;
    } else if (code === 93 || code === 125) {
      depth--;
    }
  }
  return false;
}
