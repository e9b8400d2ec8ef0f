import type { Dispatcher, HeaderSource, Match, Miss, RoutingRequest } from "./dispatcher.js";
import { methodBit } from "./methods.js";
import { methodMiss, miss, pathMiss } from "./misses.js";
import { decodePath, spellPath, type Path } from "./path.js";
import {
  CONTESTED,
  ENTRY_ADDED,
  ENTRY_PATTERN,
  ENTRY_ROUTE,
  LEAF_NAMED,
  MAPPED,
  type Tables,
} from "./tables.js";
import { variablesOf, walk } from "./walk.js";

/** The arguments of `router.match`. */
export interface Question {
  readonly method: string;
  readonly target: string;
  readonly headers: HeaderSource | undefined;
}

/** Decides among the forms in some leaves. Gives nothing if none of them matches the path. */
export type Selector = (
  tables: Tables,
  leaves: readonly number[],
  path: Path,
  request: RoutingRequest | Question,
  maxAcceptEntries: number,
) => Match | Miss | undefined;

/** Joins tables to the code that walks them. Only tables with contested entries need a selector. */
export function dispatcherOf(tables: Tables, select?: Selector): Dispatcher {
  const { tree, handlers } = tables;
  return {
    resolve(request, maxAcceptEntries) {
      const { target } = request;
      const method = methodBit(request.method);
      const entry = walk(tree, target, method | (method << CONTESTED), true, undefined);
      return (
        settledMatch(tables, entry, target) ??
        resolveDecoded(tables, select, request, maxAcceptEntries)
      );
    },
    match(method, target, headers) {
      const bit = methodBit(method);
      const entry = walk(tree, target, bit | (bit << CONTESTED), true, undefined);
      if (entry === 0) return undefined;
      const route = entry > 0 ? tree[entry + ENTRY_ROUTE]! : -1;
      if (route >= 0) {
        const variables = variablesOf(tables, entry, target);
        return variables && { handler: handlers[route]!, variables };
      }
      const found = resolveDecoded(tables, select, { method, target, headers }, Infinity);
      return "handler" in found
        ? { handler: found.handler, variables: found.variables }
        : undefined;
    },
  };
}

function settledMatch(tables: Tables, entry: number, target: string): Match | undefined {
  const { tree, texts } = tables;
  const route = entry > 0 ? tree[entry + ENTRY_ROUTE]! : -1;
  if (route < 0) return undefined;
  const variables = variablesOf(tables, entry, target);
  return (
    variables && {
      handler: tables.handlers[route]!,
      variables,
      route,
      pattern: texts[tree[entry + ENTRY_PATTERN]!]!,
      added: texts[tree[entry + ENTRY_ADDED]!]!,
    }
  );
}

/** The long way, for unusual spellings, contested paths, and the reason for a miss. */
function resolveDecoded(
  tables: Tables,
  select: Selector | undefined,
  request: RoutingRequest | Question,
  maxAcceptEntries: number,
): Match | Miss {
  const { tree } = tables;
  const path = decodePath(request.target, tables.encodedSlash);
  if (typeof path === "string") return miss("target", 400, path);
  if (path.segments.includes("")) return pathMiss();

  const spelt = spellPath(path);
  const leaves: number[] = [];
  walk(tree, spelt, 0, false, leaves);
  // Mappings that share a path are all known to the selector, or all unknown to it.
  const found =
    select?.(tables, leaves, path, request, maxAcceptEntries) ??
    settledMatch(tables, walk(tree, spelt, methodBit(request.method), false, undefined), spelt);
  if (found) return found;

  const named = leaves.reduce((all, leaf) => all | tree[leaf + LEAF_NAMED]!, 0);
  return named === 0 ? pathMiss() : methodMiss(request.method, named & ~MAPPED);
}
