import { View } from "../api/view.js";
import type { Exchange } from "../http/exchange.js";
import type { Writer } from "../response/writer.js";
import { ModelAndView } from "./model-and-view.js";
import { modelOf } from "./request-model.js";
import { NAME_FROM_PATH, PRODUCES, VIEW } from "./slots.js";

/**
 * Takes what a handler returned as its choice of view. Nothing is rendered until the interceptors
 * have seen it.
 *
 * @param attribute The name for a returned object. Without one, its properties join the model.
 * @param always Whether a string is such an object too, and not a view's name.
 */
export function createViewWriter(attribute?: string, always = false): Writer<unknown> {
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

/** The view of a handler that names none: `/owners/list.html` has the view `owners/list`. */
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
