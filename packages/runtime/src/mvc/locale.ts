import type { Exchange } from "../http/exchange.js";
import { vary } from "../http/response-headers.js";
import { acceptedLanguages, type MessageSource } from "./message-source.js";

function acceptLanguage(x: Exchange): string | undefined {
  if (x.sent === undefined) vary(x, "Accept-Language");
  return x.language ?? x.sentHeader("accept-language");
}

/** The application's texts, in the request's language. */
export function messagesOf(x: Exchange): MessageSource {
  const source = x.app.options.messageSource;
  if (source === undefined)
    throw new Error(
      "A handler takes a MessageSource, but createRouter was given no `messageSource`.",
    );
  return source.forLanguage(acceptLanguage(x));
}

export function localeOf(x: Exchange): string {
  return x.app.options.messageSource
    ? messagesOf(x).locale
    : (acceptedLanguages(acceptLanguage(x))[0] ?? "en");
}
