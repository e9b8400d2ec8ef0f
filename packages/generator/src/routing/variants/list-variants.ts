// Spells out each pattern's variants, and measures them for ranking.
//
// With `suffixes: [".do"]` and `trailingSlash: true`, /pets/{id} gives /pets/{id}.do, /pets/{id} and
// /pets/{id}/, in the order in which they are tried. All that follows works on variants, and needs
// to know nothing of those options.

import { candidateOf, type Candidate } from "#runtime/routing/candidates.js";
import type { Rank } from "#runtime/routing/pattern-rank.js";
import type { Rules, Variant } from "#runtime/routing/variant.js";
import { methodBit, servedMethods } from "#runtime/routing/methods.js";
import type { Part, Pattern, Segment } from "../mappings/pattern.js";
import type { Route } from "../mappings/route.js";
import { stepOf, type KnownStep } from "../mappings/template.js";
import type { RoutingOptions } from "../../model/mapping.js";

/** A variant, with what only the generator needs to know of it. */
export interface RouteVariant extends Variant {
  /** Its position among the router's variants. */
  readonly id: number;
  /** The text that is ranked. */
  readonly text: string;
  readonly steps: readonly KnownStep[];
  /** The methods that its mapping serves. */
  readonly served: number;
  /** Whether its mapping has no other pattern. */
  readonly isOnlyPattern: boolean;
  /** Its mapping as ranking sees it when no other variant matches, before conditions are checked. */
  readonly candidate: Candidate;
  /** It is 0 until the tables are built. */
  shape: number;
}

/** Every variant of every pattern, by route, then by pattern, then in the order to try them. */
export function listVariants(routes: readonly Route[], options: RoutingOptions): RouteVariant[] {
  const variants: RouteVariant[] = [];
  routes.forEach((route, position) => {
    const rules = rulesOf(route);
    const texts: string[] = [];
    for (const pattern of route.patterns) {
      // A `{*rest}` matches and ranks as `**`.
      const last = pattern.segments.at(-1);
      const rest = last?.kind === "deep" && last.name !== undefined;
      const ranked = rest ? `${pattern.text.slice(0, -last.text.length)}**` : pattern.text;
      const variables = variablesOf(pattern);
      for (const added of endingsOf(ranked, options)) {
        const text = ranked + added;
        if (!texts.includes(text)) texts.push(text);
        const steps = withSuffix(pattern, added).map(stepOf);
        const variant = {
          id: variants.length,
          route: position,
          rules,
          pattern: pattern.text,
          added,
          text,
          identity: texts.indexOf(text),
          rank: rankOf(text, steps),
          steps,
          slash: text.endsWith("/"),
          shape: 0,
          variables,
          rest,
          served: servedMethods(rules.methods),
          isOnlyPattern: route.patterns.length === 1,
        };
        variants.push(Object.assign(variant, { candidate: candidateOf(variant) }));
      }
    }
  });
  return variants;
}

function rulesOf(route: Route): Rules {
  const { priority, params, headers, consumes, produces, version } = route;
  const vary = headersReadBy(route);
  return {
    methods: route.methods.reduce((all, method) => all | methodBit(method), 0),
    priority,
    params,
    headers,
    consumes,
    produces,
    optionalBody: route.handler.optionalBody && consumes.length > 0,
    ...(version && { version }),
    ...(vary.length > 0 && { vary }),
  };
}

/** The request headers that have a say in whether a mapping matches, spelt as in `X-Api-Key`. */
function headersReadBy({ headers, consumes, produces }: Route): string[] {
  const names = new Set(headers.map(({ name }) => name));
  if (consumes.length > 0) names.add("content-type");
  if (produces.length > 0) names.add("accept");
  return [...names].map((name) => name.replace(/\b[a-z]/g, (first) => first.toUpperCase())).sort();
}

/** Each variable's name, and the position of its segment. */
function variablesOf({ segments }: Pattern): [string, number][] {
  const variables: [string, number][] = [];
  segments.forEach((segment, step) => {
    if (segment.kind === "deep" && segment.name !== undefined) variables.push([segment.name, step]);
    if (segment.kind !== "glob") return;
    for (const part of segment.parts)
      if (part.kind === "variable") variables.push([part.name, step]);
  });
  return variables;
}

/** What the options may add to a pattern, in the order to try it. */
function endingsOf(text: string, { suffixes, trailingSlash }: RoutingOptions): string[] {
  const endings: string[] = [];
  if (typeof suffixes !== "boolean") {
    endings.push(...new Set(suffixes.map((one) => (one.startsWith(".") ? one : `.${one}`))));
  } else if (suffixes && !text.includes(".")) {
    endings.push(".*");
  }
  endings.push("");
  // A final `**` takes a trailing slash as it is.
  if (trailingSlash && !text.endsWith("/") && !text.endsWith("/**")) endings.push("/");
  return endings;
}

/** The segments of a pattern's text with a suffix written after it. */
function withSuffix({ segments, slash }: Pattern, added: string): readonly Segment[] {
  if (added === "" || added === "/") return segments;
  const last = slash ? undefined : segments.at(-1);
  const parts: Part[] = [];
  if (last?.kind === "glob") parts.push(...last.parts);
  else if (last?.kind === "deep") parts.push({ kind: "any" });
  else if (last) parts.push({ kind: "text", text: last.text });

  // The suffix joins any text that the segment ends in. `.*` captures the extension without a name.
  const end = parts.at(-1);
  const before = end?.kind === "text" ? end.text : "";
  if (end?.kind === "text") parts.pop();
  parts.push({ kind: "text", text: before + (added === ".*" ? "." : added) });
  if (added === ".*") parts.push({ kind: "variable", name: "", regex: undefined });

  const text = (last?.text ?? "") + added;
  const widened: Segment =
    parts.length === 1 ? { kind: "literal", text } : { kind: "glob", text, parts };
  return [...(last ? segments.slice(0, -1) : segments), widened];
}

/** Counts over the text, regexes included, because Spring does. So `{y:\d{4}}` has two wildcards. */
function rankOf(text: string, steps: readonly KnownStep[]): Rank {
  if (steps.every((step) => typeof step === "string")) {
    return { kind: "literal", wildcards: 0, length: 0, stars: 0, braces: 0 };
  }
  let braces = 0;
  let stars = 0;
  let doubles = 0;
  for (const token of text.match(/\{|\*\*?/g) ?? []) {
    if (token === "{") braces++;
    else if (token === "*") stars++;
    else doubles++;
  }
  // The star of a final `.*` does not count.
  if (text.endsWith(".*")) stars--;

  let kind: Rank["kind"] = doubles > 0 ? "inner-stars" : "no-stars";
  if (text.endsWith("/**")) kind = text === "/**" ? "catch-all" : "final-stars";
  const { length } = text.replace(/\{.+?\}/gs, "#");
  return { kind, wildcards: braces + stars + 2 * doubles, length, stars, braces };
}
