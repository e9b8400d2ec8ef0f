// Works out how new files with `import` statements can compile in a project.
//
// The tsconfig of `tsc --init` has `verbatimModuleSyntax`, which allows `import` only in ES modules,
// while the package.json of `npm init` makes every .ts file CommonJS. A project with no code yet
// becomes an ES module. In one that has code, new files end in .mts, which makes only them so.

import { ts } from "ts-morph";
import { followsNode } from "./import-ending.js";

export interface ModuleSetup {
  /** Whether package.json has to get `"type": "module"`. */
  readonly becomesModule: boolean;
  /** The ending of new source files. */
  readonly extension: ".ts" | ".mts";
  /** Whether such a file may await at its top level. */
  readonly hasTopLevelAwait: boolean;
}

/**
 * @param options The tsconfig's options, unless there is none yet.
 * @param type The `type` in package.json.
 * @param isEmpty Whether there is no code whose meaning a change of module system could alter.
 */
export function chooseModuleSetup(
  options: ts.CompilerOptions | undefined,
  type: string | undefined,
  isEmpty: boolean,
): ModuleSetup {
  const typeDecides = options === undefined || followsNode(options);
  const isCommonJs = typeDecides ? type !== "module" : options.module === ts.ModuleKind.CommonJS;
  const refusesImports = isCommonJs && options?.verbatimModuleSyntax === true;
  const becomesModule = isEmpty && typeDecides && (type === undefined || refusesImports);
  const extension = refusesImports && !becomesModule ? ".mts" : ".ts";
  const isModule = becomesModule || type === "module" || extension === ".mts";
  return {
    becomesModule,
    extension,
    hasTopLevelAwait: isModule && (options === undefined || allowsTopLevelAwait(options)),
  };
}

function allowsTopLevelAwait(options: ts.CompilerOptions): boolean {
  // The defaults are those of TypeScript 5, which are the oldest.
  const { module = ts.ModuleKind.CommonJS, target } = options;
  const isRecent = target === undefined ? followsNode(options) : target >= ts.ScriptTarget.ES2017;
  return module >= ts.ModuleKind.ES2022 && isRecent;
}
