// Writes the list of every route's handler, in the order in which the dispatcher numbers the routes.
//
// A small router has a plain list, and its functions are at the top level. In a large one, making
// them all would slow the start, so each controller's are inside a function that runs on first use:
//
//   handlers: deferHandlers([[2, handlersOfPetController], [5, handlersOfVetController]])
import { describeRoute } from "../../routing/mappings/route.js";
import type { PlannedRoute } from "../../routing/plan.js";
import { block, call, list, rows } from "../code/layout.js";
import type { Module } from "../code/module.js";
import { pascalCase } from "../code/names.js";
import { commentText } from "../code/syntax.js";
import { routeFunction } from "./handler-function.js";
import type { Layers } from "./layers.js";

/** With more routes than this, making every handler at start-up takes noticeable time. */
const MOST_EAGER = 64;

export interface HandlerList {
  readonly expression: string;
  /** The functions that it needs at the top level of the module. */
  readonly outer: readonly string[];
  /** Those that it needs inside `createRouter`. */
  readonly inner: readonly string[];
}

export function emitHandlerList(
  routes: readonly PlannedRoute[],
  layers: Layers,
  module: Module,
): HandlerList {
  const write = (some: readonly PlannedRoute[]): { functions: string[]; handlers: string } => {
    const functions: string[] = [];
    const handlers = some.map((route) => {
      const { name, declaration } = routeFunction(route, module);
      functions.push(declaration);
      return `// ${commentText(describeRoute(route))}\n${layers.around(route, name)}`;
    });
    return { functions, handlers: rows("[]", handlers) };
  };

  if (routes.length <= MOST_EAGER) {
    const { functions, handlers } = write(routes);
    return { expression: handlers, outer: functions, inner: [] };
  }

  const inner: string[] = [];
  const groups = byController(routes).map((group) => {
    const name = module.name(`handlersOf${pascalCase(group[0].handler.controller.name)}`);
    const { functions, handlers } = write(group);
    const body = block([[`return ${handlers};`, ...functions].join("\n\n")]);
    // V8 skips a function that it has scanned once, but not an arrow.
    const declaration = `function ${name}(): ${module.runtimeType("Handler")}[] ${body}`;
    // It is laid out already, and formatting a thousand handlers would take most of a second.
    inner.push(`// prettier-ignore\n${declaration}`);
    return list([group.length, name]);
  });
  const expression = call(module.runtime("deferHandlers"), rows("[]", groups));
  return { expression, outer: [], inner };
}

type Group = [PlannedRoute, ...PlannedRoute[]];

/** Groups consecutive routes of one controller. */
function byController(routes: readonly PlannedRoute[]): Group[] {
  const groups: Group[] = [];
  for (const route of routes) {
    const last = groups.at(-1);
    if (last?.[0].handler.controller === route.handler.controller) last.push(route);
    else groups.push([route]);
  }
  return groups;
}
