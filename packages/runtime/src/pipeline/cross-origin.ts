// CORS. Before a page of another origin may send `PUT /pets/7`, its browser asks with `OPTIONS /pets/7`
// and `Access-Control-Request-Method: PUT`. `answerPreflights` answers that from the policy of the
// handler that the PUT would reach, and `checkCrossOrigin` holds the PUT itself to the same policy.
import type { Layer } from "../http/application.js";
import { CrossOriginException } from "../http/errors.js";
import type { Exchange } from "../http/exchange.js";
import { setHeader, vary } from "../http/response-headers.js";
import { isCrossOrigin, ORIGIN_ALLOWED } from "../http/same-origin.js";
import type { RoutingRequest } from "../routing/dispatcher.js";

/** A handler's `@CrossOrigin`, merged with its class's. Origins and request headers are in lower case. */
export interface CorsPolicy {
  readonly origins: readonly string[];
  readonly methods: readonly string[];
  readonly allowedHeaders: readonly string[];
  readonly exposedHeaders: readonly string[];
  readonly allowCredentials: boolean;
  readonly maxAge: number;
}

/** No real origin is this long, and a longer one would make a pattern with several stars slow. */
const MAX_ORIGIN_LENGTH = 300;

const PREFLIGHT_HEADERS = [
  "Origin",
  "Access-Control-Request-Method",
  "Access-Control-Request-Headers",
];

function allowsOrigin({ origins }: CorsPolicy, origin: string): boolean {
  return origins.some((pattern) => {
    if (pattern === "*" || pattern === origin) return true;
    if (!pattern.includes("*") || origin.length >= MAX_ORIGIN_LENGTH) return false;
    // A star stands for part of a host name or a port, and never reaches past either.
    const source = pattern.replace(/[^\w*]/g, "\\$&").replace(/\*+/g, "[a-z\\d.-]+");
    return new RegExp(`^${source}$`).test(origin);
  });
}

/** Why a policy refuses a request, or nothing if it allows it. */
function reasonToRefuse(
  policy: CorsPolicy,
  origin: string,
  method: string,
  headers: readonly string[],
): string | undefined {
  if (!allowsOrigin(policy, origin.toLowerCase()))
    return "Requests from this origin are not allowed.";
  if (!policy.methods.includes(method) && !(method === "HEAD" && policy.methods.includes("GET")))
    return "This method is not allowed from other origins.";
  const header = policy.allowedHeaders.includes("*")
    ? undefined
    : headers.find((name) => !policy.allowedHeaders.includes(name));
  return header === undefined
    ? undefined
    : `The header ${header} is not allowed from other origins.`;
}

function admit(exchange: Exchange, policy: CorsPolicy, origin: string): void {
  setHeader(exchange, "access-control-allow-origin", policy.origins.includes("*") ? "*" : origin);
  if (policy.allowCredentials) setHeader(exchange, "access-control-allow-credentials", "true");
}

/** Refuses a request from an origin that the policy does not allow, and tells browsers of the rest. */
export function checkCrossOrigin(policy: CorsPolicy): Layer {
  return (handler) => (exchange) => {
    vary(exchange, "Origin");
    const origin = exchange.sentHeader("origin");
    if (origin !== undefined && isCrossOrigin(exchange)) {
      const reason = reasonToRefuse(policy, origin, exchange.method, []);
      if (reason !== undefined) throw new CrossOriginException(reason);
      admit(exchange, policy, origin);
      if (policy.exposedHeaders.length > 0)
        setHeader(exchange, "access-control-expose-headers", policy.exposedHeaders.join(", "));
      exchange.set(ORIGIN_ALLOWED, true);
    }
    return handler(exchange);
  };
}

/** Answers preflight requests from the policies of the routes that the real request could reach. */
export function answerPreflights(
  routesFor: (request: RoutingRequest, method: string) => readonly number[],
  policies: Readonly<Record<number, CorsPolicy>>,
): (exchange: Exchange, method: string) => boolean {
  return (exchange, method) => {
    const candidates = routesFor(exchange, method).flatMap((route) => policies[route] ?? []);
    if (candidates.length === 0) {
      // An unknown path is a 404 as usual, and a handler for OPTIONS may do its own CORS.
      const found = exchange.app.dispatcher.resolve(exchange, exchange.app.limits.acceptEntries);
      if (!("reason" in found) || found.status !== 200) return false;
    }
    for (const name of PREFLIGHT_HEADERS) vary(exchange, name);
    const origin = exchange.sentHeader("origin") ?? "";
    const headers =
      exchange
        .sentHeader("access-control-request-headers")
        ?.toLowerCase()
        .match(/[^\s,]+/g) ?? [];
    const reasons = candidates.map((policy) => reasonToRefuse(policy, origin, method, headers));
    const policy = candidates[reasons.indexOf(undefined)];
    if (policy === undefined)
      throw new CrossOriginException(
        reasons[0] ?? "Requests from other origins are not allowed here.",
      );
    admit(exchange, policy, origin);
    setHeader(exchange, "access-control-allow-methods", policy.methods.join(", "));
    if (headers.length > 0) setHeader(exchange, "access-control-allow-headers", headers.join(", "));
    setHeader(exchange, "access-control-max-age", `${policy.maxAge}`);
    return true;
  };
}
