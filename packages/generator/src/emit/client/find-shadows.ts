// Finds the mappings that would take a call away from its handler, so that the client can refuse it.
//
// The client fills /pets/{id} with whatever it is given. With the id "new", the request would go to
// the handler of /pets/new. That pattern is a shadow of /pets/{id}: it overlaps it, and outranks it
// wherever both match. A shadow may have params or headers, which the client checks for each call.
//
// Only a mapping that surely wins counts, so that no good call is refused.

import { type ApiVersion, matchesVersion } from "#runtime/routing/api-version.js";
import { type Candidate, candidatesOf } from "#runtime/routing/candidates.js";
import { heldConsumes, heldProduces, OCTET_STREAM } from "#runtime/routing/condition-rules.js";
import { parseMediaType } from "#runtime/routing/media-type.js";
import { methodBit } from "#runtime/routing/methods.js";
import { rankingFor } from "#runtime/routing/ranking.js";
import { STARS } from "#runtime/routing/template.js";
import type { Expression } from "#runtime/routing/variant.js";
import type { Versioning } from "#runtime/routing/versioning.js";
import { append } from "../../model/group-by.js";
import type { RoutingOptions } from "../../model/mapping.js";
import { subsetsOf } from "../../proofs/paths/subsets.js";
import type { Pattern } from "../../routing/mappings/pattern.js";
import { flagsOf, regexOf } from "../../routing/mappings/regex.js";
import type { Route } from "../../routing/mappings/route.js";
import type { KnownStep } from "../../routing/mappings/template.js";
import { versioningOf } from "../../routing/mappings/versions.js";
import { mayCauseCircle } from "../../routing/variants/compare-variants.js";
import { type Family, mayOverlap, outlinesOf } from "../../routing/variants/find-overlaps.js";
import { indexVariants } from "../../routing/variants/index-variants.js";
import type { RouteVariant } from "../../routing/variants/list-variants.js";
import { conditionsOf } from "./plan-conditions.js";
import type { WireShadow, WireStep } from "./support/table.js";

/** What is known of a call's request before its values are. */
export interface CallRequest {
  readonly method: string;
  readonly accept: string;
  readonly contentType: string | undefined;
  readonly hasBody: boolean;
  readonly version: ApiVersion | undefined;
}

/** With more patterns than this in doubt between two routes, neither counts as a shadow. */
const MOST_IN_DOUBT = 8;

export class Shadows {
  readonly versioning: Versioning | undefined;
  private readonly families: readonly Family[];
  private readonly variantsByRoute = new Map<Route, RouteVariant[]>();

  constructor(
    private readonly routes: readonly Route[],
    options: RoutingOptions,
  ) {
    const { variants, families } = indexVariants(routes, options);
    this.families = families;
    this.versioning = versioningOf(routes, options);
    for (const variant of variants.filter(hasNoSuffix)) {
      append(this.variantsByRoute, routes[variant.route]!, variant);
    }
  }

  /**
   * The shadows of one of a route's patterns, as the client's table holds them.
   * @param requests The call with its body, and without if that may be left out.
   */
  of(route: Route, pattern: Pattern, requests: readonly CallRequest[]): WireShadow[] | undefined {
    const own = this.variantOf(route, pattern);
    const byRequest = requests.map((request) => this.outranking(own, request));
    const shadows = [...new Set(byRequest.flat())].flatMap((other) => {
      const taken = requests.filter((_, index) => byRequest[index]!.includes(other));
      if (taken.length === requests.length && other.rules.consumes.length === 0) {
        return this.describe(other, own, []);
      }
      // It wins only with the Content-Type that the call was judged by.
      return taken.flatMap(({ contentType: value }) =>
        this.describe(other, own, [{ name: "content-type", value, negated: value === undefined }]),
      );
    });
    return shadows.length > 0 ? shadows : undefined;
  }

  /** Whether other mappings take such a request on all of a route's paths, whatever its values. */
  coverRoute(route: Route, request: CallRequest): boolean {
    return route.patterns.every((pattern) => {
      const own = this.variantOf(route, pattern);
      return this.outranking(own, request).some((other) => {
        const { params, headers } = other.rules;
        return params.length === 0 && headers.length === 0 && this.matchAlike(own, other);
      });
    });
  }

  private variantOf(route: Route, { text }: Pattern): RouteVariant {
    const variants = this.variantsByRoute.get(route)!;
    return variants.find(({ pattern, added }) => pattern === text && added === "")!;
  }

  private matchAlike(a: RouteVariant, b: RouteVariant): boolean {
    return this.families[a.id] === this.families[b.id];
  }

  /** The variants of other routes that outrank `own`, wherever their paths, params and headers hold. */
  private outranking(own: RouteVariant, request: CallRequest): RouteVariant[] {
    const method = methodBit(request.method);
    const neighbours = this.families[own.id]!.overlaps.flatMap(({ variants }) => variants)
      .filter((one) => hasNoSuffix(one) && one.served & method)
      .sort((a, b) => a.id - b.id);
    const others = neighbours.filter(({ route }) => route !== own.route);
    if (others.length === 0) return [];

    const compare = rankingFor({
      method,
      accept: [parseMediaType(request.accept)!],
      version: request.version,
    });
    const mayHaveCircle =
      neighbours.some(mayCauseCircle) && others.some(({ route }) => route !== others[0]!.route);
    return others.filter((other) => {
      // In a circle of three or more routes, a higher priority wins in spite of ranking.
      if (mayHaveCircle && own.rules.priority > other.rules.priority) return false;
      const cases = this.waysToMatch(own, other);
      if (cases === undefined) return false;
      return cases.every((matching) => {
        const [mine, theirs] = candidatesOf(matching).map((one) => withHeld(one, request));
        if (mine === undefined || theirs === undefined) return false;
        const order = compare(theirs, mine);
        return order < 0 || (order === 0 && other.rules.priority > own.rules.priority);
      });
    });
  }

  /**
   * Ranking counts all of a mapping's matching patterns, and which match depends on the call's values.
   * On a path that both variants match, this lists every set of their routes' variants that could
   * match, those of `own` first. It gives nothing if there are too many.
   */
  private waysToMatch(own: RouteVariant, other: RouteVariant): RouteVariant[][] | undefined {
    const familyOf = ({ id }: RouteVariant): Family => this.families[id]!;
    const sure = [familyOf(own), familyOf(other)];
    const variants = [own, other].flatMap(({ route }) =>
      this.variantsByRoute.get(this.routes[route]!)!,
    );
    const inDoubt = new Set(
      variants
        .filter(
          (one) => !sure.includes(familyOf(one)) && mayShare(one, own) && mayShare(one, other),
        )
        .map(familyOf),
    );
    if (inDoubt.size > MOST_IN_DOUBT) return undefined;
    return [...subsetsOf([...inDoubt])].map((some) => {
      const matching = [...sure, ...some];
      return variants.filter((one) => matching.includes(familyOf(one)));
    });
  }

  private describe(
    shadow: RouteVariant,
    own: RouteVariant,
    moreHeaders: readonly Expression[],
  ): WireShadow[] {
    const { params, headers } = shadow.rules;
    return outlinesOf(shadow)
      .filter((outline) => mayOverlap(outline, own))
      .map(({ steps, slash }) => ({
        handler: this.routes[shadow.route]!.handler.id,
        steps: steps.map(wireStepOf),
        slash: slash || undefined,
        params: conditionsOf(params),
        headers: conditionsOf([...headers, ...moreHeaders]),
      }));
  }
}

/** The client refuses a value that ends in a suffix, so variants with one are left aside. */
function hasNoSuffix({ added }: RouteVariant): boolean {
  return added === "" || added === "/";
}

function mayShare(a: RouteVariant, b: RouteVariant): boolean {
  return outlinesOf(a).some((one) => outlinesOf(b).some((other) => mayOverlap(one, other)));
}

/** A candidate with the entries that hold, unless its version, consumes or produces rule the request out. */
function withHeld(candidate: Candidate, request: CallRequest): Candidate | undefined {
  const { rules } = candidate;
  const { contentType, hasBody, accept, version } = request;
  if (!matchesVersion(rules.version, version)) return undefined;
  const sent = contentType === undefined ? OCTET_STREAM : parseMediaType(contentType)!;
  const consumes = rules.optionalBody && !hasBody ? [] : heldConsumes(rules.consumes, sent);
  const produces = heldProduces(rules.produces, [parseMediaType(accept)!]);
  return consumes && produces && { ...candidate, consumes, produces };
}

function wireStepOf(step: KnownStep): WireStep {
  if (typeof step === "string") return step;
  if (typeof step === "number") return step === STARS ? "**" : "*";
  const flags = flagsOf(step.parts);
  return [`^${regexOf(step.parts, flags).source}$`, flags];
}
