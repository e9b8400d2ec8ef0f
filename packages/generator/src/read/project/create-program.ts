// Loads a project into the compiler. It uses the compiler directly: ts-morph's `Project` would wrap
// every node, and knows neither project references nor which files NodeNext takes for ES modules.
//
// The program has every file that `tsc` would load. But of a library's file that cannot bear on a
// router, it has only the outline. Which files those are is certain only once all imports are known.
// So loading goes by a guess, that what no file with a class imports is of no use. If that turns out
// wrong for any file, the program is made again, from the files that are already parsed.

import { ts } from "ts-morph";
import { relativePath } from "../../model/paths.js";
import { createHost, isPlatform } from "./compiler-host.js";
import { type Import, ImportGraph } from "./import-graph.js";
import type { LinkedPackages } from "./linked-packages.js";
import { findNeededFiles, isSearched } from "./needed-files.js";
import { outlineOf } from "./outline.js";
import { RUNTIME_PACKAGES } from "./packages.js";

export interface ProgramInput {
  readonly config: ts.ParsedCommandLine;
  readonly rootNames: readonly string[];
  /** The folder of the configuration. What is in a `node_modules` as seen from there is a library. */
  readonly folder: string;
  /** The generated files. */
  readonly outputs: ReadonlySet<string>;
  readonly linked: LinkedPackages;
  /**
   * Whether a client or an OpenAPI document is asked for. They quote doc comments, and they list
   * the errors that a handler may throw, for which `ErrorFinder` may follow code in any source.
   */
  readonly describesApi: boolean;
}

const withNullChecks = new WeakSet<ts.Program>();

/** Whether the project itself asks for `strictNullChecks`. It is read with them either way. */
export function hasNullChecks(program: ts.Program): boolean {
  return withNullChecks.has(program);
}

/** Loads a project with the options that reading it needs. */
export function createProgram(input: ProgramInput): ts.Program {
  const options: ts.CompilerOptions = {
    ...input.config.options,
    // Without it the checker forgets `| undefined`, which is what makes a parameter optional.
    strictNullChecks: true,
    // Before version 6, TypeScript loaded every installed @types package by default.
    types: input.config.options.types ?? ["*"],
    noEmit: true,
  };
  const program = load(input, options);
  const { strict, strictNullChecks = strict } = input.config.options;
  if (strictNullChecks) withNullChecks.add(program);
  return program;
}

function load(
  { config, rootNames, folder, outputs, linked, describesApi }: ProgramInput,
  options: ts.CompilerOptions,
): ts.Program {
  /** The files that are taken to be of no use. At first it is the guess. */
  let unneeded = new Set<string>();
  const outlines = new Map<string, string | undefined>();
  const standIn = (file: string, text: string): string | undefined => {
    if (!unneeded.has(file)) return undefined;
    if (!outlines.has(file))
      outlines.set(file, mayBeOutlined(file, folder) ? outlineOf(text) : undefined);
    return outlines.get(file);
  };
  const host = createHost(options, { outputs, parsesJsDoc: describesApi, standIn });
  const loadFrom = (roots: readonly string[]): ts.Program =>
    ts.createProgram({
      rootNames: roots,
      options,
      host,
      projectReferences: config.projectReferences,
    });
  const textOf = (file: string): string => host.readFile(file) ?? "";

  const imports: Import[] = [];
  let isGuessing = true;
  linked.install(host, options, (one) => {
    if (!isGuessing) return;
    imports.push(one);
    if (unneeded.has(one.importer)) unneeded.add(one.resolved.resolvedFileName);
    else unneeded.delete(one.resolved.resolvedFileName);
  });

  if (describesApi) return loadFrom(rootNames);

  // The roots with classes come first, so a library that they share with the others is met as theirs.
  const others = rootNames.filter((file) => !isSearched(textOf(file)));
  unneeded = new Set(others);
  const roots = [...rootNames.filter((file) => !unneeded.has(file)), ...others];
  const guessed = loadFrom(roots);
  isGuessing = false;

  const outlined = [...outlines].flatMap(([file, outline]) => (outline === undefined ? [] : file));
  if (outlined.length === 0) return guessed;
  const files = guessed.getSourceFiles();
  const needed = findNeededFiles(files, new ImportGraph(imports, guessed), textOf);
  if (!outlined.some((file) => needed.has(file))) return guessed;
  unneeded = new Set(outlined.filter((file) => !needed.has(file)));
  return loadFrom(roots);
}

/**
 * The user's own files are always parsed whole, since their syntax and their encoding are checked. So
 * are the runtime's, whose entries share files: an outline of one would always be a wrong guess.
 */
function mayBeOutlined(file: string, folder: string): boolean {
  return (
    /\.d\.[cm]?ts$/.test(file) &&
    relativePath(folder, file).includes("node_modules/") &&
    !isPlatform(file) &&
    !RUNTIME_PACKAGES.some((name) => file.includes(`/node_modules/${name}/`))
  );
}
