import type { BindingResult } from "../request/binding/binding-result.js";
import type { Class } from "../decorators/components.js";
import type { Exchange, Slot } from "../http/exchange.js";
import { setHeader, stagedHeader } from "../http/response-headers.js";
import type { Handler, Layer } from "../http/application.js";
import { takeFlash } from "../sessions/flash.js";
import { sessionOf } from "../sessions/open-session.js";
import type { Session } from "../sessions/session.js";
import { Model, RedirectAttributes, SessionStatus } from "./model.js";
import { MODEL, REDIRECT_ATTRIBUTES } from "./slots.js";

const STATUS: Slot<SessionStatus> = {};

export function modelOf(exchange: Exchange): Model {
  return exchange.get(MODEL) ?? (exchange.set(MODEL, new Model()) as Model);
}

/** The model, for a parameter that is declared as a `Map` of the application's choosing. */
export function modelAs<T>(exchange: Exchange): T {
  return modelOf(exchange) as T;
}

export function redirectAttributesOf(exchange: Exchange): RedirectAttributes {
  return (
    exchange.get(REDIRECT_ATTRIBUTES) ?? exchange.set(REDIRECT_ATTRIBUTES, new RedirectAttributes())
  );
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
  readonly session?: { readonly names: readonly string[]; readonly types: readonly Class[] };
  /** In the order they run, each with the name that it fills. */
  readonly methods?: readonly (readonly [name: string | undefined, call: Handler])[];
}

/** The names that are in the session because of their types, and not through `HttpSession`. */
const TYPED_NAMES = "model";

/** Fills the model before a handler runs, and afterwards keeps its session attributes. */
export function prepareModel({ flash, session: scope, methods = [] }: ModelPlan): Layer {
  const isTyped = (value: unknown): boolean =>
    scope?.types.some((type) => value instanceof type) === true;
  const typedNames = (session: Session): string[] =>
    (session.getInternal(TYPED_NAMES) as string[] | undefined) ?? [];
  const keptNames = (session: Session): string[] => [
    ...(scope?.names ?? []),
    ...typedNames(session).filter((name) => isTyped(session.getAttribute(name))),
  ];

  return (handler) => async (exchange) => {
    const model = modelOf(exchange);
    if (flash) model.mergeAttributes(await takeFlash(exchange));
    const session = scope && sessionOf(exchange);
    if (session) {
      // Such a page shows one visitor's unfinished work.
      if (stagedHeader(exchange, "cache-control") === undefined)
        setHeader(exchange, "cache-control", "no-store");
      const kept = keptNames(session).map((name) => [name, session.getAttribute(name)] as const);
      model.mergeAttributes(new Map(kept.filter(([, value]) => value !== undefined)));
    }
    for (const [name, call] of methods)
      if (name === undefined || !model.has(name)) await call(exchange);

    await handler(exchange);

    if (session === undefined || session.invalidated) return;
    const typed = new Set(typedNames(session));
    if (exchange.get(STATUS)?.isComplete()) {
      for (const name of keptNames(session)) {
        session.removeAttribute(name);
        typed.delete(name);
      }
    } else {
      for (const [name, value] of model) {
        if (!isTyped(value) && !scope?.names.includes(name)) continue;
        // A new object with rejected fields must not reach a later step that checks other ones.
        const errors = model.get(`${name}Errors`) as Partial<BindingResult> | undefined;
        if (errors?.hasErrors?.() && session.getAttribute(name) === undefined) continue;
        if (isTyped(value)) typed.add(name);
        session.setAttribute(name, value);
      }
    }
    session.setInternal(TYPED_NAMES, typed.size > 0 ? [...typed] : undefined);
  };
}
