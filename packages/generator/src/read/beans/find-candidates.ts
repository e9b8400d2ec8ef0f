// Finds the beans that could fill a dependency. A bean is a candidate for `PetStore` if it is one,
// extends it or says that it implements it.

import { ts } from "ts-morph";
import { decapitalize } from "../binding/attribute-name.js";
import { Attributes } from "../constants/attributes.js";
import type { Components } from "../controllers/find-components.js";
import { beanName, stereotypesOf } from "../controllers/read-component.js";
import type { ClassScan } from "../controllers/scan-classes.js";
import { findMarker } from "../markers/find-marker.js";
import { readDecorators } from "../markers/read-decorators.js";
import { classChain, instanceType, supertypesOf } from "../project/class-queries.js";
import type { Context } from "../project/context.js";
import { ancestry } from "../project/type-queries.js";

/** The symbol that names a type. An anonymous type, which the checker calls `__type`, has none. */
export function symbolOfType(type: ts.Type): ts.Symbol | undefined {
  const symbol = type.aliasSymbol ?? type.getSymbol();
  return symbol?.name.startsWith("__") ? undefined : symbol;
}

/** What a class says that it is: itself, what it extends, and what it implements. */
export function heritageTypes({ declaration }: ClassScan, { checker }: Context): ts.Type[] {
  const clauses = classChain(declaration, checker).flatMap(supertypesOf);
  const types = [
    instanceType(declaration, checker),
    ...clauses.map((clause) => checker.getTypeAtLocation(clause)),
  ];
  return types.flatMap((type) => [type, ...ancestry(type, checker)]);
}

const heritageSymbolCache = new WeakMap<ClassScan, ReadonlySet<ts.Symbol | undefined>>();

/** The symbols of `heritageTypes`. */
export function heritageSymbols(
  scan: ClassScan,
  context: Context,
): ReadonlySet<ts.Symbol | undefined> {
  const symbols =
    heritageSymbolCache.get(scan) ??
    new Set(heritageTypes(scan, context).flatMap((type) => [type.aliasSymbol, type.getSymbol()]));
  heritageSymbolCache.set(scan, symbols);
  return symbols;
}

/** The beans of a type. Having the right shape is not enough: that can happen by accident. */
export function findCandidates(
  type: ts.Type,
  { injectable }: Components,
  context: Context,
): ClassScan[] {
  const symbol = symbolOfType(type);
  const { checker } = context;
  if (symbol === undefined) return [];
  return injectable.filter(
    (scan) =>
      heritageSymbols(scan, context).has(symbol) &&
      checker.isTypeAssignableTo(instanceType(scan.declaration, checker), type),
  );
}

/** The names that a qualifier may call a bean by. The first is its own. */
export function namesOf({ declaration }: ClassScan, context: Context): [string, ...string[]] {
  const name = beanName(
    instanceType(declaration, context.checker).symbol,
    stereotypesOf(declaration, context),
    context,
  );
  const marker = findMarker(readDecorators(declaration, context), "Qualifier");
  const qualifier =
    marker && new Attributes(marker, context, ["name"]).one("name", "string")?.value;
  return [name, decapitalize(name), ...(qualifier ? [qualifier] : [])];
}
