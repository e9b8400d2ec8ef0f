import type { Dispatcher, HeaderSource, Match, Miss, RoutingRequest } from "./dispatcher.js";
import { methodMiss, miss, pathMiss } from "./misses.js";
import { decodePath, spellPath, type Path } from "./path.js";
import {
  ENTRY_ADDED,
  ENTRY_PATTERN,
  ENTRY_ROUTE,
  LEAF_NAMED,
  MAPPED,
  NO_PREFERRED,
  type Tables,
} from "./tables.js";
import { walkerOf } from "./walk.js";

/** The arguments of `router.match`. */
export interface Question {
  readonly method: string;
  readonly target: string;
  readonly headers: HeaderSource | undefined;
}

/** Applies the rules that the tree cannot. */
export interface Selector {
  /** Decides among the variants in some leaves. Gives nothing if none of them matches the path. */
  readonly select: (
    tables: Tables,
    leaves: readonly number[],
    path: Path,
    request: RoutingRequest | Question,
    maxAcceptEntries: number,
  ) => Match | Miss | undefined;
  /** Matches one variant, given the wild segments on the way to its leaf. */
  readonly tryPreferred: (
    tables: Tables,
    position: number,
    wilds: readonly string[],
    request: RoutingRequest | Question,
    maxAcceptEntries: number,
  ) => Match | undefined;
}

/** Joins tables to the code that walks them. Only tables with unsettled entries need a selector. */
export function dispatcherOf(tables: Tables, selector?: Selector): Dispatcher {
  const { tree, handlers, texts } = tables;
  const { walk, variablesOf, wildsOf } = walkerOf(tables);

  function settledMatch(entry: number, target: string): Match | undefined {
    const route = entry > 0 ? tree[entry + ENTRY_ROUTE]! : -1;
    if (route < 0) return undefined;
    const variables = variablesOf(entry, target);
    return (
      variables && {
        handler: handlers[route]!,
        variables,
        route,
        pattern: texts[tree[entry + ENTRY_PATTERN]!]!,
        added: texts[tree[entry + ENTRY_ADDED]!]!,
      }
    );
  }

  function resolveUnsettled(
    entry: number,
    request: RoutingRequest | Question,
    maxAcceptEntries: number,
  ): Match | Miss {
    const route = entry > 0 ? tree[entry + ENTRY_ROUTE]! : NO_PREFERRED;
    const wilds = route < 0 && route !== NO_PREFERRED ? wildsOf(entry, request.target) : undefined;
    return (
      (wilds && selector?.tryPreferred(tables, ~route, wilds, request, maxAcceptEntries)) ??
      resolveDecoded(request, maxAcceptEntries)
    );
  }

  /** The long way, for unusual spellings, unsettled paths, and the reason for a miss. */
  function resolveDecoded(
    request: RoutingRequest | Question,
    maxAcceptEntries: number,
  ): Match | Miss {
    const path = decodePath(request.target, tables.encodedSlash);
    if (typeof path === "string") return miss("target", 400, path);
    if (path.segments.includes("")) return pathMiss();

    const spelt = spellPath(path);
    const leaves: number[] = [];
    walk(spelt, request.method, false, leaves);
    // Mappings that share a path are all known to the selector, or all unknown to it.
    const found =
      selector?.select(tables, leaves, path, request, maxAcceptEntries) ??
      settledMatch(walk(spelt, request.method, false, undefined), spelt);
    if (found) return found;

    const named = leaves.reduce((all, leaf) => all | tree[leaf + LEAF_NAMED]!, 0);
    return named === 0 ? pathMiss() : methodMiss(request.method, named & ~MAPPED);
  }

  return {
    resolve(request, maxAcceptEntries) {
      const { target } = request;
      const entry = walk(target, request.method, true, undefined);
      return settledMatch(entry, target) ?? resolveUnsettled(entry, request, maxAcceptEntries);
    },
    match(method, target, headers) {
      const entry = walk(target, method, true, undefined);
      if (entry === 0) return undefined;
      const route = entry > 0 ? tree[entry + ENTRY_ROUTE]! : -1;
      if (route >= 0) {
        const variables = variablesOf(entry, target);
        return variables && { handler: handlers[route]!, variables };
      }
      const found = resolveUnsettled(entry, { method, target, headers }, Infinity);
      return "handler" in found
        ? { handler: found.handler, variables: found.variables }
        : undefined;
    },
  };
}
