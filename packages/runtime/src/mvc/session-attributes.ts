// `@SessionAttributes` keeps part of a controller's model between requests, as a form of several
// steps needs. With `{ names: "owner", types: [Address] }`, the attribute `owner` and any attribute
// that is an Address go to the session after each handler, and come back before the next.
import type { Class } from "../decorators/components.js";
import type { BindingResult } from "../request/errors/binding-result.js";
import type { Session } from "../sessions/session.js";
import { TYPED_NAMES } from "../sessions/session-values.js";
import type { Model } from "./model.js";

/** Which model attributes a controller keeps in the session. */
export interface SessionScope {
  readonly names: readonly string[];
  readonly types: readonly Class[];
}

function typedNamesIn(session: Session): Set<string> {
  return new Set(session.getInternal(TYPED_NAMES) as string[] | undefined);
}

function setTypedNames(session: Session, names: ReadonlySet<string>): void {
  session.setInternal(TYPED_NAMES, names.size > 0 ? [...names] : undefined);
}

function hasKeptType({ types }: SessionScope, value: unknown): boolean {
  return types.some((type) => value instanceof type);
}

function keptNames(session: Session, scope: SessionScope): string[] {
  const typed = [...typedNamesIn(session)];
  return [
    ...scope.names,
    ...typed.filter((name) => hasKeptType(scope, session.getAttribute(name))),
  ];
}

/** Copies the kept attributes to the model, where their names are still free. */
export function restoreAttributes(session: Session, scope: SessionScope, model: Model): void {
  for (const name of keptNames(session, scope)) {
    const value = session.getAttribute(name);
    if (value !== undefined && !model.has(name)) model.set(name, value);
  }
}

export function keepAttributes(session: Session, scope: SessionScope, model: Model): void {
  const typedNames = typedNamesIn(session);
  for (const [name, value] of model) {
    const isTyped = hasKeptType(scope, value);
    if (!isTyped && !scope.names.includes(name)) continue;
    // A new object with rejected fields must not reach a later step that checks other ones.
    const errors = model.get(`${name}Errors`) as Partial<BindingResult> | undefined;
    if (errors?.hasErrors?.() && session.getAttribute(name) === undefined) continue;
    if (isTyped) typedNames.add(name);
    // Setting a value that only came from the session would undo a parallel request's change to it.
    if (!Object.is(value, session.getAttribute(name))) session.setAttribute(name, value);
  }
  setTypedNames(session, typedNames);
}

export function removeAttributes(session: Session, scope: SessionScope): void {
  const typedNames = typedNamesIn(session);
  for (const name of keptNames(session, scope)) {
    session.removeAttribute(name);
    typedNames.delete(name);
  }
  setTypedNames(session, typedNames);
}
