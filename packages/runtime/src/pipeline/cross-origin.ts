// CORS. Before a page of another origin may send `PUT /pets/7`, its browser asks with `OPTIONS /pets/7`
// and `Access-Control-Request-Method: PUT`. `answerPreflight` answers that from the policy of the
// handler that the PUT would reach, and `checkRoute` holds the PUT itself to the same policy.
//
// The `cors` option's headers are staged earlier, in `arrive`. So a page can also read the answers
// that no handler gives: a filter's 401, a static file, or routing's 404.
import type { CorsOptions, CorsPolicy, OriginTest } from "../api/cors.js";
import type { Cors, DecoratedRoutes } from "../http/application.js";
import { CrossOriginException } from "../http/errors.js";
import type { Exchange, Slot } from "../http/exchange.js";
import { andThen } from "../http/promises.js";
import { removeHeaders, setHeader, vary } from "../http/response-headers.js";
import { CREDENTIALS_ALLOWED, isCrossOrigin } from "../http/same-origin.js";
import { isFromTrustedOrigin } from "../http/trusted-origins.js";
import { routingRequestOf } from "../routing/request-of.js";
import { allowsAny, combinePolicies, namesOrigin, policyOf } from "../http/cors-policy.js";

const DEFAULT_MAX_AGE_SECONDS = 1800;

const PREFLIGHT_HEADERS = [
  "Origin",
  "Access-Control-Request-Method",
  "Access-Control-Request-Headers",
];

const ADMITTING_HEADERS = [
  "access-control-allow-origin",
  "access-control-allow-credentials",
  "access-control-expose-headers",
];

/** A page of another origin that has sent a request. */
interface Caller {
  /** As it was sent. */
  readonly origin: string;
  /** Whether the `cors` option names it, or has a function of origins that accepts it. */
  accepted: boolean;
}

const CALLER: Slot<Caller> = {};

/** Holds a router's requests to its `cors` option and its handlers' `@CrossOrigin`. */
export class CrossOriginRules implements Cors {
  private readonly global: CorsPolicy | undefined;
  private readonly testOrigin: OriginTest | undefined;
  /** The policy of each route that has `@CrossOrigin`, combined with the global one. */
  private readonly policies = new Map<number, CorsPolicy>();
  private readonly routesFor: DecoratedRoutes["routesFor"] | undefined;

  constructor(options: CorsOptions | undefined, decorated: DecoratedRoutes | undefined) {
    this.global = options === undefined ? undefined : policyOf(options);
    this.testOrigin = typeof options?.origins === "function" ? options.origins : undefined;
    this.routesFor = decorated?.routesFor;
    for (const [route, own] of Object.entries(decorated?.policies ?? {}))
      this.policies.set(Number(route), combinePolicies(this.global ?? {}, own));
  }

  arrive(exchange: Exchange): void | Promise<void> {
    const { global, testOrigin } = this;
    if (global === undefined) return;
    vary(exchange, "Origin");
    const caller = callerOf(exchange);
    if (caller === undefined) return;
    return andThen(testOrigin?.(caller.origin) ?? false, (accepted) => {
      caller.accepted = accepted || isNamed(global, caller);
      if (preflightMethodOf(exchange) === undefined) admit(exchange, global, caller);
    });
  }

  checkRoute(exchange: Exchange, isForward: boolean): void {
    const own = this.policies.get(exchange.match.route);
    const policy = own ?? this.global;
    if (policy === undefined || (isForward && own === undefined)) return;
    if (own !== undefined) vary(exchange, "Origin");
    // With only the global policy, `arrive` has found the caller and staged the headers.
    const caller = own === undefined ? exchange.get(CALLER) : callerOf(exchange);
    if (caller === undefined) return;
    const reason = reasonToRefuse(policy, caller, exchange.method, []);
    if (reason !== undefined || own !== undefined) withdraw(exchange);
    if (reason === undefined) {
      if (own !== undefined) admit(exchange, own, caller);
    } else if (!isFromTrustedOrigin(exchange)) {
      // A trusted origin's forms count as the site's own, which no CORS policy has to name.
      throw new CrossOriginException(reason);
    }
  }

  answerPreflight(exchange: Exchange): boolean {
    const method = preflightMethodOf(exchange);
    if (method === undefined) return false;
    const candidates = this.candidatesFor(exchange, method);
    if (candidates === undefined) return false;
    for (const name of PREFLIGHT_HEADERS) vary(exchange, name);
    const caller = callerOf(exchange) as Caller;
    const headers =
      exchange
        .sentHeader("access-control-request-headers")
        ?.toLowerCase()
        .match(/[^\s,]+/g) ?? [];
    const reasons = candidates.map((policy) => reasonToRefuse(policy, caller, method, headers));
    const policy = candidates[reasons.indexOf(undefined)];
    if (policy === undefined)
      throw new CrossOriginException(
        reasons[0] ?? "Requests from other origins are not allowed here.",
      );
    admit(exchange, { ...policy, exposedHeaders: undefined }, caller);
    const methods = allowsAny(policy.methods) ? undefined : policy.methods;
    setHeader(exchange, "access-control-allow-methods", methods?.join(", ") ?? method);
    if (headers.length > 0) setHeader(exchange, "access-control-allow-headers", headers.join(", "));
    setHeader(exchange, "access-control-max-age", `${policy.maxAge ?? DEFAULT_MAX_AGE_SECONDS}`);
    return true;
  }

  /** The policies that the real request could meet. Undefined leaves the preflight to routing. */
  private candidatesFor(exchange: Exchange, method: string): CorsPolicy[] | undefined {
    const { global } = this;
    const { dispatcher, limits } = exchange.app;
    const routes = this.routesFor?.(exchange, method) ?? [];
    const policies = routes.flatMap((route) => this.policies.get(route) ?? global ?? []);
    if (policies.length > 0) return policies;
    if (global === undefined) {
      // An unknown path is a 404 as usual, and a handler for OPTIONS may do its own CORS.
      const found = dispatcher.resolve(exchange, limits.acceptEntries);
      return "reason" in found && found.status === 200 ? [] : undefined;
    }
    const real = routingRequestOf({ method, target: exchange.target, headers: undefined });
    const found = dispatcher.resolve(real, limits.acceptEntries);
    // Any other miss is about the parameters and headers, which the real request may well have.
    if (!("reason" in found) || !["target", "path", "method"].includes(found.reason))
      return [global];
    if (exchange.leavesToHost(found)) return undefined;
    // A request for an unknown path is let through, so that the page can read its 404.
    return [found.reason === "method" ? { ...global, methods: global.methods ?? [] } : global];
  }
}

/** The method that a preflight asks about. Other requests have none. */
function preflightMethodOf(exchange: Exchange): string | undefined {
  if (exchange.method !== "OPTIONS" || exchange.sentHeader("origin") === undefined)
    return undefined;
  return exchange.sentHeader("access-control-request-method");
}

function callerOf(exchange: Exchange): Caller | undefined {
  const origin = exchange.sentHeader("origin");
  if (origin === undefined) return undefined;
  const known = exchange.get(CALLER);
  if (known !== undefined) return known;
  if (preflightMethodOf(exchange) === undefined && !isCrossOrigin(exchange)) return undefined;
  return exchange.set(CALLER, { origin, accepted: false });
}

function isNamed(policy: CorsPolicy, { origin, accepted }: Caller): boolean {
  return accepted || namesOrigin(policy, origin.toLowerCase());
}

function allowsMethod({ methods }: CorsPolicy, method: string): boolean {
  if (methods === undefined || methods.includes("*")) return true;
  return methods.includes(method) || (method === "HEAD" && methods.includes("GET"));
}

/** Why a policy refuses a request, or nothing if it allows it. */
function reasonToRefuse(
  policy: CorsPolicy,
  caller: Caller,
  method: string,
  headers: readonly string[],
): string | undefined {
  if (!allowsAny(policy.origins) && !isNamed(policy, caller))
    return "Requests from this origin are not allowed.";
  if (!allowsMethod(policy, method)) return "This method is not allowed from other origins.";
  const header = allowsAny(policy.allowedHeaders)
    ? undefined
    : headers.find((name) => !policy.allowedHeaders?.includes(name));
  return header === undefined
    ? undefined
    : `The header ${header} is not allowed from other origins.`;
}

/** Lets the caller read the answer, if the policy allows its origin. */
function admit(exchange: Exchange, policy: CorsPolicy, caller: Caller): void {
  const named = isNamed(policy, caller);
  const anyOrigin = allowsAny(policy.origins);
  if (!named && !anyOrigin) return;
  // Two policies together can have both credentials and a lone star. The star then gets none.
  const credentials = named && policy.allowCredentials === true;
  const origin = anyOrigin && !credentials ? "*" : caller.origin;
  setHeader(exchange, "access-control-allow-origin", origin);
  if (credentials) {
    setHeader(exchange, "access-control-allow-credentials", "true");
    exchange.set(CREDENTIALS_ALLOWED, allowsMethod(policy, exchange.method));
  }
  if (policy.exposedHeaders?.length)
    setHeader(exchange, "access-control-expose-headers", policy.exposedHeaders.join(", "));
}

/** Undoes `admit`. */
function withdraw(exchange: Exchange): void {
  removeHeaders(exchange, (name) => ADMITTING_HEADERS.includes(name));
  exchange.set(CREDENTIALS_ALLOWED, false);
}
