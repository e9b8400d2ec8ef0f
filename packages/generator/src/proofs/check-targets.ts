// Checks the targets of `redirect:` and `forward:` against the routes. "redirect:/pet" is reported if
// only /pets is mapped. A target with variables, such as /pets/{id}, could become many paths, so it is
// reported only if no pattern has its outline.

import type { Dispatcher } from "#runtime/routing/dispatcher.js";
import { routingRequestOf } from "#runtime/routing/request-of.js";
import { encodeLocation } from "#runtime/http/encode-header.js";
import type { Report } from "../diagnostics/diagnostic.js";
import { unmappedTarget } from "../diagnostics/messages/mvc.js";
import { suggest } from "../diagnostics/suggest.js";
import type { Pattern } from "../routing/mappings/pattern.js";
import type { HandlerMethod } from "../model/application.js";
import { createDispatcher } from "../routing/tables/create-dispatcher.js";
import type { Plan, PlannedRoute } from "../routing/plan.js";

/** Files like these come from a static folder, which the generator cannot see. */
const STATIC_FILE = /\.(html?|css|m?js|txt|pdf|ico|png|jpe?g|gif|svg|webp)$/i;

/** A URL with a scheme or a host. */
const OTHER_SITE = /^([a-z][\w+.-]*:|\/\/)/i;

/** Warns of redirects and forwards to where no mapping is. */
export function checkTargets({ application, routes, config }: Plan, report: Report): void {
  let dispatcher: Dispatcher | undefined;
  /** Why no mapping takes a request, if none does. Conditions are not held against it. */
  const refusal = (method: string, path: string): string | undefined => {
    if (path.includes("{")) {
      const isServed = routes.some((route) => mayServe(route, method, path));
      return isServed ? undefined : `no mapping takes ${method} on such a path`;
    }
    dispatcher ??= createDispatcher(routes, config);
    const request = routingRequestOf({ method, target: encodeLocation(path), headers: undefined });
    const found = dispatcher.resolve(request, Infinity);
    if (!("reason" in found)) return undefined;
    if (found.reason === "method") return `this path is not mapped for ${method}`;
    if (found.reason === "path" || found.reason === "target") return "no mapping has this path";
    return undefined;
  };

  const check = ({ id, targets }: HandlerMethod, route?: PlannedRoute): void => {
    for (const target of targets) {
      const [, kind, url = ""] = /^(\w+):([^?#]*)/.exec(target.value) ?? [];
      if (url === "" || OTHER_SITE.test(url) || STATIC_FILE.test(url)) continue;
      const methods = kind === "redirect" ? ["GET"] : forwardedMethods(route);
      const paths = url.startsWith("/")
        ? [url]
        : (route?.patterns.flatMap((pattern) => resolveAgainst(pattern, url) ?? []) ?? []);
      const refusals = paths.flatMap((path) => methods.map((method) => refusal(method, path)));
      const [why] = refusals;
      if (why === undefined || refusals.includes(undefined)) continue;
      const meant = suggest(
        url,
        routes
          .flatMap(({ patterns }) => patterns.map(({ text }) => text))
          .filter((text) => text !== url),
      );
      report(unmappedTarget(target, id, why, meant));
    }
  };
  for (const route of routes) check(route.handler, route);
  const controllers = new Set(application.handlers.map(({ controller }) => controller));
  const recoveries = [...controllers].flatMap((controller) => [
    ...controller.exceptionHandlers,
    ...controller.adviceHandlers,
  ]);
  for (const handler of new Set(recoveries)) check(handler);
}

/** A forward keeps the method of its request. */
function forwardedMethods(route: PlannedRoute | undefined): readonly string[] {
  return route?.methods.length ? route.methods : ["GET", "POST", "PUT", "PATCH", "DELETE"];
}

/** A relative target as a path. Nothing if the pattern's depth is not fixed. */
function resolveAgainst({ segments, slash }: Pattern, url: string): string | undefined {
  if (segments.some(({ kind }) => kind === "deep")) return undefined;
  const path = segments
    .slice(0, slash ? undefined : -1)
    .map(({ kind, text }) => (kind === "literal" ? text : "{_}"));
  for (const segment of url.split("/")) {
    if (segment === "..") path.pop();
    else if (segment !== ".") path.push(segment);
  }
  return `/${path.join("/")}`;
}

/** For a target with variables, which could be filled with anything. In doubt, it says yes. */
function mayServe({ methods, patterns }: PlannedRoute, method: string, path: string): boolean {
  const wanted = path.split("/").filter(Boolean);
  const fits = ({ segments }: Pattern): boolean => {
    for (const [index, segment] of segments.entries()) {
      const text = wanted[index];
      if (segment.kind === "deep" || text?.startsWith("{*")) return true;
      if (text === undefined) return false;
      if (segment.kind !== "literal" || text.includes("{")) continue;
      // The router's options may allow a suffix.
      if (text !== segment.text && !text.startsWith(`${segment.text}.`)) return false;
    }
    return segments.length === wanted.length;
  };
  return (methods.length === 0 || methods.includes(method)) && patterns.some(fits);
}
