// Types a call's errors by status. For a handler that may return `status(409).body(conflict)`, it writes
//
//   export interface ErrorBodies { "PetController.add": { 409: Conflict } }
//
// and `isErrorOf(error, "PetController.add", 409)` then tells the compiler that `error.body` is a `Conflict`.
import { groupBy } from "../../model/group-by.js";
import type { Plan } from "../../routing/plan.js";
import { either } from "../../types/print-type.js";
import { literal } from "../code/syntax.js";
import type { Body } from "../wire/describe-answer.js";
import { isJson } from "../wire/media-types.js";
import { errorOutcomes, ownOutcomes } from "../wire/list-outcomes.js";
import type { Refer } from "../wire/name-types.js";
import type { Call } from "./plan-call.js";
import { printType } from "./print-type.js";

/** The members of the interface: one for each call that has an error answer other than a problem. */
export function printErrorBodies(calls: readonly Call[], plan: Plan, refer: Refer): string {
  const members = calls.flatMap(({ route, wire }) => {
    // A problem has the same type for every status, which `error.problem` has already.
    const errors = [...ownOutcomes(route.handler), ...errorOutcomes(route, plan)].filter(
      ({ status, body }) => Number(status) >= 400 && body.kind !== "problem",
    );
    const statuses = [...groupBy(errors, ({ status }) => status)].map(([status, alike]) => {
      const types = alike.map(({ body }) =>
        wire.method === "HEAD" ? "string" : printBody(body, wire.accept, refer),
      );
      return `${status}: ${either(types)}`;
    });
    return statuses.length > 0
      ? [`${literal(route.handler.id)}: { ${statuses.sort().join("; ")} };\n`]
      : [];
  });
  return `{\n${members.join("")}}`;
}

/** An error's body is parsed if it is JSON, and is otherwise text, which may be empty. */
function printBody(body: Body, accept: string | undefined, refer: Refer): string {
  if (body.kind === "nothing") return '""';
  if (body.kind === "data" && (accept === undefined || isJson(accept)))
    return printType(body.type, "output", refer);
  const isText = body.kind === "view" || (body.kind === "text" && !isJson(accept ?? ""));
  return isText ? "string" : "unknown";
}

/** @param name What the interface is called. */
export function printErrorGuard(name: string, members: string): string {
  return `/** For each call, the bodies of the error answers that are not problems, by status. */
export interface ${name} ${members}

/**
 * Whether an error is the answer that a call gives with a status, which makes its \`body\` typed.
 * It is false for a problem, even of that status. \`ProblemError.problem\` is there for those.
 */
export function isErrorOf<Call extends keyof ${name}, Status extends keyof ${name}[Call]>(
  error: unknown,
  call: Call,
  status: Status,
): error is ProblemError & { readonly status: Status; readonly body: ${name}[Call][Status] } {
  if (!(error instanceof ProblemError) || isProblem(error.response)) return false;
  return error.handler === call && error.status === status;
}`;
}
