// Turns routes into the tables that the runtime walks. The runtime's tables.ts has their layout.
//
// Each variant is filed under its keys in the tree, and each key becomes a leaf with entries for its
// methods. For GET /pets/{id} and PUT /pets/{id:\d+}, the key /pets/? gets two entries. The one for
// GET is settled, and names its route. The one for PUT names a preferred variant, whose regex the
// selector still has to check. A router with only settled entries needs no selector at all.

import { UNSETTLED, MAPPED, NO_PREFERRED } from "#runtime/routing/tables.js";
import { VARIABLE } from "#runtime/routing/template.js";
import { append } from "../../model/group-by.js";
import type { Route } from "../mappings/route.js";
import type { RoutingOptions } from "../../model/mapping.js";
import type { Family } from "../variants/find-overlaps.js";
import { indexVariants } from "../variants/index-variants.js";
import type { RouteVariant } from "../variants/list-variants.js";
import { isCertain, settleVariants } from "./settle-variants.js";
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

/** In the order of the runtime's ENTRY_ offsets. An unsettled entry leaves the last three 0. */
type Entry = [
  methods: number,
  route: number,
  arity: number,
  shape: number,
  pattern: number,
  added: number,
];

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
  const winningMethods = settleVariants(variants, families);

  const byKey = new Map<string, RouteVariant[]>();
  for (const variant of variants) {
    for (const key of keysOf(variant)) append(byKey, key, variant);
  }

  /** The methods that some variant of a leaf serves, and that no settled entry answers. */
  const unsettledMethods = (members: readonly RouteVariant[]): number => {
    let served = 0;
    let settled = 0;
    for (const variant of members) {
      served |= variant.served;
      if (isCertain(variant)) settled |= winningMethods[variant.id]!;
    }
    return served & ~settled;
  };

  const unsettled = [...byKey.values()].filter((members) => unsettledMethods(members) !== 0);
  const needed = connectedFamilies(unsettled.flat().map(({ id }) => families[id]!));
  const known = variants.filter(({ id }) => needed.has(families[id]!));
  const positions = new Map(known.map((variant, position) => [variant, position]));

  const texts = new Pool<string>();
  const shapes = new Pool<ShapeNames>();
  const textOf = (text: string): number => texts.add(text, text);
  const shapeOf = (names: ShapeNames): number => shapes.add(names.join("/"), names);
  for (const variant of known) variant.shape = shapeOf(variant.variables.map(([name]) => name));

  const entriesOf = (members: readonly RouteVariant[], arity: number): Entry[] => {
    const entries: Entry[] = [];
    let leftOver = unsettledMethods(members);
    for (const variant of members) {
      const methods = winningMethods[variant.id]!;
      if (methods === 0) continue;
      if (isCertain(variant)) {
        const { route, pattern, added } = variant;
        const shape = shapeOf(wildNames(variant));
        entries.push([methods, route, arity, shape, textOf(pattern), textOf(added)]);
      } else {
        entries.push([methods << UNSETTLED, ~positions.get(variant)!, arity, 0, 0, 0]);
        leftOver &= ~methods;
      }
    }
    if (leftOver !== 0) entries.push([leftOver << UNSETTLED, NO_PREFERRED, 0, 0, 0, 0]);
    return entries;
  };

  const leafOf = (key: string): number[] => {
    const members = byKey.get(key) ?? [];
    const entries = entriesOf(members, arityOf(key));
    const listed: number[] = [];
    let named = 0;
    for (const variant of members) {
      const position = positions.get(variant);
      if (position === undefined) named |= variant.rules.methods | MAPPED;
      else listed.push(position);
    }
    return [entries.length, named, listed.length].concat(...entries, listed);
  };

  const keys = [...byKey.keys()];
  return {
    tree: layOutTrie(keys, leafOf),
    handlers: routes.map(({ handler }) => handler.id),
    texts: texts.values,
    shapes: shapes.values,
    arity: keys.reduce((most, key) => Math.max(most, arityOf(key)), 0),
    variants: known,
  };
}

/** The selector has to know all that could share a path with these families, however indirectly. */
function connectedFamilies(families: readonly Family[]): Set<Family> {
  const connected = new Set(families);
  // The loop also visits the families that it adds.
  for (const family of connected) {
    for (const other of family.overlaps) connected.add(other);
  }
  return connected;
}

/** The names of a plain variant's wildcards, up to the last that has one. */
function wildNames({ steps, variables }: RouteVariant): ShapeNames {
  const names: (string | undefined)[] = [];
  let named = 0;
  for (const step of steps) {
    if (named === variables.length) break;
    if (step === VARIABLE) names.push(variables[named++]![0]);
    else if (typeof step !== "string") names.push(undefined);
  }
  return names;
}
