import type { View } from "../api/view.js";
import type { Handler } from "../http/application.js";
import type { Exchange } from "../http/exchange.js";
import { checkStatus } from "../http/failure.js";
import { lazily } from "../http/promises.js";
import { setHeader, setHeaderIfAbsent } from "../http/response-headers.js";
import { forward } from "../mvc/forward.js";
import { RedirectView } from "../mvc/model-and-view.js";
import type { Model } from "../mvc/model.js";
import { redirect } from "../mvc/redirect.js";
import { PAGE_TYPE, renderNamed } from "../mvc/render-named.js";
import { NAME_FROM_PATH, PRODUCES, VIEW } from "../mvc/slots.js";
import { hasDeclaredType, negotiate } from "../response/negotiate.js";
import { stageBody } from "../response/stage-body.js";
import { isAnswered } from "../response/writer.js";
import { viewValues } from "./view-values.js";

const HTML = ["text/html"];
const REDIRECT = "redirect:";
const FORWARD = "forward:";

// These bring the cookie library along, and only a `View` object needs them.
const loadRequestFacade = lazily(() => import("./request-argument.js"));
const loadResponseFacade = lazily(() => import("./response-facade.js"));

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
    if (typeof target !== "string") return renderViewObject(exchange, target, model);
    if (target !== fromPath && target.startsWith(REDIRECT))
      return redirect(exchange, target.slice(REDIRECT.length), model, {});
    if (target !== fromPath && target.startsWith(FORWARD))
      return forward(exchange, target.slice(FORWARD.length), model);
    const values = await viewValues(exchange, model.asMap());
    return stagePage(exchange, await renderNamed(exchange, target, values), undefined);
  };
}

async function renderViewObject(exchange: Exchange, view: View, model: Model): Promise<void> {
  const { requestOf } = await loadRequestFacade();
  const { responseOf } = await loadResponseFacade();
  const values = await viewValues(exchange, model.asMap());
  const page = await view.render(values, requestOf(exchange), responseOf(exchange));
  return stagePage(exchange, page, view.contentType);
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
  setHeaderIfAbsent(exchange, "content-type", PAGE_TYPE);
  exchange.body = page;
}
