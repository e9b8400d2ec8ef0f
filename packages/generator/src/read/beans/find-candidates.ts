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
import type { Context, RegisteredConverter } from "../project/context.js";
import { ancestry, membersOf } from "../project/type-queries.js";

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

function heritageSymbols(scan: ClassScan, context: Context): ReadonlySet<ts.Symbol | undefined> {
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

/** The beans that implement `Converter`, with the type that each gives. */
export function findConverters(
  components: Components,
  context: Context,
): (RegisteredConverter & { readonly scan: ClassScan })[] {
  const { checker } = context;
  return components.injectable
    .filter(
      (scan) =>
        scan.declaration.heritageClauses &&
        [...heritageSymbols(scan, context)].some(
          (symbol) => symbol?.name === "Converter" && context.runtimeName(symbol),
        ),
    )
    .filter((scan) => components.visible.includes(scan))
    .flatMap((scan) => {
      const { type, name } = components.read(scan);
      const convert = type.getProperty("convert");
      const returned =
        convert && checker.getTypeOfSymbol(convert).getCallSignatures()[0]?.getReturnType();
      // What it says it converts to, unless a generic base class has left that open.
      const declared = heritageTypes(scan, context).find(
        (link) => context.runtimeName(link.getSymbol()) === "Converter",
      );
      const stated = declared && checker.getTypeArguments(declared as ts.TypeReference)[1];
      const awaited = returned && checker.getAwaitedType(returned);
      const target = stated === undefined || stated.isTypeParameter() ? awaited : stated;
      if (target === undefined) return [];
      // A `Converter<string, Promise<Pet>>` hands the promise itself to the handler.
      const isAsync = returned !== undefined && mayBePromise(returned) && !mayBePromise(target);
      return [{ target: checker.getNonNullableType(target), bean: name, isAsync, scan }];
    });
}

function mayBePromise(type: ts.Type): boolean {
  return membersOf(type).some(
    (member) => member.flags & ts.TypeFlags.Any || member.getProperty("then") !== undefined,
  );
}
