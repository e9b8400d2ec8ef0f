// Finds a controller's guards that are written down where the generator cannot apply them:
//
//   @Protect(Admin) class Pets {}                  another library's decorator is given a guard
//   class Pets extends Secured(Base) {}            `Secured` says that it returns a plain Base

import { ts } from "ts-morph";
import { guardInForeignDecorator, hiddenBase } from "../../diagnostics/messages/guards.js";
import { INTERCEPTION } from "../../model/decorators.js";
import { findNamedClasses } from "../constants/find-decorator-uses.js";
import type { Component } from "../controllers/read-component.js";
import {
  decoratorNames,
  decoratorsWithin,
  isForeignDecorator,
} from "../markers/read-decorators.js";
import { baseOf } from "../project/class-queries.js";
import { type Context, locate, symbolAt } from "../project/context.js";
import { isGuard } from "./check-hooks.js";

export function reportLostGuards(controller: Component, context: Context): void {
  const { name, chain, members } = controller;
  const { checker, report } = context;
  const markers = [controller, ...members].flatMap((one) => one.markers);
  const understood = new Set(markers.map(({ node }) => node));
  for (const decorator of chain.flatMap(decoratorsWithin)) {
    if (understood.has(decorator) || !isForeignDecorator(decorator, context)) continue;
    const guard = findNamedClasses(decorator.expression, context).find((symbol) =>
      isGuard({ type: checker.getDeclaredTypeOfSymbol(symbol) }, context),
    );
    if (guard) report(guardInForeignDecorator(locate(decorator), guard.name));
  }

  for (const base of chain.flatMap((link) => baseOf(link)?.expression ?? [])) {
    const lost = classesBehind(base, checker)
      .filter((one) => !chain.includes(one))
      .flatMap(decoratorsWithin)
      .find((one) => decoratorNames(one, context).some((found) => INTERCEPTION.includes(found)));
    if (lost) report(hiddenBase(locate(base), name, locate(lost)));
  }
}

/** The classes that the code after `extends` leads to, whatever its type says. */
function classesBehind(base: ts.Expression, checker: ts.TypeChecker): ts.ClassLikeDeclaration[] {
  const classes: ts.ClassLikeDeclaration[] = [];
  const seen = new Set<ts.Node>();
  const visit = (node: ts.Node | undefined): void => {
    if (node === undefined || seen.has(node) || ts.isTypeNode(node)) return;
    seen.add(node);
    if (ts.isClassLike(node)) {
      classes.push(node);
      visit(baseOf(node)?.expression);
    } else if (ts.isIdentifier(node)) {
      const declarations = symbolAt(node, checker)?.declarations ?? [];
      declarations.filter(mayGiveClass).forEach(visit);
    } else {
      ts.forEachChild(node, visit);
    }
  };
  visit(base);
  return classes;
}

function mayGiveClass(declaration: ts.Declaration): boolean {
  return !ts.isSourceFile(declaration) && !declaration.getSourceFile().isDeclarationFile;
}
