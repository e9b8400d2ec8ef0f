import type { Miss, MissReason } from "./dispatcher.js";
import { GET, HEAD, OPTIONS, USUAL_METHODS, methodNames } from "./methods.js";

export function miss(reason: MissReason, status: number, detail: string): Miss {
  return { route: -1, reason, status, detail };
}

export function pathMiss(): Miss {
  return miss("path", 404, "No handler is mapped to this path.");
}

/** The answer when the mappings on a path, which name the methods `named`, serve other methods. */
export function methodMiss(method: string, named: number): Miss {
  const detail = `This path does not take the method ${method}.`;
  if (method !== "OPTIONS") return { ...miss("method", 405, detail), allow: methodNames(named) };

  // The router answers OPTIONS by itself, and lists the methods that are served without being named.
  let allowed = (named === 0 ? USUAL_METHODS : named) | OPTIONS;
  if (allowed & GET) allowed |= HEAD;
  return { ...miss("method", 200, detail), allow: methodNames(allowed) };
}
