import { isUtf8 } from "../http/charset.js";
import type { Exchange } from "../http/exchange.js";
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
