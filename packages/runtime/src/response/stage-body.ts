import { isUtf8 } from "../http/charset.js";
import type { BodyStream, Exchange } from "../http/exchange.js";
import { setHeader } from "../http/response-headers.js";
import type { Choice } from "./negotiate.js";

/** Sets the Content-Type. Text says that it is UTF-8, since clients would guess otherwise. */
export function stageType(
  exchange: Exchange,
  { essence, charset, text }: Choice,
  isText: boolean,
): void {
  setHeader(
    exchange,
    "content-type",
    isText && charset === undefined && essence.startsWith("text/")
      ? `${text}; charset=utf-8`
      : text,
  );
}

/** Stages a body in the chosen type and its charset. */
export function stageBody(exchange: Exchange, choice: Choice, body: string | Uint8Array): void {
  const { charset = "utf-8" } = choice;
  stageType(exchange, choice, typeof body === "string");
  exchange.body =
    typeof body !== "string" || isUtf8(charset) ? body : exchange.app.encoders?.text(body, charset);
}

/** Gives a stream whose text is in the chosen charset. Bytes pass as they are. */
export function inCharset(
  { app: { encoders } }: Exchange,
  { essence, charset = "utf-8" }: Choice,
  body: BodyStream,
): BodyStream {
  // Clients read an event stream as UTF-8, whatever it declares.
  if (isUtf8(charset) || essence === "text/event-stream" || encoders === undefined) return body;
  let label = charset;
  return {
    async next(): ReturnType<BodyStream["next"]> {
      const chunk = await body.next();
      if (typeof chunk !== "string") return chunk;
      const bytes = encoders.text(chunk, label);
      // Only the first chunk gets a byte-order mark.
      if (label.toLowerCase() === "utf-16") label = "utf-16be";
      return bytes;
    },
    cancel: () => body.cancel(),
  };
}
