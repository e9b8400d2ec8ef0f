// Pairs each thing that a route may answer with its status. The client's types and the OpenAPI document's
// responses are both written from this, so they agree. A handler that returns
//
//   ResponseEntity.of(this.pets.get(id))
//
// has the outcomes 200 with a `Pet` and 404 with nothing, and its parameter adds 400 with a problem.
import { type Handler, type HandlerMethod, takes } from "../../model/application.js";
import type { Result } from "../../model/result.js";
import type { Plan, PlannedRoute } from "../../routing/plan.js";
import { type Body, bodiesOf } from "./describe-answer.js";
import { listErrors } from "./list-errors.js";

/** One way to answer. */
export interface Outcome {
  /** A number, a range such as `2XX`, or `default`, as OpenAPI has them. */
  readonly status: string;
  readonly body: Body;
}

const PROBLEM: Body = { kind: "problem" };
const NOTHING: Body = { kind: "nothing" };

/** Where a status that is only known at run time is listed: it may be a success, or an error. */
const ANY_STATUS = ["2XX", "default"];
const ANY_ERROR = ["default"];

/** How a handler itself answers, with what its `@response` tags add. */
export function ownOutcomes(handler: Handler): Outcome[] {
  const found = outcomesOf(handler, ANY_STATUS);
  const unplaced = found.filter(({ status }) => status === "2XX").map(({ body }) => body);
  const stated = (handler.tags?.responses ?? []).flatMap(({ status, type }): Outcome[] => {
    if (type === undefined)
      return status.startsWith("2") && !found.some((one) => one.status === status)
        ? (unplaced.length > 0 ? unplaced : [NOTHING]).map((body) => ({ status, body }))
        : [];
    const body: Body = type.kind === "string" ? { kind: "text" } : { kind: "data", type, name: "" };
    return [{ status, body }];
  });
  return [...found, ...stated];
}

/** How the errors of a route are answered. */
export function errorOutcomes(route: PlannedRoute, plan: Plan): Outcome[] {
  const { handlers, problems } = listErrors(route, plan);
  const found = [
    ...[...problems.map(String), "default"].map((status) => ({ status, body: PROBLEM })),
    ...[...handlers].flatMap(([handler, statuses]) =>
      outcomesOf(handler, [
        ...ANY_ERROR,
        ...new Set(handler.keepsStatus ? statuses.map(String) : []),
      ]),
    ),
  ];
  // A status that only a tag knows of is that of an error which was not seen, so it is answered as those are.
  const unseen = found.filter(({ status }) => status === "default").map(({ body }) => body);
  const listed = [...ownOutcomes(route.handler), ...found].map(({ status }) => status);
  const stated = (route.handler.tags?.responses ?? [])
    .filter(({ status }) => !listed.includes(status))
    .flatMap(({ status }) =>
      (status.startsWith("3") ? [NOTHING] : unseen).map((body) => ({ status, body })),
    );
  return [...found, ...stated];
}

export function isSuccess({ status }: Outcome): boolean {
  return status.startsWith("2");
}

/** @param unknown Where to list an answer whose status cannot be told. */
function outcomesOf(method: HandlerMethod, unknown: readonly string[]): Outcome[] {
  const { results, status: declared, targets } = method;
  const under = (statuses: readonly string[], body: Body): Outcome[] =>
    statuses.map((status) => ({ status, body }));
  if (declared?.reason && declared.code >= 400) return under([String(declared.code)], PROBLEM);

  const usual = declared?.code ?? 200;
  const setsStatus = takes(method, "HttpResponse");
  const outcomesOfBody = (body: Body, code: number | undefined): Outcome[] => {
    // A problem has its own status, unless it is given another than 200.
    if (body.kind === "problem" && (code ?? 200) === 200)
      return (body.statuses?.length ? body.statuses : [undefined]).flatMap((own) =>
        under(own === undefined ? ANY_ERROR : [String(own)], PROBLEM),
      );
    return under(code === undefined ? unknown : [String(code)], body);
  };
  const isPlain = (result: Result): boolean => result.kind !== "entity";
  const plain =
    results.length === 0 || results.some(isPlain)
      ? bodiesOf({ ...method, results: results.filter(isPlain) })
      : [];
  const entities = results.flatMap((result) => (result.kind === "entity" ? result.cases : []));
  const redirects = targets.some(({ value }) => value.startsWith("redirect:"));
  return [
    ...plain.flatMap((body) => [
      ...outcomesOfBody(body, usual),
      ...(setsStatus || body.kind === "response" ? under(unknown.slice(0, 1), body) : []),
    ]),
    ...entities.flatMap(({ status, body }) =>
      body.flatMap((one) => (one.kind === "entity" ? [] : outcomesOfBody(one, status))),
    ),
    ...(redirects && declared === undefined ? under(["302"], NOTHING) : []),
  ];
}
