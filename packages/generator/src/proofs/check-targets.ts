import type { Dispatcher, RoutingRequest } from "#runtime/routing/dispatcher.js";
import { encodeLocation } from "#runtime/http/encode-header.js";
import type { Report } from "../diagnostics/diagnostic.js";
import { unmappedTarget } from "../diagnostics/messages/mvc.js";
import { suggest } from "../diagnostics/suggest.js";
import type { Pattern } from "../routing/mappings/pattern.js";
import type { Responder } from "../model/application.js";
import { createDispatcher } from "../routing/tables/create-dispatcher.js";
import type { Plan, PlannedRoute } from "../routing/plan.js";

/** Files like these come from a static folder, which the generator cannot see. */
const STATIC_FILE = /\.(html?|css|m?js|txt|pdf|ico|png|jpe?g|gif|svg|webp)$/i;

/** Warns of redirects and forwards to where no mapping is. */
export function checkTargets({ application, routes, config }: Plan, report: Report): void {
  let dispatcher: Dispatcher | undefined;
  const refusal = (method: string, path: string): string | undefined => {
    if (path.includes("{"))
      return routes.some((route) => mayServe(route, method, path))
        ? undefined
        : `no mapping takes ${method} on such a path`;
    dispatcher ??= createDispatcher(routes, config);
    const found = dispatcher.resolve(requestFor(method, encodeLocation(path)), Infinity);
    const reason = "reason" in found ? found.reason : undefined;
    return reason === "method"
      ? `this path is not mapped for ${method}`
      : reason === "path" || reason === "target"
        ? "no mapping has this path"
        : undefined;
  };

  const check = ({ id, targets }: Responder, route?: PlannedRoute): void => {
    for (const target of targets) {
      const [, kind, url = ""] = /^(\w+):([^?#]*)/.exec(target.value) ?? [];
      if (/^([a-z][\w+.-]*:|\/\/)/i.test(url) || url === "" || STATIC_FILE.test(url)) continue;
      const methods =
        kind === "redirect"
          ? ["GET"]
          : route?.methods.length
            ? route.methods
            : ["GET", "POST", "PUT", "PATCH", "DELETE"];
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

/** For a target with variables, which could be filled with anything. When unsure: yes. */
function mayServe({ methods, patterns }: PlannedRoute, method: string, path: string): boolean {
  const wanted = path.split("/").filter(Boolean);
  const fits = ({ segments }: Pattern): boolean => {
    for (const [index, segment] of segments.entries()) {
      const text = wanted[index];
      if (segment.kind === "deep" || text?.startsWith("{*")) return true;
      if (
        text === undefined ||
        (segment.kind === "literal" &&
          !text.includes("{") &&
          text !== segment.text &&
          !text.startsWith(`${segment.text}.`))
      )
        return false;
    }
    return segments.length === wanted.length;
  };
  return (methods.length === 0 || methods.includes(method)) && patterns.some(fits);
}

function requestFor(method: string, target: string): RoutingRequest {
  const nothing = (): undefined => undefined;
  return {
    method,
    target,
    hasBody: false,
    formPending: false,
    header: nothing,
    firstHeader: nothing,
    parameter: nothing,
  };
}
