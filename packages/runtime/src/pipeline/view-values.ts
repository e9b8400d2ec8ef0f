import type { Exchange } from "../http/exchange.js";
import { loadCookies } from "../http/load-cookies.js";
import { messagesOf } from "../http/locale.js";
import { readSession } from "../sessions/open-session.js";
import { ReadOnlySession } from "../sessions/read-only-session.js";
import { RequestFacade } from "./request-facade.js";

/**
 * All that a view can read: its model, `msg` and `locale` if there is a message source, and
 * `request` and `session`. The last two are not enumerable, so a view that lists its model or writes
 * it as JSON does not show them. An attribute of the model wins over any of the four.
 */
export async function viewValues(
  exchange: Exchange,
  model: Record<string, unknown>,
): Promise<Record<string, unknown>> {
  const messages = exchange.app.options.messageSource && messagesOf(exchange);
  const values = { ...(messages && { msg: messages.msg, locale: messages.locale }), ...model };
  const offer = (name: string, value: unknown): void => {
    if (!Object.hasOwn(values, name))
      Object.defineProperty(values, name, { value, writable: true, configurable: true });
  };

  const cookies = exchange.sentHeader("cookie") === undefined ? undefined : await loadCookies();
  offer(
    "request",
    new RequestFacade(
      exchange,
      cookies?.cookiesOf ?? (() => Object.create(null) as Record<string, string>),
    ),
  );
  // Templates cannot wait, so the session is read before it is known whether they want it.
  offer("session", new ReadOnlySession(await readSession(exchange)));
  return values;
}
