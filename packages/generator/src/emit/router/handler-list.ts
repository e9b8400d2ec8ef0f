import { describeRoute } from "../../routing/mappings/route.js";
import type { PlannedRoute } from "../../routing/plan.js";
import type { Handlers } from "./handlers.js";
import type { Module } from "../code/module.js";
import { commentText } from "../code/syntax.js";

/** With more routes than this, making every handler at start-up takes noticeable time. */
const MOST_EAGER = 64;

/** An expression for every route's handler, in order. */
export function emitHandlerList(
  routes: readonly PlannedRoute[],
  handlers: Handlers,
  module: Module,
): string {
  const line = (route: PlannedRoute): string =>
    `// ${commentText(describeRoute(route))}\n${handlers.route(route)},\n`;
  const list = (some: readonly PlannedRoute[]): string => `[\n${some.map(line).join("")}]`;
  if (routes.length <= MOST_EAGER) return list(routes);

  const groups = runsOf(routes).map((run) => {
    const name = module.name(`handlersOf${run[0].handler.controller.name}`);
    // V8 skips a function that it has scanned once, but not an arrow.
    const declaration = `function ${name}(): ${module.runtimeType("Handler")}[] {\nreturn ${list(run)};\n}`;
    handlers.statements.push(declaration);
    return `[${run.length}, ${name}]`;
  });
  return `${module.runtime("deferred")}([${groups.join(", ")}])`;
}

type Run = [PlannedRoute, ...PlannedRoute[]];

/** Neighbouring routes of one controller. */
function runsOf(routes: readonly PlannedRoute[]): Run[] {
  const runs: Run[] = [];
  for (const route of routes) {
    const last = runs.at(-1);
    if (last?.[0].handler.controller === route.handler.controller) last.push(route);
    else runs.push([route]);
  }
  return runs;
}
