// What both readers of multipart bodies need in order to find the parts: the boundary, and the errors
// for a body that cannot be split at it.
import { HttpMessageNotReadableException, LimitExceededException } from "../../http/errors.js";
import { parseMediaType } from "../../routing/media-type.js";

const LONGEST_BOUNDARY = 200;

export function boundaryOf(contentType: string): string {
  // Some clients leave a boundary unquoted although it holds `=` or `/`.
  const boundary =
    parseMediaType(contentType)?.parameters["boundary"] ??
    /;\s*boundary=([^;\s"]+)/i.exec(contentType)?.[1];
  if (!boundary || boundary.length > LONGEST_BOUNDARY)
    throw new HttpMessageNotReadableException("The multipart Content-Type has no usable boundary.");
  return boundary;
}

export function tooManyParts(limit: number): Error {
  return new LimitExceededException(400, "parts", `The body has more than ${limit} parts`);
}

export function malformedMultipart(cause?: unknown): Error {
  const reason = "The multipart body is malformed or ends too early.";
  return new HttpMessageNotReadableException(reason, cause);
}
