import { describePosition, positionOf } from "../diagnostics/position.js";
import { printable } from "../diagnostics/render-pretty.js";
import { describeCondition } from "../mapping/route.js";
import { relativePath } from "../model/paths.js";
import type { Plan, PlannedRoute } from "../plan/plan.js";

const CONDITIONS = ["params", "headers", "consumes", "produces"] as const;

/** By path, so that the table reads the same however the files are arranged. */
function sorted(routes: readonly PlannedRoute[]): PlannedRoute[] {
  const key = ({ patterns, methods, handler }: PlannedRoute): string =>
    `${patterns[0]?.text}\0${methods.join()}\0${handler.id}`;
  return routes.toSorted((a, b) => (key(a) < key(b) ? -1 : 1));
}

export function routesAsJson(plans: readonly Plan[], cwd: string): object[] {
  return plans.flatMap(({ config, routes }) =>
    sorted(routes).map((route) => ({
      router: relativePath(cwd, config.out),
      handler: route.handler.id,
      method: route.methods,
      path: route.patterns.map(({ text }) => text),
      ...Object.fromEntries(CONDITIONS.map((key) => [key, route[key].map(describeCondition)])),
      priority: route.priority,
      interceptors: route.interceptors.map(({ bean, scope }) => ({
        name: bean,
        always: scope === undefined,
      })),
      ...positionOf(route.handler.at, cwd),
    })),
  );
}

export function routesAsTable(plans: readonly Plan[], cwd: string): string {
  return plans
    .map(({ config, routes }) => {
      const rows = sorted(routes).flatMap((route) => {
        const conditions = CONDITIONS.filter((key) => route[key].length > 0).map(
          (key) => `${key}: ${route[key].map(describeCondition).join(", ")}`,
        );
        if (route.priority !== 0) conditions.push(`priority: ${route.priority}`);
        const chain = route.interceptors
          .map(({ bean, scope }) => (scope ? `${bean} (some paths)` : bean))
          .join(" > ");
        const rest = [
          route.handler.id,
          conditions.join("; "),
          chain,
          describePosition(route.handler.at, cwd).replace(/:\d+$/, ""),
        ];
        return route.patterns.map(({ text }) =>
          [route.methods.join(",") || "ANY", text, ...rest].map(printable),
        );
      });
      const table = align(
        ["METHOD", "PATH", "HANDLER", "CONDITIONS", "INTERCEPTORS", "SOURCE"],
        rows,
      );
      return plans.length > 1 ? `${relativePath(cwd, config.out)}\n${table}` : table;
    })
    .join("\n\n");
}

/** Columns that are empty in every row are left out. */
function align(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const widths = header.map((title, column) => {
    const widest = rows.reduce((width, row) => Math.max(width, row[column]?.length ?? 0), 0);
    return widest === 0 ? 0 : Math.max(widest, title.length) + 2;
  });
  return [header, ...rows]
    .map((row) =>
      row
        .map((cell, column) => (widths[column] ? cell.padEnd(widths[column]) : ""))
        .join("")
        .trimEnd(),
    )
    .join("\n");
}
