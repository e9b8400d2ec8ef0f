import {
  compareConditions,
  heldConsumes,
  heldProduces,
  OCTET_STREAM,
} from "#runtime/routing/condition-rules.js";
import type { Expression, Rank } from "#runtime/routing/variant.js";
import { type ParsedMediaType, parseMediaType } from "#runtime/routing/media-type.js";
import { methodBit, methodRank, servedMethods } from "#runtime/routing/methods.js";
import { type Candidate, compareRanks } from "#runtime/routing/ranking.js";
import type { Pattern, Segment } from "../../routing/mappings/pattern.js";
import { flagsOf, regexOf } from "../../routing/mappings/regex.js";
import type { Route } from "../../routing/mappings/route.js";
import type { RoutingOptions } from "../../model/mapping.js";
import { listVariants } from "../../routing/variants/list-variants.js";
import { conditionsOf } from "./plan-conditions.js";
import type { WireShadow } from "./support/table.js";

/** What is known of a call's request before its values are. */
export interface CallRequest {
  readonly method: string;
  readonly accept: string;
  readonly contentType: string | undefined;
  readonly hasBody: boolean;
}

interface Mapped {
  readonly route: Route;
  readonly pattern: Pattern;
}

interface Branch {
  /** By a literal segment's text, or by `/` for any other. */
  readonly children: Map<string, Branch>;
  readonly ends: Mapped[];
  /** The patterns that go on from here with a final `**`. */
  readonly open: Mapped[];
}

function newBranch(): Branch {
  return { children: new Map(), ends: [], open: [] };
}

/** Finds the patterns that win some requests of another, as `/pets/new` does of `/pets/{id}`. */
export class Shadows {
  private readonly root = newBranch();
  private readonly ranks = new Map<string, Rank>();

  constructor(routes: readonly Route[], options: RoutingOptions) {
    for (const { pattern, added, rank } of listVariants(routes, options))
      if (added === "") this.ranks.set(pattern, rank);
    for (const route of routes) for (const pattern of route.patterns) this.add({ route, pattern });
  }

  /**
   * Only those that surely take the request, so that no good call is refused.
   * @param ways The call with its body, and without if that may be left out.
   */
  of(route: Route, pattern: Pattern, ways: readonly CallRequest[]): WireShadow[] | undefined {
    const winners = ways.map((asked) => this.winners(route, pattern, asked));
    const shadows = [...new Set(winners.flat())].flatMap((shadow): WireShadow[] => {
      const won = ways.filter((_, at) => winners[at]!.includes(shadow));
      if (won.length === ways.length && shadow.route.consumes.length === 0)
        return [describeRival(shadow, [])];
      return won.map(({ contentType: value }) =>
        describeRival(shadow, [{ name: "content-type", value, negated: value === undefined }]),
      );
    });
    return shadows.length > 0 ? shadows : undefined;
  }

  /** Whether other mappings take such a request on all of a route's paths, whatever its values. */
  coverRoute(route: Route, asked: CallRequest): boolean {
    const shapeOf = ({ text }: Pattern): string => text.replace(/\{\w+/g, "{");
    return route.patterns.every((pattern) =>
      this.winners(route, pattern, asked).some(
        ({ route: { params, headers }, pattern: other }) =>
          params.length + headers.length === 0 && shapeOf(other) === shapeOf(pattern),
      ),
    );
  }

  /** The patterns that outrank a route's own, wherever their paths, params and headers hold. */
  private winners(route: Route, pattern: Pattern, asked: CallRequest): Mapped[] {
    const near = overlapping(this.root, pattern.segments);
    const own = new Set([
      pattern,
      ...near.flatMap((one) => (one.route === route ? one.pattern : [])),
    ]);
    const accept = [parseMediaType(asked.accept)!];
    const method = methodBit(asked.method);
    const mine = candidateOf(route, asked, accept);
    if (mine === undefined) return [];
    return near.filter(({ route: shadow, pattern: { text } }) => {
      const theirs = shadow !== route && candidateOf(shadow, asked, accept);
      if (!theirs) return false;
      const byConditions =
        compareConditions(theirs, mine, accept) ||
        methodRank(mine.rules.methods, method) - methodRank(theirs.rules.methods, method) ||
        route.priority - shadow.priority;
      // Of two mappings whose best patterns rank alike, the one with more that match wins.
      const winsTie = byConditions < 0 && shadow.patterns.length >= own.size;
      return [...own].every((other) => {
        const order = compareRanks(this.ranks.get(text)!, this.ranks.get(other.text)!);
        return order < 0 || (order === 0 && winsTie);
      });
    });
  }

  private add(mapped: Mapped): void {
    const { segments } = mapped.pattern;
    let branch = this.root;
    for (const [at, { kind, text }] of segments.entries()) {
      if (kind === "deep") return void (at === segments.length - 1 && branch.open.push(mapped));
      const step = kind === "literal" ? text : "/";
      const child = branch.children.get(step) ?? newBranch();
      branch.children.set(step, child);
      branch = child;
    }
    branch.ends.push(mapped);
  }
}

/** A route as ranking sees it, unless its methods, consumes or produces rule the request out. */
function candidateOf(
  route: Route,
  { method, contentType, hasBody }: CallRequest,
  accept: readonly ParsedMediaType[],
): Candidate | undefined {
  const methods = route.methods.reduce((all, name) => all | methodBit(name), 0);
  if (!(servedMethods(methods) & methodBit(method))) return undefined;
  const { optionalBody } = route.handler;
  const sent = contentType === undefined ? OCTET_STREAM : parseMediaType(contentType)!;
  const consumes = optionalBody && !hasBody ? [] : heldConsumes(route.consumes, sent);
  const produces = heldProduces(route.produces, accept);
  const rules = { ...route, methods, optionalBody };
  return consumes && produces && { rules, variants: [], consumes, produces };
}

function describeRival({ route, pattern }: Mapped, besides: readonly Expression[]): WireShadow {
  const { segments, slash } = pattern;
  const steps = segments.flatMap((segment): WireShadow["steps"] => {
    if (segment.kind !== "glob") return segment.kind === "literal" ? [segment.text] : [];
    const flags = flagsOf(segment.parts);
    return [[`^${regexOf(segment.parts, flags).source}$`, flags]];
  });
  const open = steps.length < segments.length || undefined;
  return {
    handler: route.handler.id,
    steps: slash && !open ? [...steps, ""] : steps,
    open,
    params: conditionsOf(route.params),
    headers: conditionsOf([...route.headers, ...besides]),
  };
}

/** The patterns that may share a path with `segments`. */
function overlapping(branch: Branch, segments: readonly Segment[]): Mapped[] {
  const [first, ...rest] = segments;
  const ends = first === undefined || first.kind === "deep" ? branch.ends : [];
  const children =
    first?.kind === "literal"
      ? [first.text, "/"].flatMap((step) => branch.children.get(step) ?? [])
      : [...(first ? branch.children.values() : [])];
  const below = children.flatMap((child) =>
    overlapping(child, first?.kind === "deep" ? segments : rest),
  );
  return [...branch.open, ...ends, ...below];
}
