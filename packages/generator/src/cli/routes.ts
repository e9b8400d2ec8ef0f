// What `premap routes` prints: a table for people, or a list for programs.

import { printable } from "../diagnostics/excerpt.js";
import { describePosition, positionOf } from "../diagnostics/position.js";
import { relativePath } from "../model/paths.js";
import { describeCondition, describeConditions } from "../routing/mappings/route.js";
import { versioningOf } from "../routing/mappings/versions.js";
import { type ChainLink, guardsOf, type Plan, type PlannedRoute } from "../routing/plan.js";

const CONDITIONS = ["params", "headers", "consumes", "produces"] as const;

/** By path, so that the table reads the same however the files are arranged. */
function sorted(routes: readonly PlannedRoute[]): PlannedRoute[] {
  const key = ({ patterns, methods, handler }: PlannedRoute): string =>
    `${patterns[0]?.text}\0${methods.join()}\0${handler.id}`;
  return routes.toSorted((a, b) => (key(a) < key(b) ? -1 : 1));
}

/** Rises when `premap diff` can no longer read what an earlier version of premap wrote. */
export const ROUTES_FORMAT = 1;

/** The routes, and all else that read-base.ts needs to route as this revision does. */
export function routesAsJson(plans: readonly Plan[], cwd: string): object {
  const routers = plans.map(({ config, routes }) => ({
    router: relativePath(cwd, config.out),
    trailingSlash: config.trailingSlash,
    suffixes: config.suffixes,
    encodedSlash: config.encodedSlash,
    versioning: versioningOf(routes, config)?.settings,
  }));
  return { routesFormat: ROUTES_FORMAT, routers, routes: listRoutes(plans, cwd) };
}

function listRoutes(plans: readonly Plan[], cwd: string): object[] {
  return plans.flatMap(({ config, routes }) =>
    sorted(routes).map((route) => ({
      router: relativePath(cwd, config.out),
      handler: route.handler.id,
      method: route.methods,
      path: route.patterns.map(({ text }) => text),
      ...Object.fromEntries(CONDITIONS.map((key) => [key, route[key].map(describeCondition)])),
      ...(route.version && { version: route.version.text }),
      priority: route.priority,
      optionalBody: route.handler.optionalBody,
      interceptors: route.interceptors.map(({ bean, scope }) => ({
        name: bean,
        always: scope === undefined,
      })),
      guards: guardsOf(route).map(({ bean, scope }) => ({
        name: bean,
        always: scope === undefined,
        ...(scope && {
          path: scope.path.map(({ text }) => text),
          exclude: scope.exclude.map(({ text }) => text),
        }),
      })),
      permitAll: route.permitsAll,
      ...positionOf(route.handler.at, cwd),
    })),
  );
}

export function routesAsTable(plans: readonly Plan[], cwd: string): string {
  return plans
    .map(({ config, routes }) => {
      const rows = sorted(routes).flatMap((route) => {
        const conditions = describeConditions(route);
        const guards = guardsOf(route);
        if (guards.length > 0) conditions.push(`guards: ${describeChain(guards)}`);
        if (route.permitsAll) conditions.push("@PermitAll");
        // The whole chain is shown wherever the guards are not all of it.
        if (route.interceptors.length > guards.length)
          conditions.push(`interceptors: ${describeChain(route.interceptors)}`);
        const source = describePosition(route.handler.at, cwd).replace(/:\d+$/, "");
        const rest = [route.handler.id, source, conditions.join("; ")];
        return route.patterns.map(({ text }) =>
          [route.methods.join(",") || "ANY", text, ...rest].map(printable),
        );
      });
      const table = align([["METHOD", "PATH", "HANDLER", "SOURCE"], ...rows]);
      return plans.length > 1 ? `${relativePath(cwd, config.out)}\n${table}` : table;
    })
    .join("\n\n");
}

function describeChain(chain: readonly ChainLink[]): string {
  return chain.map(({ bean, scope }) => (scope ? `${bean} (some paths)` : bean)).join(" > ");
}

/** Pads the columns that the first row has. What follows them runs on to the end of its line. */
function align(rows: readonly (readonly string[])[]): string {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((width, row) => Math.max(width, (row[column]?.length ?? 0) + 2), 0),
  );
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join("")
        .trimEnd(),
    )
    .join("\n");
}
