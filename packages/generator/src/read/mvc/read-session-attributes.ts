// Reads `@SessionAttributes`, and works out which of a controller's model attributes it keeps from
// one request to the next.

import { ts } from "ts-morph";
import { bindingRequired } from "../../diagnostics/messages/mvc.js";
import type { Invocation, SessionAttributes } from "../../model/application.js";
import type { Location } from "../../model/location.js";
import { attributeName } from "../binding/attribute-name.js";
import { Attributes } from "../constants/attributes.js";
import type { Component } from "../controllers/read-component.js";
import type { MethodSite } from "../controllers/read-method.js";
import { statedAttributeName } from "../controllers/read-results.js";
import { findMarker } from "../markers/find-marker.js";
import { type Context, locate } from "../project/context.js";
import { ancestry } from "../project/type-queries.js";
import { findAdditions } from "./find-model-additions.js";
import { classesOf } from "./named-classes.js";
import { mayAdd, type ModelMethodSite } from "./read-model-methods.js";

/** A controller's `@SessionAttributes`. */
export interface SessionScope extends SessionAttributes {
  readonly at: Location;
  readonly symbols: readonly ts.Symbol[];
}

/** A handler or a model method. Either runs with the model of its controller. */
export type ModelCall = Invocation & { readonly site: MethodSite };

export function readSessionScope(
  controller: Component,
  context: Context,
): SessionScope | undefined {
  const marker = findMarker(controller.markers, "SessionAttributes");
  if (marker === undefined) return undefined;
  const attributes = new Attributes(marker, context, ["names", "types"]);
  const classes = classesOf(attributes, "types", context);
  return {
    at: locate(marker.node),
    names: attributes.strings("names").map(({ value }) => value),
    types: classes.map(({ reference }) => reference),
    symbols: classes.map(({ symbol }) => symbol),
  };
}

/** Each form object of a call, with its type. */
function formObjectsOf({
  parameters,
  site,
}: ModelCall): { name: string; statesBinding: boolean; at: Location; type: ts.Type }[] {
  // After a parameter was refused, the two lists do not line up.
  if (parameters.length !== site.parameters.length) return [];
  return site.parameters.flatMap(({ at, type }, index) => {
    const parameter = parameters[index];
    return parameter?.kind === "form"
      ? [{ name: parameter.name, statesBinding: parameter.binding !== undefined, at, type }]
      : [];
  });
}

/** Whether `@SessionAttributes` keeps an attribute, by its name or by its class. */
function isKept(
  scope: SessionScope,
  name: string | undefined,
  type: ts.Type,
  { checker }: Context,
): boolean {
  const classes = ancestry(checker.getNonNullableType(type), checker).map((link) =>
    link.getSymbol(),
  );
  return (
    scope.names.includes(name ?? "") || scope.symbols.some((symbol) => classes.includes(symbol))
  );
}

/**
 * Demands a `binding` on each form object that may exist before the request is bound to it, because
 * a model method loads it or the session keeps it. Otherwise `?role=admin` would edit a stored user.
 */
export function checkBindings(
  calls: readonly ModelCall[],
  methods: readonly ModelMethodSite[],
  scope: SessionScope | undefined,
  context: Context,
): void {
  const formObjects = calls.flatMap((call) =>
    formObjectsOf(call).map((form) => ({ ...form, call })),
  );
  const stored =
    scope &&
    new Set(
      modelContents(calls, methods, context)
        .filter(({ name, type }) => isKept(scope, name, type, context))
        .map(({ name }) => name),
    );
  for (const { name, statesBinding, at, call, type } of formObjects) {
    if (statesBinding) continue;
    const fields = type
      .getProperties()
      .filter(({ flags }) => flags & ts.SymbolFlags.Property)
      .map((field) => field.name);
    const refuse = (source: Location, how: string): void =>
      context.report(bindingRequired(at, call.id, name, source, how, fields));
    const provider = methods.find((method) => method !== call && mayAdd(method, name));
    if (provider?.adds === "unknown" && provider.attribute !== name)
      refuse(provider.at, "which names this adds to the model cannot be told");
    else if (provider) refuse(provider.at, "this puts it in the model");
    else if (scope && stored?.has(name)) refuse(scope.at, "this keeps it in the session");
  }
}

/** The names and types that a controller is seen to put in its model. */
function modelContents(
  calls: readonly ModelCall[],
  methods: readonly ModelMethodSite[],
  context: Context,
): { name: string | undefined; type: ts.Type }[] {
  return [
    ...calls.flatMap(formObjectsOf),
    ...calls.flatMap(({ site }) => findAdditions(site, context).found),
    ...calls.map(({ site: { member, returnType } }) => ({
      name: statedAttributeName(member.markers, context) || attributeName(returnType, context),
      type: returnType,
    })),
    ...methods.map(({ attribute, site }) => ({ name: attribute, type: site.returnType })),
  ];
}

/** The types of what a controller keeps in the session. */
export function storedTypes(
  scope: SessionScope,
  calls: readonly ModelCall[],
  methods: readonly ModelMethodSite[],
  context: Context,
): ts.Type[] {
  const kept = modelContents(calls, methods, context).filter(({ name, type }) =>
    isKept(scope, name, type, context),
  );
  return [
    ...scope.symbols.map((symbol) => context.checker.getDeclaredTypeOfSymbol(symbol)),
    ...kept.map(({ type }) => type),
  ];
}
