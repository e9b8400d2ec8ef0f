import type { Exchange } from "./exchange.js";
import { vary } from "./response-headers.js";
import { acceptedLanguages, type MessageSource } from "../api/message-source.js";

function acceptLanguage(exchange: Exchange): string | undefined {
  if (exchange.sent === undefined) vary(exchange, "Accept-Language");
  return exchange.language ?? exchange.sentHeader("accept-language");
}

/** The application's texts, in the request's language. */
export function messagesOf(exchange: Exchange): MessageSource {
  const source = exchange.app.options.messageSource;
  if (source === undefined)
    throw new Error(
      "A handler takes a MessageSource, but createRouter was given no `messageSource`.",
    );
  return source.forLanguage(acceptLanguage(exchange));
}

/** The request's language: the best that there are texts for, or else the first that it asks for. */
export function localeOf(exchange: Exchange): string {
  return exchange.app.options.messageSource
    ? messagesOf(exchange).locale
    : (acceptedLanguages(acceptLanguage(exchange))[0] ?? "en");
}
