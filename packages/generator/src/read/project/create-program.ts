// Loads a project into the compiler. Parsed files are kept from one program to the next in the same
// process, which is what makes a rebuild in watch mode fast: only the edited file is parsed again.

import { createRequire } from "node:module";
import { dirname } from "node:path";
import { ts } from "ts-morph";
import { slashed } from "../../model/paths.js";
import type { LinkedPackages } from "./linked-packages.js";

/** The last program's files, and the platform's. An unchanged one is neither parsed nor bound again. */
let previous = new Map<string, ts.SourceFile>();

export interface ProgramInput {
  readonly config: ts.ParsedCommandLine;
  readonly rootNames: readonly string[];
  /** Generated files. They are treated as absent, so that no output depends on an earlier one. */
  readonly outputs: ReadonlySet<string>;
  readonly linked: LinkedPackages;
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
  const current = new Map<string, ts.SourceFile>();
  const program = load(input, options, current);
  const { strict, strictNullChecks = strict } = input.config.options;
  if (strictNullChecks) withNullChecks.add(program);
  previous = new Map([
    ...[...previous].filter(([, { fileName }]) => isPlatform(fileName)),
    ...current,
  ]);
  return program;
}

/** Where `lib.es2022.d.ts` and its like are. ts-morph has them only in memory, for its `Project`. */
const LIB_FOLDER = slashed(dirname(createRequire(import.meta.url).resolve("typescript")));

/** Whether a file holds the typings of the language or of Node. */
function isPlatform(file: string): boolean {
  return file.startsWith(LIB_FOLDER) || /\/node_modules\/(@types\/node|undici-types)\//.test(file);
}

/**
 * Uses the compiler directly. ts-morph's `Project` would wrap every node, and knows neither project
 * references nor which files NodeNext takes for ES modules.
 */
function load(
  { config, rootNames, outputs, linked }: ProgramInput,
  options: ts.CompilerOptions,
  current: Map<string, ts.SourceFile>,
): ts.Program {
  const host = ts.createCompilerHost(options);
  // A file may be reused only under the same options, as far as they bear on parsing and binding.
  const settings = JSON.stringify([
    options.target,
    options.module,
    options.moduleDetection,
    options.jsx,
    options.alwaysStrict,
    options.strict,
  ]);

  // This hook is not in the public typings. It has a referenced project read from its sources, so
  // that it need not be built first.
  Object.assign(host, { useSourceOfProjectReferenceRedirect: () => true });
  linked.install(host, options);
  host.getDefaultLibLocation = () => LIB_FOLDER;
  host.getDefaultLibFileName = () => `${LIB_FOLDER}/${ts.getDefaultLibFileName(options)}`;
  host.fileExists = (file) => !outputs.has(file) && ts.sys.fileExists(file);
  host.getSourceFile = (file, parsing) => {
    const text = outputs.has(file) ? undefined : ts.sys.readFile(file);
    if (text === undefined) return undefined;
    const given = typeof parsing === "object" ? parsing : { languageVersion: parsing };
    const key = `${settings} ${given.impliedNodeFormat} ${file}`;
    let source = current.get(key) ?? previous.get(key);
    if (source?.text !== text) {
      // The platform's own typings are mostly comments, and hold no constraints.
      const jsDocParsingMode = isPlatform(file)
        ? ts.JSDocParsingMode.ParseNone
        : ts.JSDocParsingMode.ParseAll;
      source = ts.createSourceFile(file, text, { ...given, jsDocParsingMode });
    }
    current.set(key, source);
    return source;
  };

  return ts.createProgram({
    rootNames,
    options,
    host,
    projectReferences: config.projectReferences,
  });
}
