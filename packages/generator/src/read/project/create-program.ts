import { createRequire } from "node:module";
import { dirname } from "node:path";
import { ts } from "ts-morph";
import { slashed } from "../../model/paths.js";

/** The last program's files. An unchanged one is neither parsed nor bound again. */
let previous = new Map<string, ts.SourceFile>();

export interface ProgramInput {
  readonly config: ts.ParsedCommandLine;
  readonly rootNames: readonly string[];
  /** Generated files. They are treated as absent, so that no output depends on an earlier one. */
  readonly outputs: ReadonlySet<string>;
}

/**
 * Uses the compiler directly. ts-morph's `Project` would wrap every node, and knows neither project
 * references nor which files NodeNext takes for ES modules.
 */
export function createProgram({ config, rootNames, outputs }: ProgramInput): ts.Program {
  const options: ts.CompilerOptions = {
    ...config.options,
    // Without it the checker forgets `| undefined`, which is what makes a parameter optional.
    strictNullChecks: true,
    // Before version 6, TypeScript loaded every installed @types package by default.
    types: config.options.types ?? ["*"],
    noEmit: true,
  };
  const host = ts.createCompilerHost(options);
  const libraries = slashed(dirname(createRequire(import.meta.url).resolve("typescript")));
  const current = new Map<string, ts.SourceFile>();
  const settings = JSON.stringify([
    options.target,
    options.module,
    options.moduleDetection,
    options.jsx,
    options.alwaysStrict,
    options.strict,
  ]);

  Object.assign(host, { useSourceOfProjectReferenceRedirect: () => true });
  host.getDefaultLibLocation = () => libraries;
  host.getDefaultLibFileName = () => `${libraries}/${ts.getDefaultLibFileName(options)}`;
  host.fileExists = (file) => !outputs.has(file) && ts.sys.fileExists(file);
  host.getSourceFile = (file, parsing) => {
    const text = outputs.has(file) ? undefined : ts.sys.readFile(file);
    if (text === undefined) return undefined;
    const given = typeof parsing === "object" ? parsing : { languageVersion: parsing };
    const key = `${settings} ${given.impliedNodeFormat} ${file}`;
    let source = previous.get(key);
    if (source?.text !== text) {
      // The platform's own typings are mostly comments, and hold no constraints.
      const platform =
        file.startsWith(libraries) || /\/node_modules\/(@types\/node|undici-types)\//.test(file);
      const jsDocParsingMode = platform
        ? ts.JSDocParsingMode.ParseNone
        : ts.JSDocParsingMode.ParseAll;
      source = ts.createSourceFile(file, text, { ...given, jsDocParsingMode });
    }
    current.set(key, source);
    return source;
  };

  const program = ts.createProgram({
    rootNames,
    options,
    host,
    projectReferences: config.projectReferences,
  });
  previous = current;
  return program;
}
