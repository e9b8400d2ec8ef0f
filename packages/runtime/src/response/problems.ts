import type { Exchange } from "../http/exchange.js";
import { isMadeProblem, type ProblemDetail } from "../http/problem.js";
import { checkStatus, stageProblem } from "../http/failure.js";
import { removeHeaders } from "../http/response-headers.js";
import { fits, flatten, projectionOfKey, resembles } from "./narrow.js";
import { type Projection, type Structure, toPlain } from "./projection.js";
import type { Writer } from "./writer.js";

const REQUIRED_MEMBERS = ["type", "title", "status"];
const STANDARD_MEMBERS = [...REQUIRED_MEMBERS, "detail", "instance"];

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
 * object, and a ticket may have a `type`, a `title` and a `status` too. A value that could be either is
 * never sent whole, whichever it is taken for.
 *
 * @param data The projection of the data, as it is inside a union.
 */
export function createProblemWriter(data: Projection): Writer<ProblemDetail> {
  const alternativesLike = (value: ProblemDetail): Structure[] =>
    isMadeProblem(value) ? [] : flatten([data]).filter((alternative) => mayBe(value, alternative));
  return {
    accepts: (value) =>
      hasProblemShape(value) &&
      alternativesLike(value).every((alternative) => isLikelierProblem(value, alternative)),
    write(exchange, value, produces): void | Promise<void> {
      if (alternativesLike(value).length === 0)
        return problemWriter.write(exchange, value, produces);
      const { type, title, status, detail, instance } = value;
      const standard = toPlain(
        { type, title, status, detail, instance },
        { keys: STANDARD_MEMBERS },
      );
      return problemWriter.write(
        exchange,
        { ...(toPlain(value, data) as object), ...(standard as ProblemDetail) },
        produces,
      );
    },
  };
}

/** Whether a problem may also be one alternative of the data. It is no `{ status: string }`. */
function mayBe(value: ProblemDetail, alternative: Structure): boolean {
  const fitsAt = (key: string): boolean =>
    fits(value[key], projectionOfKey(alternative, key) ?? "any", 0);
  return (
    alternative.keys !== undefined &&
    resembles(value, alternative) &&
    REQUIRED_MEMBERS.every(fitsAt)
  );
}

function isLikelierProblem(
  { type, status }: ProblemDetail,
  { keys = [], required = [] }: Structure,
): boolean {
  const declaresType = keys.includes("type");
  // `{ ...ProblemDetail.forStatus(409), id }` has all that `{ id: number }` requires.
  if (type === "about:blank" && !declaresType) return true;
  const isUri = /[:/]/.test(type);
  return (
    status >= 400 &&
    required.every((key) => STANDARD_MEMBERS.includes(key)) &&
    (isUri || !declaresType)
  );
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
