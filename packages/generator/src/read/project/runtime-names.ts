import type { ts } from "ts-morph";
import { type Context, resolveAlias } from "./context.js";
import { packageOf } from "./packages.js";

/** Tells the runtime's symbols from others of the same spelling, by the package that declares them. */
export function findRuntimeNames(checker: ts.TypeChecker): Context["runtimeName"] {
  const packages = new Map<string, string | undefined>();
  const files = new Map<ts.SourceFile, boolean>();
  const isRuntime = (file: ts.SourceFile): boolean => {
    const owner = packageOf(file.fileName, packages);
    return (
      owner === "@premap/runtime" ||
      (owner === "premap" && file.fileName.includes("/packages/runtime/"))
    );
  };
  return (symbol) => {
    const target = symbol && resolveAlias(symbol, checker);
    const file = target?.declarations?.[0]?.getSourceFile();
    if (target === undefined || file === undefined) return undefined;
    if (!files.has(file)) files.set(file, isRuntime(file));
    return files.get(file) ? target.name : undefined;
  };
}
