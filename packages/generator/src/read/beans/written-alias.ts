// The compiler forgets most aliases of computed types. After `type Config = z.infer<typeof schema>`, the
// type of `constructor(config: Config)` has no name, or one from inside zod. So the name of such a bean
// is read from the annotation, as its author wrote it.

import { ts } from "ts-morph";
import { referencedSymbol } from "../markers/written-type.js";
import type { Context } from "../project/context.js";

/** The alias that an annotation consists of, apart from `| undefined` and `Readonly<…>`. */
export function writtenAlias(
  node: ts.TypeNode | undefined,
  context: Context,
): ts.Symbol | undefined {
  if (node === undefined) return undefined;
  if (ts.isParenthesizedTypeNode(node)) return writtenAlias(node.type, context);
  if (ts.isUnionTypeNode(node)) {
    const nothing = ts.TypeFlags.Undefined | ts.TypeFlags.Null;
    const present = node.types.filter(
      (member) => !(context.checker.getTypeFromTypeNode(member).flags & nothing),
    );
    return present.length === 1 ? writtenAlias(present[0], context) : undefined;
  }
  const symbol = referencedSymbol(node, context.checker);
  if (symbol === undefined || !(symbol.flags & ts.SymbolFlags.TypeAlias)) return undefined;
  const [argument] = (node as ts.NodeWithTypeArguments).typeArguments ?? [];
  if (argument === undefined) return symbol;
  return symbol.name === "Readonly" ? writtenAlias(argument, context) : undefined;
}

/** Two parameters of `type Millis = number` seldom want the same value, so only objects count. */
export function isObjectType(type: ts.Type): boolean {
  if (type.isUnionOrIntersection()) return type.types.every(isObjectType);
  return (type.flags & ts.TypeFlags.Object) !== 0;
}
