import type { Exchange } from "../http/exchange.js";
import type { ProblemDetail } from "../http/problem.js";
import { checkStatus, stageProblem } from "../http/failure.js";
import { removeHeaders } from "../http/response-headers.js";
import { flatten, resembles } from "./narrow.js";
import type { Projection } from "./projection.js";
import type { Writer } from "./writer.js";

const STANDARD_MEMBERS = ["type", "title", "status", "detail", "instance"];

function hasProblemShape(value: unknown): value is ProblemDetail {
  const { type, title, status } = (value ?? {}) as Partial<ProblemDetail>;
  const isStatus = typeof status === "number" && status >= 200 && status <= 599;
  return isStatus && typeof type === "string" && typeof title === "string";
}

export const problemWriter: Writer<ProblemDetail> = {
  accepts: hasProblemShape,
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

/**
 * For a method that returns problems or data, as in `Ticket | ProblemDetail`. A problem is a plain
 * object, and a ticket may have a `type`, a `title` and a `status` too. Since a problem is sent uncut, a
 * value that may be the data counts as a problem only on better evidence than its shape.
 *
 * @param data The projection of the data, as it is inside a union.
 */
export function createProblemWriter(data: Projection): Writer<ProblemDetail> {
  return {
    accepts(value): boolean {
      if (!hasProblemShape(value)) return false;
      // This is the type that `ProblemDetail.forStatus` gives.
      if (value.type === "about:blank") return true;
      const rivals = flatten([data]).filter((rival) => rival.keys && resembles(value, rival));
      const isUri = /[:/]/.test(value.type);
      return rivals.every(
        ({ keys = [], required = [] }) =>
          value.status >= 400 &&
          required.every((key) => STANDARD_MEMBERS.includes(key)) &&
          (isUri || !keys.includes("type")),
      );
    },
    write: problemWriter.write,
  };
}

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
