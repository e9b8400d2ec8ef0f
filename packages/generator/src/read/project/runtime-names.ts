import { posix } from "node:path";
import { ts } from "ts-morph";
import { type Context, resolveAlias } from "./context.js";

/** The repository's root package holds the runtime too. */
export const RUNTIME_PACKAGES = ["@premap/runtime", "premap"];

/** The name in the nearest package.json that has one. */
export function packageOf(
  file: string,
  cache = new Map<string, string | undefined>(),
): string | undefined {
  const folder = posix.dirname(file);
  if (folder === file) return undefined;
  if (!cache.has(folder))
    cache.set(folder, manifestField(folder, "name") ?? packageOf(folder, cache));
  return cache.get(folder);
}

/** The version in the same package.json. */
export function packageVersionOf(file: string): string | undefined {
  const folder = posix.dirname(file);
  if (folder === file) return undefined;
  const isPackage = manifestField(folder, "name") !== undefined;
  return isPackage ? manifestField(folder, "version") : packageVersionOf(folder);
}

/** The JavaScript that lies beside a declaration file. It is empty if there is none. */
export function compiledCodeOf({ fileName }: ts.SourceFile): string {
  return ts.sys.readFile(fileName.replace(/\.d\.([cm]?)ts$/, ".$1js")) ?? "";
}

const IMPORTS_RUNTIME = /(from\s*|require\()["'](@premap\/runtime|premap)["']/;
const builtOnRuntime = new WeakMap<ts.SourceFile, string | undefined>();

/** The name of the installed package that a declaration file is in, if that uses the runtime. */
export function packageBuiltOnRuntime(file: ts.SourceFile): string | undefined {
  if (!file.isDeclarationFile) return undefined;
  const search = (path: string): string | undefined => {
    const folder = posix.dirname(path);
    if (folder === path) return undefined;
    const { name, dependencies, peerDependencies } = manifestOf(folder) ?? {};
    if (typeof name !== "string") return search(folder);
    const needs = Object.keys({ ...(dependencies as object), ...(peerDependencies as object) });
    const usesRuntime =
      needs.some((one) => RUNTIME_PACKAGES.includes(one)) ||
      IMPORTS_RUNTIME.test(compiledCodeOf(file));
    return usesRuntime ? name : undefined;
  };
  if (!builtOnRuntime.has(file)) builtOnRuntime.set(file, search(file.fileName));
  return builtOnRuntime.get(file);
}

function manifestField(folder: string, field: "name" | "version"): string | undefined {
  const value = manifestOf(folder)?.[field];
  return typeof value === "string" ? value : undefined;
}

function manifestOf(folder: string): Record<string, unknown> | undefined {
  const manifest = `${folder}/package.json`;
  const text = ts.sys.readFile(manifest);
  if (text === undefined) return undefined;
  return ts.parseConfigFileTextToJson(manifest, text).config as Record<string, unknown> | undefined;
}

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
