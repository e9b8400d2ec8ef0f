import type { Exchange } from "../http/exchange.js";
import type { ProblemDetail } from "../http/problem.js";
import { checkStatus, stageProblem } from "../http/failure.js";
import { removeHeaders } from "../http/response-headers.js";
import type { Writer } from "./writer.js";

export const problemWriter: Writer<ProblemDetail> = {
  accepts: (value) =>
    typeof value === "object" &&
    value !== null &&
    "title" in value &&
    "status" in value &&
    "type" in value,
  write(exchange, value): void {
    if (exchange.status === 200) exchange.status = checkStatus(value.status);
    removeHeaders(exchange, (name) => name === "content-type");
    exchange.headers.push("content-type", "application/problem+json");
    exchange.body = JSON.stringify({
      ...value,
      instance: value.instance ?? exchange.basePath + exchange.path,
    });
  },
};

/** For `@ResponseStatus` with a reason: whatever the handler returned, the answer is that error. */
export async function sendError(
  exchange: Exchange,
  result: unknown,
  status: number,
  reason: string,
): Promise<void> {
  await result;
  if (exchange.sent === undefined) stageProblem(exchange, status, reason);
}
