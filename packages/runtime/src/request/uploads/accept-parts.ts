import { HttpMessageNotReadableException, LimitExceededException } from "../../http/errors.js";
import type { Exchange } from "../../http/exchange.js";
import { addPair } from "../../http/parameters.js";
import { parseMediaType } from "../../routing/media-type.js";
import { PARTS, type Parts } from "./parts.js";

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

/** A client's name for a file, without any folder and without control characters. */
export function baseName(filename: string): string {
  const name =
    filename
      .replace(/\p{Cc}/gu, "")
      .split(/[/\\]/)
      .at(-1) ?? "";
  return name === "." || name === ".." ? "" : name;
}

/** Keeps the parts for the binders, and adds the fields to the request's parameters. */
export function acceptParts(exchange: Exchange, parts: Parts): void {
  for (const { name, text } of parts.fields)
    addPair(exchange.parameters(), name, text, exchange.app.limits.parameters);
  exchange.set(PARTS, parts);
}
