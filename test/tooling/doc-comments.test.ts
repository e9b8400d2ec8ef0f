import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import type TypeScript from "typescript";
import { REPOSITORY } from "../support/project.js";

const ts = createRequire(import.meta.url)("typescript") as typeof TypeScript;

/** The entries that only generated code imports, of this version or of an earlier one. */
const FOR_GENERATED_CODE = /\/(generated(-\w+)?|internal|bodies|mvc|streams|cookies)\.d\.cts$/;

const entries = ["runtime", "generator"]
  .flatMap((name) =>
    ts.sys.readDirectory(join(REPOSITORY, "packages", name, "dist"), [".d.cts"], [], ["*"]),
  )
  .filter((file) => !FOR_GENERATED_CODE.test(file));

test("every public name has a doc comment in the typings that are shipped", () => {
  const program = ts.createProgram(entries, {
    module: ts.ModuleKind.NodeNext,
    noLib: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const names = entries.flatMap((entry) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)!)!),
  );
  const bare = names.filter((name) => {
    const symbol = name.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(name) : name;
    return symbol.getDocumentationComment(checker).length === 0;
  });
  expect(names.map(({ name }) => name)).toEqual(
    expect.arrayContaining(["GetMapping", "serve", "generate"]),
  );
  expect(bare.map(({ name }) => name)).toEqual([]);
});
