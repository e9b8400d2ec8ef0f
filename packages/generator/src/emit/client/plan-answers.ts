// Types a call's successful answers by status. A handler that returns `ok(pet)` or `noContent().build()`
// declares only `ResponseEntity<Pet>`, and so its plain call gives a `Pet`. In the status client it gives
//
//   { status: 200; body: Pet } | { status: 204; body: undefined }
//
// The status client is a second object, because an overload or a new member of `Client` would stop
// the mocks and wrappers that users write for that interface from compiling.
import { groupBy } from "../../model/group-by.js";
import { either } from "../../types/print-type.js";
import type { Body } from "../wire/describe-answer.js";
import { isSuccess, ownOutcomes } from "../wire/list-outcomes.js";
import type { Refer } from "../wire/name-types.js";
import type { Call } from "./plan-call.js";

/** A union with a member for each status that a call may succeed with. */
export function printAnswers({ route, wire, printResult }: Call, refer: Refer): string {
  const outcomes = ownOutcomes(route.handler);
  const successes = outcomes.filter(isSuccess);
  // A call that promises no value also succeeds with a redirect, or with whatever that leads to.
  const mayRedirect = wire.read === undefined && outcomes.some(({ status }) => status[0] === "3");
  if (successes.length === 0 || mayRedirect || wire.read?.[0] === "response")
    return `{ status: number; body: ${printResult(refer)} }`;

  const answers = [...groupBy(successes, ({ status }) => status)].map(([status, alike]) => {
    const bodies: Body[] = status === "204" ? [{ kind: "nothing" }] : alike.map(({ body }) => body);
    return `{ status: ${status === "2XX" ? "number" : status}; body: ${printResult(refer, bodies)} }`;
  });
  return either(answers.sort());
}

/** @param members The answers of each call, by controller. */
export function printStatusClient(
  names: { readonly answers: string; readonly client: string },
  members: string,
): string {
  const { answers, client } = names;
  return `/** For each call, the statuses that it may succeed with, and the body of each. */
export interface ${answers} ${members}

/** The calls of \`Client\`, each of which gives its answer's status along with the body. */
export type ${client} = {
  [Name in keyof Client]: {
    [Call in keyof Client[Name]]: Client[Name][Call] extends (...args: infer Args) => unknown
      ? (...args: Args) => Promise<${answers}[Name][Call & keyof ${answers}[Name]]>
      : never;
  };
};

/** Makes a client whose calls give \`{ status, body }\`. An error status throws a \`ProblemError\`. */
export function createStatusClient(options: ClientOptions): ${client} {
  return clientOf(ROUTES, options, (body, { status }) => ({ status, body })) as ${client};
}`;
}
