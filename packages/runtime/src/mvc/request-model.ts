import type { Handler, Layer } from "../http/application.js";
import type { Exchange, Slot } from "../http/exchange.js";
import { setHeaderIfAbsent } from "../http/response-headers.js";
import { takeFlash } from "../sessions/flash.js";
import { sessionOf } from "../sessions/open-session.js";
import { Model, SessionStatus } from "./model.js";
import {
  keepAttributes,
  removeAttributes,
  restoreAttributes,
  type SessionScope,
} from "./session-attributes.js";
import { MODEL } from "./slots.js";

const STATUS: Slot<SessionStatus> = {};

export function modelOf(exchange: Exchange): Model {
  return exchange.get(MODEL) ?? (exchange.set(MODEL, new Model()) as Model);
}

/** The model, for a parameter that is declared as a `Map` of the application's choosing. */
export function modelAs<T>(exchange: Exchange): T {
  return modelOf(exchange) as T;
}

export function sessionStatusOf(exchange: Exchange): SessionStatus {
  return exchange.get(STATUS) ?? exchange.set(STATUS, new SessionStatus());
}

/** Puts a form object in the model, with its `BindingResult` as `<name>Errors`. */
export function exposeForm(
  exchange: Exchange,
  name: string,
  value: unknown,
  errors?: unknown,
): void {
  modelOf(exchange).set(name, value);
  if (errors !== undefined) modelOf(exchange).set(`${name}Errors`, errors);
}

/** Puts what a `@ModelAttribute` method returned in the model. */
export async function addToModel(
  exchange: Exchange,
  name: string | undefined,
  result: unknown,
): Promise<void> {
  const value = await result;
  if (name !== undefined && !modelOf(exchange).has(name)) modelOf(exchange).set(name, value);
}

/** What goes into the model before a controller's handlers run. */
export interface ModelPlan {
  /** Whether any handler of the router can leave flash attributes. */
  readonly flash?: true;
  readonly session?: SessionScope;
  /** In the order they run, each with the name that it fills. */
  readonly methods?: readonly (readonly [name: string | undefined, call: Handler])[];
}

/** Fills the model before a handler runs, and afterwards keeps its session attributes. */
export function prepareModel({ flash, session: scope, methods = [] }: ModelPlan): Layer {
  return (handler) => async (exchange) => {
    const model = modelOf(exchange);
    if (flash) model.mergeAttributes(await takeFlash(exchange));
    const fillAndHandle = async (): Promise<void> => {
      for (const [name, call] of methods)
        if (name === undefined || !model.has(name)) await call(exchange);
      await handler(exchange);
    };
    await (scope === undefined ? fillAndHandle() : withinScope(exchange, scope, fillAndHandle));
  };
}

/** Takes the session attributes into the model before `work`, and back to the session after it. */
async function withinScope(
  exchange: Exchange,
  scope: SessionScope,
  work: () => Promise<void>,
): Promise<void> {
  const model = modelOf(exchange);
  const session = sessionOf(exchange);
  const isComplete = (): boolean => exchange.get(STATUS)?.isComplete() === true;
  // Such a page shows one visitor's unfinished work.
  setHeaderIfAbsent(exchange, "cache-control", "no-store");
  restoreAttributes(session, scope, model);

  // A handler that calls `response.write` sends the head before its attributes are known. The
  // session's cookie has to be in that head, or they could not be kept afterwards.
  let isWorking = true;
  exchange.runBeforeHead(() => {
    if (isWorking && !session.invalidated && !isComplete()) session.begin();
  });
  try {
    await work();
  } finally {
    isWorking = false;
  }

  if (session.invalidated) return;
  if (isComplete()) removeAttributes(session, scope);
  else keepAttributes(session, scope, model);
}
