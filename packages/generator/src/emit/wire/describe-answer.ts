import type { Responder } from "../../model/application.js";
import type { Output } from "../../model/result.js";

/** An output that is not an entity. */
export type Body = Exclude<Output, { kind: "entity" }>;

/** What a method's answer may hold, with each entity replaced by its body. */
export function bodiesOf({ outputs, parameters, status }: Responder): Body[] {
  if (status?.reason && status.code >= 400) return [{ kind: "problem" }];
  if (status?.code === 204 || status?.code === 304) return [{ kind: "nothing" }];
  const writesItself = parameters.some(
    (parameter) => parameter.kind === "framework" && parameter.type === "HttpResponse",
  );
  if (writesItself && outputs.every(({ kind }) => kind === "nothing"))
    return [{ kind: "response" }];
  return outputs.length === 0 ? [{ kind: "nothing" }] : outputs.flatMap(unwrap);
}

function unwrap(output: Output): Body[] {
  if (output.kind !== "entity") return [output];
  // Every entity's type lets its body be missing, which is how it answers with an error.
  const present = output.body.filter(({ kind }) => kind !== "nothing");
  return present.length > 0 ? present.flatMap(unwrap) : [{ kind: "nothing" }];
}
