// Takes a request to its route by the cheapest of three ways that is sure to be right.
//
// 1. The walk ends at a settled entry, and that is the answer. Most requests go this way, such as
//    GET /pets/7 where only /pets/{id} and /pets/new are mapped.
// 2. The walk ends at an entry with a preferred variant, such as /pets/{id:\d+}, which wins if it
//    matches at all. The selector checks that one variant.
// 3. The path is decoded, and the selector matches and ranks every variant on it. This is the way
//    for unusual spellings, for patterns that only ranking tells apart, and for the reason of a miss.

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
export interface MatchArguments {
  readonly method: string;
  readonly target: string;
  readonly headers: HeaderSource | undefined;
}

/** Decides the requests that the tree alone cannot. */
export interface Selector {
  /** Decides among the variants in some leaves. Gives nothing if none of them matches the path. */
  readonly select: (
    tables: Tables,
    leaves: readonly number[],
    path: Path,
    request: RoutingRequest | MatchArguments,
    maxAcceptEntries: number,
  ) => Match | Miss | undefined;
  /** Matches a preferred variant, given the segments that wildcards took on the way to its leaf. */
  readonly tryPreferred: (
    tables: Tables,
    position: number,
    wilds: readonly string[],
    request: RoutingRequest | MatchArguments,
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
    request: RoutingRequest | MatchArguments,
    maxAcceptEntries: number,
  ): Match | Miss {
    const route = entry > 0 ? tree[entry + ENTRY_ROUTE]! : NO_PREFERRED;
    if (route < 0 && route !== NO_PREFERRED) {
      const preferred = ~route;
      const wilds = wildsOf(entry, request.target);
      const match =
        wilds && selector?.tryPreferred(tables, preferred, wilds, request, maxAcceptEntries);
      if (match) return match;
    }
    return resolveDecoded(request, maxAcceptEntries);
  }

  function resolveDecoded(
    request: RoutingRequest | MatchArguments,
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
    // This is `resolve` without the parts of a match, or the reason of a miss, that nobody reads.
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
