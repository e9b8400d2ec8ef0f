import { tooDeep } from "../binding/check.js";
import { HttpMessageNotReadableException } from "../http/errors.js";

export function parseJson(text: string, maxDepth: number, what: string): unknown {
  if (mayNestDeeper(text, maxDepth) && nestsDeeper(text, maxDepth)) throw tooDeep(maxDepth);
  try {
    return JSON.parse(text);
  } catch (cause) {
    const reason = (cause as Error).message;
    throw new HttpMessageNotReadableException(`${what} is not valid JSON: ${reason}.`, cause);
  }
}

/** Most bodies have too few brackets to be too deep, and counting them is cheap. */
function mayNestDeeper(text: string, limit: number): boolean {
  let count = 0;
  for (let at = -1; count <= limit && (at = text.indexOf("{", at + 1)) >= 0;) count++;
  for (let at = -1; count <= limit && (at = text.indexOf("[", at + 1)) >= 0;) count++;
  return count > limit;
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
