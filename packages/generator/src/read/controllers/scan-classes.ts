// A quick first pass over the sources. Only the classes that turn out to matter are read in full.

import { ts } from "ts-morph";
import { decoratorNames, decoratorsOf, decoratorsWithin } from "../markers/read-decorators.js";
import { classChain } from "../project/class-queries.js";
import type { Symbols } from "../project/context.js";

/** A class in the user's source, with just enough read to tell which routers it concerns. */
export interface ClassScan {
  readonly declaration: ts.ClassLikeDeclaration;
  readonly file: string;
  /** The runtime's decorators on the class itself. */
  readonly decorators: readonly string[];
}

/** Finds every class that has a decorator or a base class, however deeply it is nested. */
export function scanClasses(sources: readonly ts.SourceFile[], symbols: Symbols): ClassScan[] {
  const found: ClassScan[] = [];
  for (const source of sources) {
    if (!/\bclass\b/.test(source.text)) continue;
    const visit = (node: ts.Node): void => {
      if (ts.isClassLike(node) && (node.heritageClauses || decoratorsWithin(node).length > 0)) {
        const decorators = decoratorsOf(node).flatMap((decorator) =>
          decoratorNames(decorator, symbols),
        );
        found.push({ declaration: node, file: source.fileName, decorators });
      }
      ts.forEachChild(node, visit);
    };
    visit(source);
  }
  return found;
}

/** Whether a class itself has one of the runtime's decorators of these names. */
export function isMarked({ decorators }: ClassScan, names: readonly string[]): boolean {
  return decorators.some((name) => names.includes(name));
}

/** Whether any of some classes extends this one. */
export function isBaseClass(
  declaration: ts.ClassLikeDeclaration,
  among: readonly ClassScan[],
  checker: ts.TypeChecker,
): boolean {
  return among.some(
    (other) =>
      other.declaration !== declaration &&
      classChain(other.declaration, checker).includes(declaration),
  );
}
