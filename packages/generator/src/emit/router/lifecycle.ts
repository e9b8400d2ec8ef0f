// Lists the beans that have `@PostConstruct` or `@PreDestroy` methods, each after those that it needs:
//
//   lifecycle: manageBeans([
//     { type: Database, instance: getDatabase(), postConstruct: ["connect"], preDestroy: ["end"] },
//     { type: Cache, instance: getCache(), postConstruct: ["fill"] },
//   ])
import { type Bean, type Hooks, injectedInto } from "../../model/bean.js";
import { call, list, rows } from "../code/layout.js";
import type { Module } from "../code/module.js";
import { literal } from "../code/syntax.js";
import type { Wiring } from "./wiring.js";

/**
 * An expression for the router's `Lifecycle`, or undefined if no bean has hooks.
 *
 * @param used The beans that the router calls itself.
 */
export function emitLifecycle(
  beans: ReadonlyMap<string, Bean>,
  used: readonly string[],
  wiring: Wiring,
  module: Module,
): string | undefined {
  const all = [...beans.values()];
  if (!all.some(({ hooks }) => hooks)) return undefined;
  const askedFor = new Set([...used, ...all.flatMap(injectedInto).map(({ bean }) => bean)]);

  const entries = inOrderOfNeed(beans).flatMap(({ name, hooks }) => {
    if (hooks === undefined) return [];
    const aliases = all
      .filter((bean) => bean.kind === "alias" && bean.target === name)
      .map((alias) => alias.name);
    // A class that is asked for only by its interface is never made if a test replaces that.
    const names = askedFor.has(name) || aliases.length === 0 ? [name, ...aliases] : aliases;
    return names.map((one) => printEntry(wiring.bean(one), hooks, module));
  });
  return call(module.runtime("manageBeans"), rows("[]", entries));
}

function printEntry(instance: string, hooks: Hooks, module: Module): string {
  const fields = [`type: ${module.value(hooks.owner)}`, `instance: ${instance}`];
  for (const kind of ["postConstruct", "preDestroy"] as const) {
    if (hooks[kind].length > 0) fields.push(`${kind}: ${list(hooks[kind].map(literal))}`);
  }
  return `{ ${fields.join(", ")} }`;
}

/** Beans that do not need each other are in the order of their names. */
function inOrderOfNeed(beans: ReadonlyMap<string, Bean>): Bean[] {
  const ordered: Bean[] = [];
  const visited = new Set<string>();
  const visit = (name: string): void => {
    const bean = beans.get(name);
    if (bean === undefined || visited.has(name)) return;
    visited.add(name);
    if (bean.kind === "alias") visit(bean.target);
    else if (bean.kind === "supplied") bean.startsAfter?.forEach(visit);
    else for (const injected of injectedInto(bean)) visit(injected.bean);
    ordered.push(bean);
  };
  const withHooks = [...beans.values()].filter(({ hooks }) => hooks).map(({ name }) => name);
  withHooks.sort().forEach(visit);
  return ordered;
}
