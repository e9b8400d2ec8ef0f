// Both a problem and a ticket are plain objects. Beside `ProblemDetail`, data is known by a property that
// it requires and a problem does not have. Data such as `{ title: string; status: number }` has none.
import { dataLikeProblem } from "../../diagnostics/messages/answers.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import type { Location } from "../../model/location.js";
import type { Result } from "../../model/result.js";
import { allows, membersOf, type Property, type TypeModel } from "../../model/type.js";

/** The members of a problem, with the kinds of type that each fits. */
const PROBLEM_MEMBERS = new Map<string, readonly TypeModel["kind"][]>([
  ["type", ["string"]],
  ["title", ["string"]],
  ["status", ["number", "int"]],
  ["detail", ["string"]],
  ["instance", ["string"]],
]);

export function warnOfProblemLikeness(
  results: readonly Result[],
  at: Location,
  report: Report,
): void {
  const hasProblem = results.some(({ kind }) => kind === "problem");
  for (const result of results) {
    if (result.kind === "entity") warnOfProblemLikeness(result.body, at, report);
    if (hasProblem && result.kind === "data" && membersOf(result.type).some(fitsAnyProblem))
      report(dataLikeProblem(at, result.name));
  }
}

function fitsAnyProblem(type: TypeModel): boolean {
  if (type.kind !== "object" || type.properties.length === 0) return false;
  return type.properties.every(fitsProblem);
}

function fitsProblem({ name, type, presence }: Property): boolean {
  const kinds = PROBLEM_MEMBERS.get(name);
  if (type.kind === "unknown") return true;
  if (kinds === undefined) return presence !== "required" || allows(type, "undefined");
  return kinds.some((kind) => allows(type, kind));
}
