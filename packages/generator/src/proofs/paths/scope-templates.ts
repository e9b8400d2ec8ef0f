// Restates the runtime's scope test as plain templates, which the search can divide paths by.
//
// The test looks at a request's canonical path, which lacks the suffix or slash that an option let
// through. The search looks at the path as it is sent. So for the variant /{page}.do, the exclusion
// /login becomes /login.do, and /help/** becomes /help.do and /help/**/{x}.
//
// Where that cannot be done exactly, the templates cover less than the test does, and never more. A
// proof that every request is covered then still holds. A proof that none is asks for the reverse.

import { matchStep, STAR, STARS, VARIABLE } from "#runtime/routing/template.js";
import type { Part, Pattern } from "../../routing/mappings/pattern.js";
import { looksAhead } from "../../routing/mappings/regex.js";
import {
  type KnownStep,
  type KnownTemplate,
  stepOf,
  templateOf,
} from "../../routing/mappings/template.js";
import type { Scope } from "../../routing/scope.js";
import { outlinesOf } from "../../routing/variants/find-overlaps.js";
import type { RouteVariant } from "../../routing/variants/list-variants.js";

/** A path is covered if it matches an inclusion and no exclusion. */
export interface ScopeTemplates {
  readonly includes: readonly KnownTemplate[];
  readonly excludes: readonly KnownTemplate[];
}

/** Which way a template may be wrong, where it cannot be exact. */
type Leaning = "fewer paths" | "more paths";

/** A scope as it applies to the requests that reach a route through one variant. */
export function scopeTemplates(
  scope: Scope,
  variant: RouteVariant,
  pattern: Pattern,
  coverage: Leaning = "fewer paths",
): ScopeTemplates {
  const asSent = (templates: KnownTemplate[], leaning: Leaning): KnownTemplate[] =>
    templates.flatMap((template) => withEnding(template, variant, pattern, leaning));
  const opposite = coverage === "fewer paths" ? "more paths" : "fewer paths";
  const excludes = asSent(scope.exclude.flatMap(plainTemplates), opposite);
  if (scope.path.length === 0) return { includes: [{ steps: [STARS], slash: false }], excludes };

  // An inclusion ignores a trailing slash, and may match the path with its suffix or without.
  const includes = scope.path
    .flatMap(plainTemplates)
    .flatMap(({ steps }) => [false, true].map((slash) => ({ steps, slash })));
  return { includes: [...new Set([...includes, ...asSent(includes, coverage)])], excludes };
}

/** A pattern as templates that have no special case for an empty last segment. */
function plainTemplates(pattern: Pattern): KnownTemplate[] {
  return outlinesOf(templateOf(pattern)).map(({ steps, slash }) => ({
    steps: steps.map((step) => (step === STAR ? VARIABLE : step)),
    slash,
  }));
}

/** Of the variant's paths, those whose canonical path matches the template. */
function withEnding(
  template: KnownTemplate,
  { added, rest }: RouteVariant,
  pattern: Pattern,
  leaning: Leaning,
): KnownTemplate[] {
  // A `{*rest}` holds the whole ending, so nothing is taken off.
  if (added === "" || rest) return [template];
  // The canonical path ends in a slash just if the pattern does.
  const endsInSlash = pattern.text.endsWith("/");
  if (template.slash !== endsInSlash && template.steps.at(-1) !== STARS) return [];
  if (added === "/") return [{ steps: template.steps, slash: true }];
  // After a pattern's own trailing slash, the suffix is a whole segment.
  if (endsInSlash) return [{ steps: [...template.steps, VARIABLE], slash: false }];

  const templates: KnownTemplate[] = [];
  let { steps } = template;
  // A final `**` takes the last segment, whatever its suffix, or leaves it to the step before.
  for (; steps.at(-1) === STARS; steps = steps.slice(0, -1))
    templates.push({ steps: [...steps, VARIABLE], slash: false });
  const last = steps.at(-1);
  const suffixed = last === undefined ? undefined : withSuffix(last, added, pattern, leaning);
  if (suffixed !== undefined)
    templates.push({ steps: [...steps.slice(0, -1), suffixed], slash: false });
  return templates;
}

/** A step for the last segments that match `step` once their suffix is off. Undefined for none. */
function withSuffix(
  step: KnownStep,
  suffix: string,
  pattern: Pattern,
  leaning: Leaning,
): KnownStep | undefined {
  if (typeof step === "number") return VARIABLE;
  const mapped = pattern.segments.at(-1)!;
  if (mapped.kind === "literal") return matchStep(step, mapped.text, []) ? VARIABLE : undefined;

  const parts: readonly Part[] =
    typeof step === "string" ? [{ kind: "text", text: step }] : step.parts;
  // A regex that looks ahead would see the suffix.
  if (parts.some(looksAhead)) return leaning === "more paths" ? VARIABLE : undefined;
  if (suffix !== ".*") return typeof step === "string" ? step + suffix : globOf(parts, suffix);

  // A wildcard at the mapping's end is greedy, so it leaves only what follows the last dot. After
  // anything else, the suffix might start at any dot.
  const end = mapped.kind === "glob" ? mapped.parts.at(-1)! : undefined;
  const isGreedy =
    !end || end.kind === "any" || (end.kind === "variable" && end.regex === undefined);
  if (isGreedy) return globOf(parts, ".", { kind: "variable", name: "", regex: "[^.]*" });
  return leaning === "more paths" ? globOf(parts, ".", { kind: "any" }) : undefined;
}

function globOf(parts: readonly Part[], text: string, ...after: Part[]): KnownStep {
  return stepOf({ kind: "glob", text: "", parts: [...parts, { kind: "text", text }, ...after] });
}
