// Decides which files can bear on a router. Much of a project cannot: its tests and its tools, and
// above all the libraries that only they import. Given
//
//   pets.ts       has a class, and imports drizzle-orm
//   pets.test.ts  imports vitest
//   main.ts       imports temporal-polyfill/global, which declares the global `Temporal`
//
// pets.ts and drizzle-orm are needed, and vitest is not. The polyfill is needed if a needed file
// has the word `Temporal` in it, and then so is all that the polyfill imports.

import type { ts } from "ts-morph";
import { escapeRegex } from "../../model/escape-regex.js";
import { isPlatform } from "./compiler-host.js";
import type { ImportGraph } from "./import-graph.js";
import { sharedDeclarationsOf } from "./shared-declarations.js";

/**
 * Whether a source may be read although no component imports it. Two passes search all sources:
 * `scanClasses` and `warnOfStatusBodies`. A word in a comment costs only time.
 */
export function isSearched(text: string): boolean {
  return /\bclass\b|ResponseEntity/.test(text);
}

/** A global that code uses without naming it. */
const IMPLICIT_GLOBAL = "JSX";

/**
 * The files whose declarations the checker may come to ask for.
 *
 * @param textOf Gives the whole text of a file, of which the program may have only the outline.
 */
export function findNeededFiles(
  files: readonly ts.SourceFile[],
  graph: ImportGraph,
  textOf: (file: string) => string,
): Set<string> {
  let added = files
    .filter(({ fileName, isDeclarationFile, text }) =>
      isDeclarationFile ? isPlatform(fileName) : isSearched(text),
    )
    .map(({ fileName }) => fileName);
  const mentioned = new Set([IMPLICIT_GLOBAL]);
  let reached = new Set<string>();
  let needed = reached;

  while (added.length > 0) {
    const before = reached;
    reached = graph.withImported([...before, ...added]);
    // A file that imports a reached one may re-export from it. Then generated code may import
    // through it, and an augmentation of it changes the reached file's types.
    needed = graph.withImporters(reached);

    const others = files
      .filter(({ fileName }) => !reached.has(fileName))
      .map((file) => ({ file: file.fileName, ...sharedDeclarationsOf(file) }));
    const names = others.flatMap(({ globals }) => globals);
    const newTexts = [...reached].filter((file) => !before.has(file)).map(textOf);
    for (const name of findWords(names, newTexts)) mentioned.add(name);

    added = others
      .filter(
        ({ file, globals, modules }) =>
          globals.some((name) => mentioned.has(name)) ||
          modules.some((specifier) => {
            // A module that is in no file, such as "*.svg", may be imported from anywhere.
            const augmented = graph.resolve(file, specifier);
            return augmented === undefined || needed.has(augmented);
          }),
      )
      .map(({ file }) => file);
  }
  return needed;
}

/** Those of the words that stand in any of the texts. */
function findWords(words: readonly string[], texts: readonly string[]): string[] {
  if (words.length === 0) return [];
  const any = new RegExp(`(?<![\\w$])(?:${words.map(escapeRegex).join("|")})(?![\\w$])`, "g");
  return texts.flatMap((text) => text.match(any) ?? []);
}
