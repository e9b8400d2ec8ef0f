import type { Exchange } from "../http/exchange.js";
import type { ProblemDetail } from "../http/problem.js";
import { checkStatus, stageProblem } from "../router/failure.js";
import { removeHeaders } from "../http/response-headers.js";
import type { Writer } from "./writer.js";

export const problem: Writer<ProblemDetail> = {
  accepts: (value) =>
    typeof value === "object" &&
    value !== null &&
    "title" in value &&
    "status" in value &&
    "type" in value,
  write(x, value): void {
    if (x.status === 200) x.status = checkStatus(value.status);
    removeHeaders(x, (name) => name === "content-type");
    x.headers.push("content-type", "application/problem+json");
    x.body = JSON.stringify({ ...value, instance: value.instance ?? x.basePath + x.path });
  },
};

/** For `@ResponseStatus` with a reason: whatever the handler returned, the answer is that error. */
export async function refuse(
  x: Exchange,
  result: unknown,
  status: number,
  reason: string,
): Promise<void> {
  await result;
  if (x.sent === undefined) stageProblem(x, status, reason);
}
