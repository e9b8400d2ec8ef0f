// Reads `@ExceptionHandler` methods. The classes that one handles are those that it lists, or else
// those in the type of its first unmarked parameter, so these two handle the same:
//
//   @ExceptionHandler(NotFound, Gone) missing() {}
//   @ExceptionHandler() missing(error: NotFound | Gone) {}

import { ts } from "ts-morph";
import {
  duplicateExceptionHandler,
  noErrorClass,
  wrongErrorParameter,
} from "../../diagnostics/messages/exception-handlers.js";
import type { ExceptionHandler } from "../../model/application.js";
import { SOURCES } from "../../model/decorators.js";
import type { ParameterSite } from "../binding/parameter-site.js";
import { Attributes } from "../constants/attributes.js";
import type { Marker } from "../constants/constant.js";
import type { Component } from "../controllers/read-component.js";
import { readHandlerMethod } from "../controllers/read-handler-method.js";
import { type MethodSite, readMethod } from "../controllers/read-method.js";
import { frameworkType, type Reading } from "../controllers/read-parameters.js";
import { findMarker } from "../markers/find-marker.js";
import { type Context, locate } from "../project/context.js";
import { declaredName } from "../project/references.js";
import { membersOf } from "../project/type-queries.js";
import { classesOf, isClass, namedClass, type NamedClass } from "./named-classes.js";

export interface ExceptionHandlerSite extends ExceptionHandler {
  readonly errors: readonly NamedClass[];
}

export function readExceptionHandlers(
  component: Component,
  reading: Reading,
): ExceptionHandlerSite[] {
  return component.members.flatMap((member) => {
    const marker = findMarker(member.markers, "ExceptionHandler");
    const site = marker && readMethod(component, member, reading);
    if (!marker || !site) return [];
    const caught = site.parameters.find(
      (parameter) =>
        !findMarker(parameter.markers, ...SOURCES) &&
        frameworkType(parameter, reading) === undefined,
    );
    const errors =
      listedErrors(marker, site, caught, reading) ?? impliedErrors(marker, site, caught, reading);
    const keepsStatus = caught !== undefined && passesStatus(site.declaration, caught);
    return [{ ...readHandlerMethod(site, [], reading, caught), errors, keepsStatus }];
  });
}

/** Whether some code gives `error.status` to `status(…)`, or to a constructor such as an entity's. */
function passesStatus(node: ts.Node, caught: ParameterSite): boolean {
  const takesStatus =
    ts.isNewExpression(node) ||
    (ts.isCallExpression(node) && node.expression.getText().endsWith(".status"));
  const own = `${caught.declaration.name.getText()}.status`;
  if (takesStatus && node.arguments?.some((argument) => argument.getText() === own)) return true;
  return ts.forEachChild(node, (child) => passesStatus(child, caught)) ?? false;
}

/** The classes in the decorator's arguments. Undefined if it has none. */
function listedErrors(
  marker: Marker,
  site: MethodSite,
  caught: ParameterSite | undefined,
  context: Context,
): NamedClass[] | undefined {
  // `(A, B)` and `([A, B])` mean the same.
  const items = marker.args.flatMap((arg) => (arg.kind === "list" ? arg.items : [arg]));
  if (items.length === 0) return undefined;
  const withOneList: Marker = { ...marker, args: [{ kind: "list", items, node: marker.node }] };
  const errors = classesOf(new Attributes(withOneList, context, ["value"]), "value", context);
  for (const { symbol, type } of errors) {
    if (caught && !context.checker.isTypeAssignableTo(type, caught.type))
      context.report(wrongErrorParameter(caught.at, site.name.id, declaredName(symbol)));
  }
  return errors;
}

/** The classes in the type of the parameter that takes the error. */
function impliedErrors(
  marker: Marker,
  site: MethodSite,
  caught: ParameterSite | undefined,
  context: Context,
): NamedClass[] {
  const symbols = (caught ? membersOf(caught.type) : [])
    .map((type) => type.getSymbol())
    .filter((symbol) => isClass(symbol, context));
  if (symbols.length === 0) context.report(noErrorClass(locate(marker.node), site.name.id));
  return symbols.flatMap((symbol) => namedClass(symbol, site.declaration.name, context));
}

/** Reports a class that two of these handle, since the router would have no way to choose. */
export function reportDuplicateHandlers(
  handlers: readonly ExceptionHandlerSite[],
  { report }: Context,
): void {
  const firstHandlers = new Map<ts.Symbol, ExceptionHandler>();
  for (const handler of handlers) {
    for (const { symbol } of handler.errors) {
      const first = firstHandlers.get(symbol);
      if (first === undefined) firstHandlers.set(symbol, handler);
      else if (first !== handler)
        report(duplicateExceptionHandler(handler, first, declaredName(symbol)));
    }
  }
}
