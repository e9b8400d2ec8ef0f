// Finds how generated code can import a symbol. The first of these that applies is used:
//   - A symbol of a package or a referenced project comes from a specifier that the project already
//     imports and that exports it: `import { Money } from "money"`.
//   - An exported symbol comes from the file that declares it: `import { Pet } from "./pet.js"`.
//   - A member comes from what holds it: `Shop.Cart`.
//   - A global needs no import.

import { posix } from "node:path";
import { ts } from "ts-morph";
import type { Reference } from "../../model/reference.js";
import { type Context, resolveAlias } from "./context.js";
import type { HomeProject } from "./home-project.js";
import { specifiersOf } from "./specifiers.js";

/** A class's own name, or for an anonymous one its file's: `pet-controller.ts` gives `PetController`. */
export function declaredName(symbol: ts.Symbol): string {
  const declaration = symbol.declarations?.[0];
  if (declaration === undefined || !["default", "__class"].includes(symbol.name))
    return symbol.name;
  const name = ts.getNameOfDeclaration(declaration);
  if (name && ts.isIdentifier(name)) return name.text;
  const words = posix.parse(declaration.getSourceFile().fileName).name.split(/[^\p{L}\p{N}$]+/u);
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
}

/** Gives the function that says how a module in the `home` project can import a symbol. */
export function findReferences(checker: ts.TypeChecker, home: HomeProject): Context["referenceTo"] {
  /** For each module, the name under which it exports each of its symbols. */
  const exportTables = new Map<ts.Symbol, Map<ts.Symbol, string>>();
  const exportsOf = (module: ts.Symbol): Map<ts.Symbol, string> => {
    let table = exportTables.get(module);
    if (table === undefined) {
      const exported = checker
        .getExportsOfModule(module)
        .filter((symbol) => !symbol.declarations?.some(ts.isTypeOnlyExportDeclaration));
      // Reversed, so that the first name wins for a symbol that is exported under several.
      table = new Map(
        exported.reverse().map((symbol) => [resolveAlias(symbol, checker), symbol.name]),
      );
      const exportEquals = module.exports?.get(ts.InternalSymbolName.ExportEquals);
      if (exportEquals) table.set(resolveAlias(exportEquals, checker), "default");
      exportTables.set(module, table);
    }
    return table;
  };

  let packages: Map<string, ts.Symbol | undefined> | undefined;
  const fromPackage = (symbol: ts.Symbol): Omit<Reference, "hint"> | undefined => {
    packages ??= new Map(
      home.sources
        .flatMap(specifiersOf)
        .filter(({ text }) => !text.startsWith("."))
        .map((specifier) => [specifier.text, checker.getSymbolAtLocation(specifier)]),
    );
    for (const [specifier, module] of packages) {
      const exported = module && exportsOf(module).get(symbol);
      if (exported !== undefined) return { from: { package: specifier }, exported, members: [] };
    }
    return undefined;
  };

  const referenceTo = (given: ts.Symbol): Reference | undefined => {
    const symbol = checker.getExportSymbolOfSymbol(resolveAlias(given, checker));
    const declaration = symbol.valueDeclaration ?? symbol.declarations?.[0];
    if (declaration === undefined) return undefined;
    const hint = declaredName(symbol);
    const file = declaration.getSourceFile();

    const packaged = home.isExternal(file) ? fromPackage(symbol) : undefined;
    if (packaged !== undefined) return { ...packaged, hint };
    const module = checker.getSymbolAtLocation(file);
    const exported = module && exportsOf(module).get(symbol);
    if (exported !== undefined) {
      const path = home.isExternal(file) ? home.importPathOf(file) : file.fileName;
      return path === undefined ? undefined : { from: { file: path }, exported, members: [], hint };
    }

    // A member of a namespace, an enum or a class is reached through that.
    const container = containerOf(declaration, checker);
    if (
      container?.exports?.get(symbol.escapedName) !== undefined &&
      container.name !== "__global"
    ) {
      const outer = referenceTo(container);
      return outer && { ...outer, members: [...outer.members, symbol.name] };
    }
    const isGlobal =
      checker.resolveName(symbol.name, undefined, ts.SymbolFlags.All, false) === symbol;
    return isGlobal ? { from: undefined, exported: symbol.name, members: [], hint } : undefined;
  };
  return referenceTo;
}

/** The namespace, enum or class that a declaration is a member of. */
function containerOf(declaration: ts.Declaration, checker: ts.TypeChecker): ts.Symbol | undefined {
  const container = ts.findAncestor(
    declaration.parent,
    (node) =>
      ts.isModuleDeclaration(node) || ts.isEnumDeclaration(node) || ts.isClassDeclaration(node),
  );
  const name = container && ts.getNameOfDeclaration(container);
  return name && ts.isIdentifier(name) ? checker.getSymbolAtLocation(name) : undefined;
}
