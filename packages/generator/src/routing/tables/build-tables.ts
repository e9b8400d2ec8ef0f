import { CONTESTED, ENTRY_SIZE, MAPPED, OPEN } from "#runtime/routing/tables.js";
import { VARIABLE } from "#runtime/routing/template.js";
import type { Route } from "../mappings/route.js";
import type { RoutingOptions } from "../../model/mapping.js";
import type { Family } from "./find-overlaps.js";
import { indexForms } from "./index-forms.js";
import type { RouteForm } from "./list-forms.js";
import { isCertain, settleForms } from "./settle-forms.js";
import { append } from "./step-map.js";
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
  /** The forms that the selector has to know. With none, the router needs no selector. */
  readonly forms: readonly RouteForm[];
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
  const { forms, families } = indexForms(routes, options);
  const favoured = settleForms(forms, families);
  const settled = forms.map((form) => (isCertain(form) ? favoured[form.id]! : 0));

  const byKey = new Map<string, RouteForm[]>();
  for (const form of forms) for (const key of keysOf(form)) append(byKey, key, form);
  const contestedAt = (members: readonly RouteForm[]): number =>
    members.reduce((all, { served }) => all | served, 0) &
    ~members.reduce((all, { id }) => all | settled[id]!, 0);

  // The selector needs all that could share a path with a contested form, however indirectly.
  const involved = new Set<Family>();
  for (const members of byKey.values()) {
    if (contestedAt(members) !== 0) for (const { id } of members) involved.add(families[id]!);
  }
  for (const family of involved) for (const other of family.overlaps) involved.add(other);
  const known = forms.filter(({ id }) => involved.has(families[id]!));
  const positions = new Map(known.map((form, position) => [form, position]));

  const texts = new Pool<string>();
  const shapes = new Pool<ShapeNames>();
  const shapeOf = (names: ShapeNames): number => shapes.add(names.join("/"), names);
  for (const form of known) form.shape = shapeOf(form.variables.map(([name]) => name));

  let mostWilds = 0;
  const tree = layOutTrie([...byKey.keys()], (key) => {
    const members = byKey.get(key) ?? [];
    const arity = arityOf(key);
    mostWilds = Math.max(mostWilds, arity);
    const entries: number[] = [];
    const listed: number[] = [];
    let open = contestedAt(members);
    let named = 0;
    for (const form of members) {
      const position = positions.get(form);
      if (position === undefined) named |= form.rules.methods | MAPPED;
      else listed.push(position);
      const methods = favoured[form.id]!;
      if (settled[form.id] !== 0) {
        const { route, pattern, added } = form;
        entries.push(methods, route, arity, shapeOf(wildNames(form)));
        entries.push(texts.add(pattern, pattern), texts.add(added, added));
      } else if (methods !== 0) {
        entries.push(methods << CONTESTED, ~position!, arity, 0, 0, 0);
        open &= ~methods;
      }
    }
    if (open !== 0) entries.push(open << CONTESTED, OPEN, 0, 0, 0, 0);
    return [entries.length / ENTRY_SIZE, named, listed.length, ...entries, ...listed];
  });

  return {
    tree,
    handlers: routes.map(({ handler }) => handler.id),
    texts: texts.values,
    shapes: shapes.values,
    arity: mostWilds,
    forms: known,
  };
}

/** The names of a plain form's wild segments, up to the last that has one. */
function wildNames({ steps, variables }: RouteForm): ShapeNames {
  const names: (string | undefined)[] = [];
  for (let index = 0, named = 0; named < variables.length; index++) {
    const step = steps[index];
    if (typeof step !== "string")
      names.push(step === VARIABLE ? variables[named++]![0] : undefined);
  }
  return names;
}
