// What `strictPaths` needs to know of the routes: which spellings of a path they ask for.
import type { Handler } from "../../model/application.js";
import type { Plan } from "../../routing/plan.js";
import { list, rows } from "../code/layout.js";
import { literal } from "../code/syntax.js";

/** The properties of the runtime's `Definition` that say so. Most routers have none. */
export function emitPathSpellings({ routes, config }: Plan): string[] {
  const parts: string[] = [];
  const matrixRoutes = routes.flatMap(({ handler }, index) => {
    const variables = matrixPathVariables(handler);
    if (variables === "all") return [`${index}: "all"`];
    return variables.length === 0 ? [] : [`${index}: ${list(variables.map(literal))}`];
  });
  if (matrixRoutes.length > 0) parts.push(`matrixVariables: ${rows("{}", matrixRoutes)}`);
  if (config.suffixes === true) parts.push("takesAnySuffix: true");
  return parts;
}

/** The path variables whose segments a handler, or a model method before it, reads matrix variables from. */
function matrixPathVariables(handler: Handler): string[] | "all" {
  const variables = new Set<string>();
  for (const { parameters } of [handler, ...handler.controller.modelMethods]) {
    for (const parameter of parameters) {
      if (parameter.kind !== "text" && parameter.kind !== "all") continue;
      if (parameter.source !== "matrix") continue;
      if (parameter.pathVar === undefined) return "all";
      variables.add(parameter.pathVar);
    }
  }
  return [...variables];
}
