import type { Slot } from "../http/exchange.js";
import type { Produces } from "../response/writer.js";
import type { ModelAndView } from "./model-and-view.js";
import type { Model, RedirectAttributes } from "./model.js";

/** The model. An exception handler starts without one. */
export const MODEL: Slot<Model | undefined> = {};
/** The view that a handler chose, from its return until it is rendered. */
export const VIEW: Slot<ModelAndView | undefined> = {};
export const REDIRECT_ATTRIBUTES: Slot<RedirectAttributes> = {};

/** The `produces` of the mapping whose handler chose the view. */
export const PRODUCES: Slot<Produces> = {};

/** The name that came from the path. The client chose it, so it is never a redirect or a forward. */
export const NAME_FROM_PATH: Slot<string | undefined> = {};
