// Guesses the ending that a relative import needs, so that it resolves as the project's own do. The
// file src/pets.ts may have to be "./pets.js" (NodeNext), or "./pets.ts" (where Node runs the
// sources), or "./pets" (a bundler). Where the tsconfig leaves a choice, the guess follows what most
// of the project's own imports do.

import { posix } from "node:path";
import { ts } from "ts-morph";
import type { ImportEnding } from "../../model/config.js";
import { relativePath } from "../../model/paths.js";

/** In order of preference, when the project uses several equally often. */
const ENDINGS: readonly ImportEnding[] = ["js", "ts", "none"];

/** What the guess goes by. Paths are absolute. */
export interface ImportHabits {
  readonly tsconfig: ts.ParsedCommandLine;
  /** The folder of the tsconfig that was loaded. */
  readonly folder: string;
  /** The specifiers in each of the project's sources. */
  readonly imports: ReadonlyMap<string, readonly string[]>;
  /** The files that premap generates, which need not exist yet. */
  readonly outputs: readonly string[];
}

export function guessImportEnding(habits: ImportHabits): ImportEnding {
  const { options } = habits.tsconfig;
  const needsEnding = followsNode(options);
  // Next.js does not take "./pets.js" for pets.ts, whatever the files that it generates may write.
  if (!needsEnding && isNextProject(options)) return "none";
  const usual = usualEnding(habits);
  const mayNameSource =
    options.allowImportingTsExtensions === true || options.rewriteRelativeImportExtensions === true;
  if (mayNameSource && (usual === "ts" || (usual === undefined && needsEnding))) return "ts";
  return needsEnding || usual === "js" ? "js" : "none";
}

/** Whether the compiler treats modules as Node does, by their endings and their package's `type`. */
export function followsNode({ module }: ts.CompilerOptions): boolean {
  return module !== undefined && module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
}

/** The specifiers in a file that has not been parsed. */
export function specifiersIn(text: string): string[] {
  return ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);
}

/** Next.js adds its plugin to the tsconfig whenever it builds. */
function isNextProject({ plugins }: ts.CompilerOptions): boolean {
  return (
    Array.isArray(plugins) &&
    plugins.some((one) => (one as ts.PluginImport | null)?.name === "next")
  );
}

/**
 * The ending that most imports of TypeScript files have. An import of "./logo.svg", or of a real
 * "./legacy.js", had no choice, and so shows no habit.
 */
function usualEnding(habits: ImportHabits): ImportEnding | undefined {
  const targets = new Set([...habits.imports.keys(), ...habits.outputs]);
  const isSource = (stem: string): boolean =>
    targets.has(`${stem}.ts`) || targets.has(`${stem}.tsx`);

  const counts = { js: 0, ts: 0, none: 0 };
  for (const [file, specifiers] of handwrittenImports(habits)) {
    for (const specifier of specifiers.filter((text) => text.startsWith("."))) {
      const path = posix.join(posix.dirname(file), specifier).replace(/\/$/, "");
      if (isSource(path) || isSource(`${path}/index`)) counts.none++;
      else if (isSource(path.replace(/\.jsx?$/, ""))) counts.js++;
      else if (isSource(path.replace(/\.tsx?$/, ""))) counts.ts++;
    }
  }
  const most = Math.max(...Object.values(counts));
  return most === 0 ? undefined : ENDINGS.find((ending) => counts[ending] === most);
}

/** Leaves out what a tool generates in a hidden folder, and files elsewhere that are only imported. */
function handwrittenImports({ tsconfig, folder, imports }: ImportHabits): ImportHabits["imports"] {
  const listed = new Set(tsconfig.fileNames);
  const isHandwritten = (file: string): boolean => {
    const folders = relativePath(folder, file).split("/").slice(0, -1);
    if (folders.some((name) => name !== ".." && name.startsWith("."))) return false;
    return folders[0] !== ".." || listed.has(file);
  };
  return new Map([...imports].filter(([file]) => isHandwritten(file)));
}
