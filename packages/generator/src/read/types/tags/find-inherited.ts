// A property has to meet the tags of every declaration that it overrides. In `class Cat implements Named`,
// `name` has the lineage `Cat.name`, `Named.name`, although the compiler lists only the first.
import { ts } from "ts-morph";
import { supertypesOf } from "../../project/class-queries.js";

/** What is written for each type parameter of a base, in `extends` or `implements`. */
export type TypeArguments = ReadonlyMap<ts.Symbol, ts.TypeNode>;

/** Every declaration that speaks of one property or parameter, the nearest first. */
export interface Lineage {
  readonly declarations: readonly ts.Declaration[];
  readonly typeArguments: TypeArguments;
}

/** A property's own declarations, and those of all that its owner extends or implements. */
export function findInherited(
  property: ts.Symbol,
  owner: ts.Type,
  checker: ts.TypeChecker,
): Lineage {
  const declarations = new Set<ts.Declaration>();
  const typeArguments = new Map<ts.Symbol, ts.TypeNode>();
  // A set's iterator also visits what is added on the way.
  const holders = new Set<ts.Node>();
  const add = (type: ts.Type, member: ts.Symbol): void => {
    for (const node of type.getSymbol()?.declarations ?? []) holders.add(node);
    for (const node of member.declarations ?? []) {
      declarations.add(node);
      holders.add(ts.isParameter(node) ? node.parent.parent : node.parent);
    }
  };
  add(owner, property);
  for (const holder of holders) {
    if (!ts.isClassLike(holder) && !ts.isInterfaceDeclaration(holder)) continue;
    for (const written of supertypesOf(holder)) {
      const base = checker.getTypeAtLocation(written);
      const member = base.getProperty(property.name);
      if (member === undefined) continue;
      add(base, member);
      const parameters = (base as Partial<ts.TypeReference>).target?.localTypeParameters ?? [];
      // An alias's arguments need not be those of the type that it stands for.
      if (base.aliasSymbol) continue;
      for (const [at, { symbol }] of parameters.entries()) {
        const argument = written.typeArguments?.[at];
        if (argument) typeArguments.set(symbol, argument);
      }
    }
  }
  return { declarations: [...declarations], typeArguments };
}
