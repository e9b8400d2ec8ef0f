import type { Slot } from "../http/exchange.js";
import type { ModelAndView } from "./model-and-view.js";
import type { Model, RedirectAttributes } from "./model.js";

export const MODEL: Slot<Model | undefined> = {};
/** The view that a handler chose, from its return until it is rendered. */
export const VIEW: Slot<ModelAndView | undefined> = {};
export const REDIRECT_ATTRIBUTES: Slot<RedirectAttributes> = {};
