// Interceptors run only around handlers. `@UseInterceptors(Admin)` on a service's method, or on a
// controller's helper, would look like a guard and never run, so it is an error.

import type { ts } from "ts-morph";
import { misplacedDecorator } from "../../diagnostics/messages/decorators.js";
import { CONTROLLERS, INTERCEPTION, MAPPINGS, STEREOTYPES } from "../../model/decorators.js";
import { decoratorNames, decoratorsOf, findDecorator } from "../markers/read-decorators.js";
import { classChain } from "../project/class-queries.js";
import { type Context, locate } from "../project/context.js";
import type { Component } from "./read-component.js";
import { type ClassScan, isMarked } from "./scan-classes.js";

/** @param all Every class of the project. */
export function reportIdleInterceptors(
  controllers: readonly Component[],
  all: readonly ClassScan[],
  context: Context,
): void {
  const refuse = (nodes: readonly ts.Node[], place: string): void => {
    for (const decorator of nodes.flatMap(decoratorsOf)) {
      const name = decoratorNames(decorator, context).find((one) => INTERCEPTION.includes(one));
      const fix = "Move it to the handlers that it is meant for, or to their controller.";
      if (name) context.report(misplacedDecorator(locate(decorator), name, place, fix));
    }
  };

  for (const { declarations, markers } of controllers.flatMap(({ members }) => members)) {
    if (!markers.some(({ name }) => INTERCEPTION.includes(name))) continue;
    // A mapping whose arguments were refused left no marker, so this looks at the decorators.
    const isMapped = declarations.some((node) =>
      findDecorator(node, [...MAPPINGS.keys()], context),
    );
    if (!isMapped) refuse(declarations, "on a method with no mapping");
  }

  const markedWith = (names: readonly string[]): ClassScan[] =>
    all.filter((scan) => isMarked(scan, names));
  const inControllers = new Set(
    markedWith(CONTROLLERS).flatMap(({ declaration }) => classChain(declaration, context.checker)),
  );
  for (const { declaration } of markedWith(STEREOTYPES)) {
    if (!inControllers.has(declaration))
      refuse([declaration, ...declaration.members], "outside a controller");
  }
}
