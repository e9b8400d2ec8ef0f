import { ts } from "ts-morph";
import {
  duplicateExceptionHandler,
  noErrorClass,
  wrongErrorParameter,
} from "../../diagnostics/messages/exception-handlers.js";
import { notExported } from "../../diagnostics/messages/classes.js";
import type { Application, CaughtClass, ExceptionHandler } from "../../model/application.js";
import { Attributes } from "../constants/attributes.js";
import type { Constant } from "../constants/constant.js";
import { type Context, locate } from "../project/context.js";
import type { Component } from "../controllers/find-components.js";
import { ancestry, findMarker, instanceType, locateClass } from "../controllers/hierarchy.js";
import { readMethod } from "../controllers/read-method.js";
import { frameworkType, globalName, type Reading } from "../controllers/read-parameters.js";
import { readResponder, readStatus } from "../controllers/read-responder.js";
import type { ClassScan } from "../controllers/scan-classes.js";
import { SOURCES } from "../../model/decorators.js";
import { readDecorators } from "../markers/read-decorators.js";
import { declaredName } from "../project/references.js";

interface NamedClass extends CaughtClass {
  readonly symbol: ts.Symbol;
  readonly type: ts.Type;
}

function isClass(symbol: ts.Symbol | undefined, { checker }: Context): symbol is ts.Symbol {
  if (symbol?.valueDeclaration === undefined) return false;
  if (symbol.flags & ts.SymbolFlags.Class) return true;
  // The platform declares `Error` and its kin as an interface and a variable of the same name.
  return (
    (symbol.flags & ts.SymbolFlags.Interface) !== 0 &&
    checker.getTypeOfSymbol(symbol).getConstructSignatures().length > 0
  );
}

function namedClass(symbol: ts.Symbol, use: ts.Node, context: Context): NamedClass[] {
  const reference = context.referenceTo(symbol);
  const type = context.checker.getDeclaredTypeOfSymbol(symbol);
  if (reference !== undefined)
    return [{ symbol, type, reference, depth: ancestry(type, context.checker).length }];
  const declaration = symbol.declarations?.find(ts.isClassLike);
  context.report(
    notExported(
      declaration ? locateClass(declaration) : locate(use),
      "class",
      declaredName(symbol),
    ),
  );
  return [];
}

/** An attribute that lists classes. */
export function classesOf(attributes: Attributes, name: string, context: Context): NamedClass[] {
  return attributes.symbols(name).flatMap((item) => {
    if (isClass(item.symbol, context)) return namedClass(item.symbol, item.node, context);
    return attributes.refuse(name, item as Constant, "a class or a list of classes") ?? [];
  });
}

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
    const items = marker.args.flatMap((arg) => (arg.kind === "list" ? arg.items : [arg]));
    const listed = classesOf(
      new Attributes({ ...marker, args: [{ kind: "list", items, node: marker.node }] }, reading, [
        "value",
      ]),
      "value",
      reading,
    );

    const caught = site.parameters.find(
      (parameter) =>
        !findMarker(parameter.markers, ...SOURCES) &&
        frameworkType(parameter, reading) === undefined,
    );
    const declared =
      caught === undefined ? [] : caught.type.isUnion() ? caught.type.types : [caught.type];
    const implied = declared
      .map((type) => type.getSymbol())
      .filter((symbol) => isClass(symbol, reading));
    if (items.length === 0 && implied.length === 0)
      reading.report(noErrorClass(locate(marker.node), site.name.id));
    for (const { symbol, type } of listed) {
      if (caught && !reading.checker.isTypeAssignableTo(type, caught.type)) {
        reading.report(wrongErrorParameter(caught.at, site.name.id, declaredName(symbol)));
      }
    }
    const errors =
      items.length > 0
        ? listed
        : implied.flatMap((symbol) => namedClass(symbol, site.declaration.name, reading));
    return [{ ...readResponder(site, [], reading, caught), errors }];
  });
}

/** Checks exception handlers of equal standing, among which no class may have two. */
export function distinct(
  handlers: readonly ExceptionHandlerSite[],
  { report }: Context,
): readonly ExceptionHandler[] {
  const taken = new Map<ts.Symbol, ExceptionHandler>();
  for (const handler of handlers) {
    for (const { symbol } of handler.errors) {
      const other = taken.get(symbol) ?? handler;
      taken.set(symbol, other);
      if (other !== handler)
        report(
          duplicateExceptionHandler(
            handler.at,
            handler.id,
            other.at,
            other.id,
            declaredName(symbol),
          ),
        );
    }
  }
  return handlers;
}

/** The error classes that have `@ResponseStatus`, each before those that it extends. */
export function readErrorStatuses(
  classes: readonly ClassScan[],
  context: Context,
): Application["errorStatuses"] {
  return classes
    .filter(({ decorators }) => decorators.includes("ResponseStatus"))
    .flatMap(({ declaration }) => {
      const type = instanceType(declaration, context.checker);
      if (!ancestry(type, context.checker).some((link) => globalName(link, context) === "Error"))
        return [];
      const status = readStatus(
        findMarker(readDecorators(declaration, context), "ResponseStatus"),
        context,
      );
      return namedClass(type.symbol, declaration, context).flatMap(({ reference, depth }) =>
        status ? [{ reference, depth, ...status }] : [],
      );
    })
    .sort((a, b) => b.depth - a.depth);
}
