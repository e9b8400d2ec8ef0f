import type { Handler } from "../http/application.js";
import type { Exchange } from "../http/exchange.js";
import { checkStatus } from "../http/failure.js";
import { setHeader, stagedHeader } from "../http/response-headers.js";
import { forward } from "../mvc/forward.js";
import { RedirectView } from "../mvc/model-and-view.js";
import { redirect } from "../mvc/redirect.js";
import { renderNamed, withMessages } from "../mvc/render-named.js";
import { NAME_FROM_PATH, PRODUCES, VIEW } from "../mvc/slots.js";
import { negotiate, stageBody } from "../response/negotiate.js";
import { hasDeclaredType } from "../response/values.js";
import { isAnswered } from "../response/writer.js";
import { requestOf } from "./request-facade.js";
import { responseOf } from "./response-facade.js";

const HTML = ["text/html"];

/** Renders the view that the handler, or an exception handler, has chosen. */
export function renderView(handler: Handler): Handler {
  return async (exchange) => {
    await handler(exchange);
    const chosen = exchange.get(VIEW);
    const fromPath = exchange.get(NAME_FROM_PATH);
    exchange.set(VIEW, undefined);
    exchange.set(NAME_FROM_PATH, undefined);
    if (chosen?.view === undefined || isAnswered(exchange)) return;
    const { view: target, model, status } = chosen;
    if (status !== undefined) exchange.status = checkStatus(status);

    if (target instanceof RedirectView)
      return redirect(exchange, target.url, model, target.options);
    if (typeof target !== "string")
      return stagePage(
        exchange,
        await target.render(
          withMessages(exchange, model.asMap()),
          requestOf(exchange),
          responseOf(exchange),
        ),
        target.contentType,
      );
    if (target !== fromPath && target.startsWith("redirect:"))
      return redirect(exchange, target.slice(9), model, {});
    if (target !== fromPath && target.startsWith("forward:"))
      return forward(exchange, target.slice(8), model);
    return stagePage(exchange, await renderNamed(exchange, target, model.asMap()), undefined);
  };
}

function stagePage(
  exchange: Exchange,
  page: string | Uint8Array | void,
  contentType: string | undefined,
): void | Promise<void> {
  if (page === undefined || isAnswered(exchange)) return;
  const produces = exchange.get(PRODUCES);
  if (contentType !== undefined) setHeader(exchange, "content-type", contentType);
  const [choice] = hasDeclaredType(exchange, produces) ? negotiate(exchange, produces, HTML) : [];
  if (choice !== undefined) return stageBody(exchange, choice, page);
  if (stagedHeader(exchange, "content-type") === undefined)
    exchange.headers.push("content-type", "text/html; charset=utf-8");
  exchange.body = page;
}
