import { ts } from "ts-morph";
import type { Components } from "../controllers/find-components.js";
import type { ClassScan } from "../controllers/scan-classes.js";
import type { Context, RegisteredConverter } from "../project/context.js";
import { membersOf } from "../project/type-queries.js";
import { heritageSymbols, heritageTypes } from "./find-candidates.js";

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
