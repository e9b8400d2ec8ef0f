// `premap explain`: routes one request with the real dispatcher, and says of every mapping on its
// path whether it wins, which condition it fails, or at which step of ranking it loses.

import type { HeaderSource, Match, Miss, RoutingRequest } from "#runtime/routing/dispatcher.js";
import { parseMediaType } from "#runtime/routing/media-type.js";
import { routingRequestOf } from "#runtime/routing/request-of.js";
import { describeFailure, describeTie, describeWin } from "../proofs/explain/describe-ranking.js";
import { traceRequest, type TracedRoute, type Trace } from "../proofs/explain/trace-request.js";
import { describeRoute, type Route } from "../routing/mappings/route.js";
import type { Location } from "../model/location.js";
import type { RoutingOptions } from "../model/mapping.js";
import { guardsOf, guardsPassed, type InterceptedRoute } from "../routing/plan.js";
import { createDispatcher } from "../routing/tables/create-dispatcher.js";
import { listVariants } from "../routing/variants/list-variants.js";

export interface ExplainedRequest {
  readonly method: string;
  readonly target: string;
  readonly headers?: HeaderSource;
  /** As with curl, a body is a URL-encoded form unless a Content-Type says otherwise. */
  readonly body?: string | undefined;
}

/** What became of one mapping on the request's path. */
export interface Verdict {
  readonly handler: string;
  /** The merged mapping. */
  readonly mapping: string;
  readonly place?: string;
  readonly outcome: "wins" | "ties" | "outranked" | "unmatched";
  /** The condition that does not hold, or the step of ranking that it loses on. */
  readonly step?: string;
  readonly reason?: string;
}

/** How a request is routed. It is plain data, fit for JSON. */
export interface Explanation {
  readonly method: string;
  readonly target: string;
  /** 200 where a handler is reached, whatever that handler then answers. */
  readonly status: number;
  readonly handler?: string;
  readonly variables?: Readonly<Record<string, string>>;
  /** The guards that this very request has to pass, in order. Given if the router has any. */
  readonly guards?: readonly string[];
  readonly permitAll?: boolean;
  /** Why no handler is reached. */
  readonly detail?: string;
  readonly allow?: readonly string[];
  /** Every mapping on the path, the most successful first. */
  readonly mappings: readonly Verdict[];
  readonly hints: readonly string[];
}

const OUTCOMES = ["wins", "ties", "outranked", "unmatched"];

/** Routes a request without running anything. `placeOf` spells where a handler is. */
export function explainRequest(
  routes: readonly (Route | InterceptedRoute)[],
  options: RoutingOptions,
  asked: ExplainedRequest,
  placeOf?: (at: Location) => string,
): Explanation {
  const request = requestWithBody(asked);
  const dispatcher = createDispatcher(routes, options);
  const answer = dispatcher.resolve(request, Infinity);
  const trace = traceRequest(routes, listVariants(routes, options), options, request);
  const mappings = trace.routes
    .map((traced): Verdict => {
      const { handler } = traced.route;
      const where = placeOf && { place: placeOf(handler.at) };
      const mapping = describeRoute(traced.route);
      return { handler: handler.id, mapping, ...where, ...verdictOn(traced, trace, answer) };
    })
    .sort((a, b) => OUTCOMES.indexOf(a.outcome) - OUTCOMES.indexOf(b.outcome));

  const { method, target } = asked;
  if (!("reason" in answer)) {
    const { handler, variables } = answer;
    const guards = explainGuards(routes, request, answer);
    return { method, target, status: 200, handler, variables, ...guards, mappings, hints: [] };
  }
  const { status, detail, allow, tied, reason } = answer;
  const hints: string[] = [];
  if (tied) {
    const tiedRoutes = trace.routes.filter(({ position }) => tied.includes(position));
    hints.push(describeTie(tiedRoutes, trace));
  }
  if (reason === "path") {
    for (const [other, advice] of respellings(target)) {
      const found = dispatcher.resolve({ ...request, target: other }, Infinity);
      if (!("reason" in found)) hints.push(`${other} would go to ${found.handler}. ${advice}`);
    }
  }
  return { method, target, status, detail, ...(allow && { allow }), mappings, hints };
}

function explainGuards(
  routes: readonly (Route | InterceptedRoute)[],
  request: RoutingRequest,
  match: Match,
): Pick<Explanation, "guards" | "permitAll"> {
  const intercepted = routes.filter((route) => "interceptors" in route);
  if (!intercepted.some((route) => route.permitsAll || guardsOf(route).length > 0)) return {};
  const route = intercepted[match.route]!;
  return { guards: guardsPassed(route, request, match), permitAll: route.permitsAll };
}

/** A body without a Content-Type gets the one that curl gives `-d`. */
function requestWithBody({ method, target, headers, body }: ExplainedRequest): RoutingRequest {
  const request = routingRequestOf({ method, target, headers });
  if (body === undefined) return request;
  const formType = "application/x-www-form-urlencoded";
  const contentType = request.firstHeader("content-type") ?? formType;
  const parsed = parseMediaType(contentType);
  const isForm = method === "POST" && `${parsed?.type}/${parsed?.subtype}` === formType;
  const form = new URLSearchParams(isForm ? body : "");
  const byDefault = (name: string): string | undefined =>
    name === "content-type" ? formType : undefined;
  return {
    ...request,
    hasBody: request.hasBody || body !== "",
    header: (name) => request.header(name) ?? byDefault(name),
    firstHeader: (name) => request.firstHeader(name) ?? byDefault(name),
    parameter: (name) => request.parameter(name) ?? form.get(name) ?? undefined,
  };
}

function verdictOn(
  traced: TracedRoute,
  trace: Trace,
  answer: Match | Miss,
): Pick<Verdict, "outcome" | "step" | "reason"> {
  if (traced.failed) {
    return {
      outcome: "unmatched",
      step: traced.failed,
      reason: describeFailure(traced, trace),
    };
  }
  if (traced.position === answer.route) return { outcome: "wins" };
  const { leaders } = trace;
  const top = leaders.reduce((a, b) => (b.rules.priority > a.rules.priority ? b : a));
  if (!leaders.includes(traced)) {
    const step = trace.decidingStep(top, traced)!;
    return { outcome: "outranked", step, reason: describeWin(top, traced, trace) };
  }
  if (top.rules.priority === traced.rules.priority) {
    if (!("reason" in answer) || answer.reason !== "version") return { outcome: "ties" };
    const own = traced.route.version!.text;
    const reason = `it ranks highest, but takes only the version ${own}; "${own}+" would take later ones too`;
    return { outcome: "unmatched", step: "version", reason };
  }
  const priorities = `${top.rules.priority} against ${traced.rules.priority}`;
  const reason = `ranking does not decide, and ${top.route.handler.id} has the higher priority (${priorities})`;
  return { outcome: "outranked", step: "priority", reason };
}

/** Targets that someone who gets a 404 may have meant, each with the rule that makes it differ. */
function respellings(target: string): [target: string, advice: string][] {
  const [, path = "", query = ""] = /^([^?#]*)(.*)$/s.exec(target)!;
  const others: [string, string][] = [
    [
      path.endsWith("/") ? path.slice(0, -1) : `${path}/`,
      "A trailing slash counts; see the option trailingSlash.",
    ],
    [path.replace(/\.[^./]*$/, ""), "An extension counts; see the option suffixes."],
    [path.toLowerCase(), "Paths are case-sensitive."],
    [path.replace(/\/{2,}/g, "/"), "An empty segment matches nothing."],
  ];
  return others
    .filter(([other]) => other !== path)
    .map(([other, advice]) => [other + query, advice]);
}

export function formatExplanation(explanation: Explanation): string {
  const {
    method,
    target,
    status,
    handler,
    variables = {},
    guards,
    permitAll,
    detail,
    allow,
    mappings,
    hints,
  } = explanation;
  const lines = [
    `${method} ${target} ${handler === undefined ? `gets ${status}` : `goes to ${handler}`}`,
  ];
  for (const [name, value] of Object.entries(variables))
    lines.push(`  ${name} = ${JSON.stringify(value)}`);
  if (guards)
    lines.push(`  Guards: ${guards.join(" > ") || (permitAll ? "none, by @PermitAll" : "none")}`);
  if (detail !== undefined) {
    lines.push(
      `  ${status === 200 ? "No handler names OPTIONS, so the router answers by itself." : detail}`,
    );
  }
  if (allow) lines.push(`  Allow: ${allow.join(", ")}`);

  if (mappings.length > 0) lines.push("", "Mappings on this path:");
  for (const { handler: name, mapping, place, outcome, step, reason } of mappings) {
    const verdict = {
      wins: "wins",
      ties: "ties",
      outranked: `loses on ${step}`,
      unmatched: `fails on ${step}`,
    }[outcome];
    lines.push("", `  ${name}${place === undefined ? "" : `  (${place})`}`, `    ${mapping}`);
    lines.push(`    ${verdict}${reason === undefined ? "" : `: ${reason}`}`);
  }
  for (const hint of hints) lines.push("", hint);
  return `${lines.join("\n")}\n`;
}
