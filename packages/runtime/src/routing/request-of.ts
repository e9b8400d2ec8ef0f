import type { MatchArguments } from "./dispatcher-of.js";
import type { HeaderSource, RoutingRequest } from "./dispatcher.js";

function valuesOf(headers: HeaderSource | undefined, name: string): readonly string[] {
  if (headers === undefined) return [];
  if (typeof headers.get === "function") {
    const value = headers.get(name);
    return value === null ? [] : [value];
  }
  return Object.entries(headers as Record<string, string | readonly string[] | undefined>).flatMap(
    ([key, value]) => (key.toLowerCase() === name ? (value ?? []) : []),
  );
}

export function queryOf(target: string): URLSearchParams {
  return new URLSearchParams(/^[^?#]*(\?[^#]*)/.exec(target)?.[1]);
}

/** `router.match` passes its arguments on as they are, until a condition needs a request. */
export function asRoutingRequest(source: RoutingRequest | MatchArguments): RoutingRequest {
  return "parameter" in source ? source : routingRequestOf(source);
}

/** Makes a request from the arguments of `router.match`. It has no body, so no form is pending. */
export function routingRequestOf({ method, target, headers }: MatchArguments): RoutingRequest {
  const firstHeader = (name: string): string | undefined => valuesOf(headers, name)[0];
  let query: URLSearchParams | undefined;
  return {
    method,
    target,
    hasBody:
      firstHeader("transfer-encoding") !== undefined || Number(firstHeader("content-length")) > 0,
    formPending: false,
    firstHeader,
    header(name) {
      const values = valuesOf(headers, name);
      return values.length === 0 ? undefined : values.join(", ");
    },
    parameter(name) {
      query ??= queryOf(target);
      return query.get(name) ?? undefined;
    },
  };
}
