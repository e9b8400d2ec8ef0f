// Reads a class together with its base classes, because decorators are inherited. Given
//
//   abstract class Base { @GetMapping("/a") list() {} }
//   class Pets extends Base { @ResponseStatus(202) list() {} }
//
// the member `list` of Pets has two declarations, and the markers ResponseStatus and GetMapping.

import { ts } from "ts-morph";
import type { Location } from "../../model/location.js";
import type { Marker } from "../constants/constant.js";
import { readDecorators } from "../markers/read-decorators.js";
import {
  baseOf,
  classChain,
  hasModifier,
  instanceType,
  locateClass,
} from "../project/class-queries.js";
import type { Context } from "../project/context.js";

/** A method or property, through every class that declares it. */
export interface ClassMember {
  readonly name: string;
  /** The overriding one first. */
  readonly declarations: readonly ts.ClassElement[];
  /** In the same order, so the first of a kind is the one that counts. */
  readonly markers: readonly Marker[];
}

/** A class together with all that it inherits. */
export interface Hierarchy {
  readonly declaration: ts.ClassLikeDeclaration;
  readonly symbol: ts.Symbol;
  readonly type: ts.Type;
  readonly at: Location;
  /** The class itself first. */
  readonly chain: readonly ts.ClassLikeDeclaration[];
  readonly markers: readonly Marker[];
  readonly members: readonly ClassMember[];
  /** What is written in `extends` for each type parameter of a base class. */
  readonly typeArguments: ReadonlyMap<ts.Symbol, ts.TypeNode>;
}

export function readHierarchy(declaration: ts.ClassLikeDeclaration, context: Context): Hierarchy {
  const type = instanceType(declaration, context.checker);
  const chain = classChain(declaration, context.checker);
  const members = new Map<
    string,
    { name: string; declarations: ts.ClassElement[]; markers: Marker[] }
  >();
  for (const element of chain.flatMap((link) => [...link.members])) {
    if (element.name === undefined) continue;
    const name = memberName(element.name, context.checker);
    // A static member and an instance member of one name have nothing to do with each other.
    const key = hasModifier(element, ts.ModifierFlags.Static) ? `static ${name}` : name;
    const member = members.get(key) ?? { name, declarations: [], markers: [] };
    members.set(key, member);
    member.declarations.push(element);
    member.markers.push(...readDecorators(element, context));
  }
  const markers = chain.flatMap((link) => readDecorators(link, context));
  return {
    declaration,
    symbol: type.symbol,
    type,
    at: locateClass(declaration),
    chain,
    markers,
    members: [...members.values()],
    typeArguments: typeArgumentsOf(chain, context.checker),
  };
}

function typeArgumentsOf(
  chain: readonly ts.ClassLikeDeclaration[],
  checker: ts.TypeChecker,
): Map<ts.Symbol, ts.TypeNode> {
  const written = new Map<ts.Symbol, ts.TypeNode>();
  for (const link of chain) {
    const base = baseOf(link);
    const declaration =
      base && checker.getTypeAtLocation(base).getSymbol()?.declarations?.find(ts.isClassLike);
    declaration?.typeParameters?.forEach((parameter, index) => {
      const node = base?.typeArguments?.[index] ?? parameter.default;
      const symbol = checker.getSymbolAtLocation(parameter.name);
      if (node && symbol) written.set(symbol, node);
    });
  }
  return written;
}

function memberName(name: ts.PropertyName, checker: ts.TypeChecker): string {
  if (!ts.isComputedPropertyName(name)) return name.text;
  const type = checker.getTypeAtLocation(name.expression);
  return type.isStringLiteral() || type.isNumberLiteral() ? String(type.value) : name.getText();
}
