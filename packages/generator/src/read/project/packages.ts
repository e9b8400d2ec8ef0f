// Questions about the package that a file is in, which its package.json answers.

import { posix } from "node:path";
import { ts } from "ts-morph";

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

/** The folder of that package.json. One with only a `type`, as a build may write, is no package's. */
export function packageFolderOf(file: string): string | undefined {
  const folder = posix.dirname(file);
  if (folder === file) return undefined;
  return manifestField(folder, "name") === undefined ? packageFolderOf(folder) : folder;
}

/** The version in the same package.json. */
export function packageVersionOf(file: string): string | undefined {
  const folder = packageFolderOf(file);
  return folder && manifestField(folder, "version");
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
  if (!builtOnRuntime.has(file)) {
    const folder = packageFolderOf(file.fileName);
    const isBuiltOn = folder !== undefined && usesRuntime(folder, file);
    builtOnRuntime.set(file, isBuiltOn ? manifestField(folder, "name") : undefined);
  }
  return builtOnRuntime.get(file);
}

function usesRuntime(folder: string, file: ts.SourceFile): boolean {
  return (
    dependsOnRuntime(folder) ||
    // A package that bundles the runtime has it among the packages that it is developed with.
    namesIn(manifestOf(folder)?.["devDependencies"]).some(isRuntimePackage) ||
    dependenciesOf(folder).some((one) => dependsOnRuntime(installedFolder(one, folder))) ||
    IMPORTS_RUNTIME.test(compiledCodeOf(file))
  );
}

function isRuntimePackage(name: string): boolean {
  return RUNTIME_PACKAGES.includes(name);
}

function dependsOnRuntime(folder: string | undefined): boolean {
  return folder !== undefined && dependenciesOf(folder).some(isRuntimePackage);
}

function dependenciesOf(folder: string): string[] {
  const manifest = manifestOf(folder);
  const fields = ["dependencies", "peerDependencies", "optionalDependencies"];
  return fields.flatMap((field) => namesIn(manifest?.[field]));
}

function namesIn(field: unknown): string[] {
  return Object.keys(field ?? {});
}

/** Where Node would find a package that is imported in the folder `from`. */
function installedFolder(name: string, from: string): string | undefined {
  const folder = posix.join(from, "node_modules", name);
  if (ts.sys.directoryExists(folder)) return folder;
  const parent = posix.dirname(from);
  return parent === from ? undefined : installedFolder(name, parent);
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
