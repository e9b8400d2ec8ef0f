import { ts } from "ts-morph";
import { bindingRequired } from "../../diagnostics/messages/mvc.js";
import type { Invocation, SessionAttributes } from "../../model/application.js";
import type { Location } from "../../model/location.js";
import { Attributes } from "../constants/attributes.js";
import { type Context, locate } from "../project/context.js";
import type { Component } from "../controllers/find-components.js";
import { ancestry, findMarker } from "../controllers/hierarchy.js";
import type { MethodSite } from "../controllers/read-method.js";
import { attributeName } from "../binding/attribute-name.js";
import { classesOf } from "./read-errors.js";
import { findAdditions, mayAdd, type ModelMethodSite } from "./read-model-methods.js";

export interface SessionScope extends SessionAttributes {
  readonly at: Location;
  readonly symbols: readonly ts.Symbol[];
}

/** A call that runs with a controller's model. */
export type ModelUser = Invocation & { readonly site: MethodSite };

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
function formsOf({
  parameters,
  site,
}: ModelUser): { name: string; bound: boolean; at: Location; type: ts.Type }[] {
  if (parameters.length !== site.parameters.length) return [];
  return site.parameters.flatMap(({ at, type }, index) => {
    const parameter = parameters[index];
    return parameter?.kind === "form"
      ? [{ name: parameter.name, bound: parameter.binding !== undefined, at, type }]
      : [];
  });
}

function covers(
  scope: SessionScope,
  name: string | undefined,
  type: ts.Type,
  { checker }: Context,
): boolean {
  const lineage = ancestry(checker.getNonNullableType(type), checker).map((link) =>
    link.getSymbol(),
  );
  return (
    scope.names.includes(name ?? "") || scope.symbols.some((symbol) => lineage.includes(symbol))
  );
}

/** A request must never edit a stored object just because nobody said which fields it may. */
export function checkBindings(
  users: readonly ModelUser[],
  methods: readonly ModelMethodSite[],
  scope: SessionScope | undefined,
  context: Context,
): void {
  const forms = users.flatMap((user) => formsOf(user).map((form) => ({ ...form, user })));
  const stored =
    scope &&
    new Set(
      modelContents(users, methods, context)
        .filter(({ name, type }) => covers(scope, name, type, context))
        .map(({ name }) => name),
    );
  for (const { name, bound, at, user, type } of forms) {
    if (bound) continue;
    const fields = type
      .getProperties()
      .filter(({ flags }) => flags & ts.SymbolFlags.Property)
      .map((field) => field.name);
    const refuse = (source: Location, how: string): void =>
      context.report(bindingRequired(at, user.id, name, source, how, fields));
    const provider = methods.find((method) => method !== user && mayAdd(method, name));
    if (provider?.adds === "unknown" && provider.attribute !== name)
      refuse(provider.at, "which names this adds to the model cannot be told");
    else if (provider) refuse(provider.at, "this puts it in the model");
    else if (scope && stored?.has(name)) refuse(scope.at, "this keeps it in the session");
  }
}

/** The names and types that a controller is seen to put in its model. */
function modelContents(
  users: readonly ModelUser[],
  methods: readonly ModelMethodSite[],
  context: Context,
): { name: string | undefined; type: ts.Type }[] {
  return [
    ...users.flatMap(formsOf),
    ...users.flatMap(({ site }) => findAdditions(site, context).found),
    ...users.map(({ site }) => {
      const marker = findMarker(site.member.markers, "ModelAttribute");
      const named =
        marker && new Attributes(marker, context, ["name", "binding"]).one("name", "string")?.value;
      return { name: named || attributeName(site.result, context), type: site.result };
    }),
    ...methods.map(({ attribute, site }) => ({ name: attribute, type: site.result })),
  ];
}

/** The types of what a controller keeps in the session. */
export function storedTypes(
  scope: SessionScope,
  users: readonly ModelUser[],
  methods: readonly ModelMethodSite[],
  context: Context,
): ts.Type[] {
  const kept = modelContents(users, methods, context).filter(({ name, type }) =>
    covers(scope, name, type, context),
  );
  return [
    ...scope.symbols.map((symbol) => context.checker.getDeclaredTypeOfSymbol(symbol)),
    ...kept.map(({ type }) => type),
  ];
}
