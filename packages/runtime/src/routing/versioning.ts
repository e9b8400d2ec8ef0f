// Routing by API version. Only a router with `versioning` imports this file.
//
// A request is first routed as if there were no versions, so a wrong path or method gets its usual
// answer. Then `withVersioning` refuses a version that is malformed, missing or not supported. That
// holds for every path, so it wraps the whole dispatcher, and the tree can still settle the mappings
// that have no version. `versionConditions` lets the selector choose among those that have one.

import {
  compareVersions,
  matchesVersion,
  parseVersion,
  takesVersion,
  type ApiVersion,
} from "./api-version.js";
import { conditions } from "./conditions.js";
import type { Dispatcher, Match, Miss, RoutingRequest } from "./dispatcher.js";
import { miss } from "./misses.js";
import { asRoutingRequest, queryOf, routingRequestOf } from "./request-of.js";
import type { Conditions } from "./select.js";
import type { Rules } from "./variant.js";

/** A router's `versioning`. Versions are spelt as they were written. */
export interface VersioningSettings {
  readonly header?: string | undefined;
  readonly param?: string | undefined;
  readonly default?: string | undefined;
  readonly required: boolean;
  /** Every version that a request may have, in rising order. */
  readonly supported: readonly string[];
}

/** The version that a request is routed by, or the 400 that it gets. */
export type VersionReading = { readonly version: ApiVersion | undefined } | Miss;

/** Reads requests' versions by a router's settings. */
export class Versioning {
  /** In lower case. */
  readonly header: string | undefined;
  private readonly supported: readonly ApiVersion[];
  /** A forward changes a request's target, which must not lose it its version. */
  private readonly sentInQuery = new WeakMap<RoutingRequest, string>();

  constructor(readonly settings: VersioningSettings) {
    this.header = settings.header?.toLowerCase();
    this.supported = settings.supported.map((text) => parseVersion(text)!);
  }

  read(request: RoutingRequest): VersionReading {
    const inHeader = this.header === undefined ? undefined : request.firstHeader(this.header);
    return this.interpret(inHeader ?? this.readQuery(request));
  }

  /** What it means that a request has sent some text as its version, or none. */
  interpret(sent: string | undefined): VersionReading {
    const text = sent ?? this.settings.default;
    if (text === undefined) {
      return this.settings.required ? this.refuse("is missing") : { version: undefined };
    }
    const version = parseVersion(text);
    if (version === undefined) return this.refuse("is malformed");
    const isSupported = this.supported.some((one) => compareVersions(one, version) === 0);
    return isSupported ? { version } : this.refuse("is not supported");
  }

  /** `request.parameter` will not do, since it also sees the fields of a form. */
  private readQuery(request: RoutingRequest): string | undefined {
    const { param } = this.settings;
    if (param === undefined) return undefined;
    const sent = queryOf(request.target).get(param);
    if (sent !== null) this.sentInQuery.set(request, sent);
    return sent ?? this.sentInQuery.get(request);
  }

  private refuse(problem: string): Miss {
    const { header, param, supported } = this.settings;
    const places = [header && `the header ${header}`, param && `the query parameter ${param}`];
    const place = places.filter(Boolean).join(" or ");
    const choices = supported.length > 0 ? ` Send one of ${supported.join(", ")} in ${place}.` : "";
    return miss("version", 400, `The API version ${problem}.${choices}`);
  }
}

/** Makes a dispatcher refuse the versions that the router does not take. */
export function withVersioning(dispatcher: Dispatcher, versioning: Versioning): Dispatcher {
  const { header } = versioning.settings;

  function resolve(request: RoutingRequest, maxAcceptEntries: number): Match | Miss {
    const found = dispatcher.resolve(request, maxAcceptEntries);
    if ("reason" in found && found.reason !== "version" && found.reason !== "tie") return found;
    const reading = versioning.read(request);
    const answer = "reason" in reading ? reading : found;
    const vary = header === undefined ? found.vary : [...(found.vary ?? []), header];
    return { ...answer, vary };
  }

  return {
    resolve,
    match(method, target, headers) {
      const found = resolve(routingRequestOf({ method, target, headers }), Infinity);
      return "reason" in found ? undefined : { handler: found.handler, variables: found.variables };
    },
  };
}

/** The usual conditions, and after them the version. */
export function versionConditions(versioning: Versioning): Conditions {
  return {
    admits(rules, source, maxAcceptEntries) {
      const request = asRoutingRequest(source);
      if (!conditions.admits(rules, request, maxAcceptEntries)) return false;
      const reading = versioning.read(request);
      return "version" in reading && takesVersion(rules.version, reading.version);
    },

    narrow(all, source, maxAcceptEntries) {
      const request = asRoutingRequest(source);
      const narrowed = conditions.narrow(all, request, maxAcceptEntries);
      if ("reason" in narrowed) return narrowed;
      const reading = versioning.read(request);
      if ("reason" in reading) return reading;

      const { version } = reading;
      const candidates = narrowed.candidates.filter(({ rules }) =>
        matchesVersion(rules.version, version),
      );
      if (candidates.length === 0) {
        return miss("version", 404, "No handler is mapped to this path in this API version.");
      }
      const checkWinner = (rules: Rules): Miss | undefined =>
        takesVersion(rules.version, version)
          ? undefined
          : miss("version", 400, "The handler for this request does not take this API version.");
      return { ...narrowed, candidates, version, checkWinner };
    },
  };
}
