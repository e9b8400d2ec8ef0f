import { UNSETTLED, ENTRY_SIZE, MAPPED, NO_PREFERRED } from "#runtime/routing/tables.js";
import { VARIABLE } from "#runtime/routing/template.js";
import type { Route } from "../mappings/route.js";
import type { RoutingOptions } from "../../model/mapping.js";
import type { Family } from "../variants/find-overlaps.js";
import { indexVariants } from "../variants/index-variants.js";
import type { RouteVariant } from "../variants/list-variants.js";
import { isCertain, settleVariants } from "./settle-variants.js";
import { append } from "../variants/step-map.js";
import { arityOf, keysOf, layOutTrie } from "./trie.js";

/** The name for each captured value. A `*` has none. */
export type ShapeNames = readonly (string | undefined)[];

/** The runtime's tables, with descriptions in place of functions. */
export interface TablePlan {
  readonly tree: readonly number[];
  readonly handlers: readonly string[];
  readonly texts: readonly string[];
  readonly shapes: readonly ShapeNames[];
  readonly arity: number;
  /** The variants that the selector has to know. With none, the router needs no selector. */
  readonly variants: readonly RouteVariant[];
}

/** Numbers values in the order in which they are first seen. */
class Pool<T> {
  readonly values: T[] = [];
  private readonly positions = new Map<string, number>();

  add(key: string, value: T): number {
    let position = this.positions.get(key);
    if (position === undefined) {
      position = this.values.push(value) - 1;
      this.positions.set(key, position);
    }
    return position;
  }
}

export function buildTables(routes: readonly Route[], options: RoutingOptions): TablePlan {
  const { variants, families } = indexVariants(routes, options);
  const favoured = settleVariants(variants, families);
  const settled = variants.map((variant) => (isCertain(variant) ? favoured[variant.id]! : 0));

  const byKey = new Map<string, RouteVariant[]>();
  for (const variant of variants) for (const key of keysOf(variant)) append(byKey, key, variant);
  const unsettledAt = (members: readonly RouteVariant[]): number =>
    members.reduce((all, { served }) => all | served, 0) &
    ~members.reduce((all, { id }) => all | settled[id]!, 0);

  // The selector needs all that could share a path with a unsettled variant, however indirectly.
  const involved = new Set<Family>();
  for (const members of byKey.values()) {
    if (unsettledAt(members) !== 0) for (const { id } of members) involved.add(families[id]!);
  }
  for (const family of involved) for (const other of family.overlaps) involved.add(other);
  const known = variants.filter(({ id }) => involved.has(families[id]!));
  const positions = new Map(known.map((variant, position) => [variant, position]));

  const texts = new Pool<string>();
  const shapes = new Pool<ShapeNames>();
  const shapeOf = (names: ShapeNames): number => shapes.add(names.join("/"), names);
  for (const variant of known) variant.shape = shapeOf(variant.variables.map(([name]) => name));

  let mostWilds = 0;
  const tree = layOutTrie([...byKey.keys()], (key) => {
    const members = byKey.get(key) ?? [];
    const arity = arityOf(key);
    mostWilds = Math.max(mostWilds, arity);
    const entries: number[] = [];
    const listed: number[] = [];
    let open = unsettledAt(members);
    let named = 0;
    for (const variant of members) {
      const position = positions.get(variant);
      if (position === undefined) named |= variant.rules.methods | MAPPED;
      else listed.push(position);
      const methods = favoured[variant.id]!;
      if (settled[variant.id] !== 0) {
        const { route, pattern, added } = variant;
        entries.push(methods, route, arity, shapeOf(wildNames(variant)));
        entries.push(texts.add(pattern, pattern), texts.add(added, added));
      } else if (methods !== 0) {
        entries.push(methods << UNSETTLED, ~position!, arity, 0, 0, 0);
        open &= ~methods;
      }
    }
    if (open !== 0) entries.push(open << UNSETTLED, NO_PREFERRED, 0, 0, 0, 0);
    return [entries.length / ENTRY_SIZE, named, listed.length, ...entries, ...listed];
  });

  return {
    tree,
    handlers: routes.map(({ handler }) => handler.id),
    texts: texts.values,
    shapes: shapes.values,
    arity: mostWilds,
    variants: known,
  };
}

/** The names of a plain variant's wild segments, up to the last that has one. */
function wildNames({ steps, variables }: RouteVariant): ShapeNames {
  const names: (string | undefined)[] = [];
  for (let index = 0, named = 0; named < variables.length; index++) {
    const step = steps[index];
    if (typeof step !== "string")
      names.push(step === VARIABLE ? variables[named++]![0] : undefined);
  }
  return names;
}
