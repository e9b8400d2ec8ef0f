import type { KnownTemplate } from "../../routing/mappings/template.js";
import type { RouteVariant } from "../../routing/variants/list-variants.js";
import type { ScopeTemplates } from "../paths/scope-templates.js";
import type { Question } from "../search/find-request.js";

/** Narrows a question to the paths that all of `inside` cover, and none of `outside`. */
export function withinScopes(
  question: Question<RouteVariant>,
  inside: readonly ScopeTemplates[],
  outside: readonly ScopeTemplates[],
): Question<KnownTemplate> {
  const added = [...inside, ...outside].flatMap(({ includes, excludes }) => [
    ...includes,
    ...excludes,
  ]);
  return {
    ...question,
    patterns: [...question.patterns, ...added],
    size: question.size + added.length,
    solve(matching, budget) {
      const matched = new Set(matching);
      const matches = (template: KnownTemplate): boolean => matched.has(template);
      const covers = ({ includes, excludes }: ScopeTemplates): boolean =>
        includes.some(matches) && !excludes.some(matches);
      if (!inside.every(covers) || outside.some(covers)) return undefined;
      return question.solve(question.patterns.filter(matches), budget);
    },
  };
}
