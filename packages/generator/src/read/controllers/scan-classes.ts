// A quick first pass over the sources. Only the classes that turn out to matter are read in full.

import { ts } from "ts-morph";
import { decoratorNames, decoratorsOf } from "../markers/read-decorators.js";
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
      if (
        ts.isClassLike(node) &&
        (node.heritageClauses ||
          [node, ...node.members].some((part) => decoratorsOf(part).length > 0))
      ) {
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
