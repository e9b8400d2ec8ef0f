import { type HandlerMethod, takes } from "../../model/application.js";
import type { Result } from "../../model/result.js";

/** A result that is not an entity. */
export type Body = Exclude<Result, { kind: "entity" }>;

/** What a method's answer may hold, with each entity replaced by its body. */
export function bodiesOf(method: HandlerMethod): Body[] {
  const { results, status } = method;
  if (status?.reason && status.code >= 400) return [{ kind: "problem" }];
  if (status?.code === 204 || status?.code === 304) return [{ kind: "nothing" }];
  const writesItself = takes(method, "HttpResponse", "Writable", "WritableStream");
  if (writesItself && results.every(({ kind }) => kind === "nothing"))
    return [{ kind: "response" }];
  return results.length === 0 ? [{ kind: "nothing" }] : results.flatMap(unwrap);
}

function unwrap(result: Result): Body[] {
  if (result.kind !== "entity") return [result];
  // Every entity's type lets its body be missing, which is how it answers with an error.
  const present = result.body.filter(({ kind }) => kind !== "nothing");
  return present.length > 0 ? present.flatMap(unwrap) : [{ kind: "nothing" }];
}
