import type { Miss, MissReason } from "./dispatcher.js";
import { GET, HEAD, METHODS, OPTIONS } from "./methods.js";

export function miss(reason: MissReason, status: number, detail: string): Miss {
  return { route: -1, reason, status, detail };
}

export function pathMiss(): Miss {
  return miss("path", 404, "No handler is mapped to this path.");
}

/** The answer when the mappings on a path, which name the methods `named`, serve other methods. */
export function methodMiss(method: string, named: number): Miss {
  const asks = method === "OPTIONS";
  const allowed = asks ? (named || OPTIONS - 1) | OPTIONS | (named & GET ? HEAD : 0) : named;
  return {
    ...miss("method", asks ? 200 : 405, `This path does not take the method ${method}.`),
    allow: METHODS.filter((_, position) => allowed & (1 << position)),
  };
}
