import { HttpMessageNotReadableException, LimitExceededException } from "../../http/errors.js";
import type { Exchange } from "../../http/exchange.js";
import { addPair } from "../../http/parameters.js";
import { PARTS, type Parts } from "./parts.js";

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
