import { isAnswered, type Produces, type Writer } from "../response/writer.js";
import { negotiate, stageBody } from "../response/negotiate.js";
import { hasDeclaredType } from "../response/values.js";
import type { Exchange, Slot } from "../http/exchange.js";
import { requestOf } from "../pipeline/request-facade.js";
import { responseOf } from "../pipeline/response-facade.js";
import { setHeader, stagedHeader } from "../http/response-headers.js";
import type { Handler } from "../router/application.js";
import { checkStatus } from "../router/failure.js";
import { forward } from "./forward.js";
import { ModelAndView, RedirectView } from "./model-and-view.js";
import { redirect } from "./redirect.js";
import { renderNamed, withMessages } from "./render-named.js";
import { modelOf } from "./request-model.js";
import { VIEW } from "./slots.js";
import { View } from "./view.js";

const HTML = ["text/html"];
const PRODUCES: Slot<Produces> = {};
/** The name that came from the path. The client chose it, so it is never a redirect or a forward. */
const NAME_FROM_PATH: Slot<string | undefined> = {};

/**
 * Takes what a handler returned as its choice of view. Nothing is rendered until the interceptors
 * have seen it.
 *
 * @param attribute The name for a returned object. Without one, its properties join the model.
 * @param always Whether a string is such an object too, and not a view's name.
 */
export function view(attribute?: string, always = false): Writer<unknown> {
  return {
    accepts: (value) => value instanceof View || value instanceof ModelAndView,
    write(exchange, value, produces): void {
      const model = modelOf(exchange);
      const chosen = new ModelAndView();
      chosen.model = model;
      if (value instanceof ModelAndView) {
        // A copy, since a handler may return one instance to every request.
        chosen.addAllObjects(value.model);
        chosen.view = value.view;
        chosen.status = value.status;
      } else if (value instanceof View || (typeof value === "string" && !always)) {
        chosen.view = value;
      } else if (value === undefined || value === null) {
        // A status of its own, with no view named, is the whole answer.
        if (exchange.status !== 200) return;
      } else if (attribute !== undefined && (always || !(value instanceof Map))) {
        model.set(attribute, value);
      } else if (typeof value === "object") {
        model.addAllAttributes(value);
      }
      chosen.view ??= exchange.set(NAME_FROM_PATH, nameFromPath(exchange));
      exchange.set(PRODUCES, produces);
      exchange.set(VIEW, chosen);
    },
  };
}

function nameFromPath(exchange: Exchange): string {
  const segments = exchange.path
    .split("/")
    .map((segment) => segment.split(";", 1)[0] as string)
    .filter(Boolean);
  try {
    return decodeURIComponent(segments.join("/")).replace(/\.[^./]*$/, "") || "index";
  } catch {
    // Only an exception handler can get here with a path that does not decode.
    return "error";
  }
}

/** Renders the view that the handler, or an exception handler, has chosen. */
export function rendering(handler: Handler): Handler {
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
