// Decides at build time whether an interceptor's paths cover a route.
//
// The scope /admin/** always covers /admin/users, and never /pets/{id}, so neither route needs a test
// at run time. It covers /{area}/list sometimes, so each request to that route is tested.

import { scopeTest } from "#runtime/routing/scope.js";
import { STARS } from "#runtime/routing/template.js";
import type { Report } from "../diagnostics/diagnostic.js";
import type { Located } from "../model/location.js";
import type { RoutingOptions } from "../model/mapping.js";
import { mayOverlap, outlinesOf } from "./variants/find-overlaps.js";
import { listVariants } from "./variants/list-variants.js";
import { parsePaths } from "./mappings/parse-mapping.js";
import { ROOT, type Pattern } from "./mappings/pattern.js";
import type { Route } from "./mappings/route.js";
import { templateOf, type KnownStep, type KnownTemplate } from "./mappings/template.js";

/** The paths that something applies to. With no `path`, that is all but the excluded ones. */
export interface Scope {
  readonly path: readonly Pattern[];
  readonly exclude: readonly Pattern[];
}

/** Fills placeholders and parses, reporting errors as for a mapping's paths. */
export function parseScope(
  declared: Readonly<Record<keyof Scope, readonly Located<string>[]>>,
  options: RoutingOptions,
  report: Report,
): Scope {
  const parse = (paths: readonly Located<string>[]): Pattern[] =>
    parsePaths(paths, options, report).map(({ value }) => value ?? ROOT);
  return { path: parse(declared.path), exclude: parse(declared.exclude) };
}

/** The test that a generated router would hold, for use at build time. */
export function compileScope({ path, exclude }: Scope): ReturnType<typeof scopeTest> {
  return scopeTest(path.map(templateOf), exclude.map(templateOf));
}

/** What the runtime's scope test would say of a route's requests. In doubt, it is "sometimes". */
export function scopeOf(
  route: Route,
  scope: Scope,
  options: RoutingOptions,
): "always" | "never" | "sometimes" {
  const outlines = (patterns: readonly Pattern[]): KnownTemplate[] =>
    patterns.map(templateOf).flatMap(outlinesOf);
  const slashless = ({ steps }: KnownTemplate): KnownTemplate => ({ steps, slash: false });
  const everywhere = scope.path.length === 0;
  const includes = outlines(scope.path).map(slashless);
  const excludes = outlines(scope.exclude);

  let always = true;
  let never = true;
  for (const pattern of route.patterns) {
    // A canonical path matches the pattern itself. A decoded one matches one of its variants.
    const canonical = outlines([pattern]);
    const spellings = listVariants([{ ...route, patterns: [pattern] }], options).flatMap(
      outlinesOf,
    );
    const isAllIncluded = everywhere || coverAll(includes, canonical.map(slashless));
    const isAnyIncluded = everywhere || meet(includes, spellings.map(slashless));
    if (!isAllIncluded || meet(excludes, canonical)) always = false;
    if (isAnyIncluded && !coverAll(excludes, canonical)) never = false;
  }
  if (always) return "always";
  return never ? "never" : "sometimes";
}

function meet(these: readonly KnownTemplate[], those: readonly KnownTemplate[]): boolean {
  return these.some((one) => those.some((other) => mayOverlap(one, other)));
}

function coverAll(outers: readonly KnownTemplate[], inners: readonly KnownTemplate[]): boolean {
  return inners.every((inner) => outers.some((outer) => covers(outer, inner)));
}

/** Whether `outer` surely matches every path that `inner` does. */
function covers(outer: KnownTemplate, inner: KnownTemplate): boolean {
  if (outer.steps.at(-1) !== STARS && outer.slash !== inner.slash) return false;
  // How many of the inner steps the outer ones so far can account for, in rising order.
  let counts = [0];
  for (const step of outer.steps) {
    const [least] = counts;
    if (least === undefined) return false;
    counts =
      step === STARS
        ? Array.from({ length: inner.steps.length - least + 1 }, (_, more) => least + more)
        : counts.filter((count) => coversStep(step, inner.steps[count])).map((count) => count + 1);
  }
  return counts.includes(inner.steps.length);
}

function coversStep(outer: KnownStep, inner: KnownStep | undefined): boolean {
  if (inner === undefined || inner === STARS) return false;
  if (typeof outer === "number") return true;
  if (typeof inner === "string")
    return typeof outer === "string" ? outer === inner : outer(inner, []);
  if (typeof outer === "string" || typeof inner === "number") return false;
  const hasOneStar =
    outer.pieces.length === 2 && outer.pieces.every((one) => typeof one === "string");
  return (
    outer.key === inner.key ||
    (hasOneStar && inner.prefix.startsWith(outer.prefix) && inner.suffix.endsWith(outer.suffix))
  );
}
