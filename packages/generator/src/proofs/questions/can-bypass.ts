// Asks whether a request can reach a route and pass none of its guards.
//
// It is the question of whether the route can be reached, with the guards' patterns added to those that
// divide paths into classes. A guard on /admin/** divides /{area}/list into /admin/list, which it covers,
// and /1/list, which is the example. For /{area:admin|staff}/list, the class that is left is /staff/list.
// If another mapping wins all requests on that path, then none gets through, and the route is guarded.

import { methodBit } from "#runtime/routing/methods.js";
import { routingRequestOf } from "#runtime/routing/request-of.js";
import { matchStep } from "#runtime/routing/template.js";
import type { ExampleRequest } from "../../diagnostics/diagnostic.js";
import type { Pattern } from "../../routing/mappings/pattern.js";
import { looksAhead } from "../../routing/mappings/regex.js";
import { type KnownTemplate, templateOf } from "../../routing/mappings/template.js";
import { compileScope, type Scope } from "../../routing/scope.js";
import type { RouteVariant } from "../../routing/variants/list-variants.js";
import { scopeTemplates } from "../paths/scope-templates.js";
import type { Analysis } from "../search/analysis.js";
import { type Answer, findRequest, type Question } from "../search/find-request.js";
import { canWin } from "./can-win.js";
import { withinScopes } from "./within-scopes.js";

/** Looks for a request that the route gets, and that lies in none of the scopes. */
export function findBypass(analysis: Analysis, route: number, scopes: readonly Scope[]): Answer {
  const { versioning } = analysis;
  const tests = scopes.map(compileScope);
  const confirm = (example: ExampleRequest): boolean => {
    const request = routingRequestOf(example);
    const match = analysis.resolve(request);
    return (
      !("reason" in match) && match.route === route && !tests.some((test) => test(request, match))
    );
  };

  const variants = analysis.plainestFirst(route);
  let answer: Answer = { kind: "none" };
  for (const variant of variants) {
    const pattern = analysis.patternOf(variant);
    const plain = variants.find((one) => one.pattern === variant.pattern)!;
    for (const method of analysis.methodsFor(variant)) {
      const reaches = canWin(
        [variant],
        analysis.contextOf(variant, methodBit(method)),
        method,
        versioning,
      );
      const question = { ...outside(scopes, reaches, variant, pattern), confirm };
      const found = findRequest(question, analysis.options);
      if (found.kind === "found") return found;
      if (found.kind === "none") continue;

      // Where suffixes leave a doubt, it is enough that every canonical path is covered.
      if (variant !== plain && isOwnCanonicalForm(pattern)) {
        const alone = outside(scopes, canWin([plain], [plain], method, versioning), plain, pattern);
        if (findRequest(alone, analysis.options).kind === "none") continue;
      }
      answer = found;
    }
  }
  return answer;
}

/** Narrows a question about a variant to the paths that none of the scopes covers. */
function outside(
  scopes: readonly Scope[],
  question: Question<RouteVariant>,
  variant: RouteVariant,
  pattern: Pattern,
): Question<KnownTemplate> {
  const guards = scopes.map((scope) => scopeTemplates(scope, variant, pattern));
  return withinScopes(question, [], guards);
}

/** Whether taking the suffix off one of a pattern's paths surely leaves another of its paths. */
function isOwnCanonicalForm(pattern: Pattern): boolean {
  const last = templateOf(pattern).steps.at(-1);
  if (last === undefined || typeof last === "string") return true;
  return typeof last === "function" && !matchStep(last, "", []) && !last.parts.some(looksAhead);
}
