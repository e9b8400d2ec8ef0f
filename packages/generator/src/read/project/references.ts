// Finds how generated code can import a symbol. The first of these that applies is used:
//   - A symbol of a package or a referenced project comes from a specifier that the project already
//     imports and that exports it: `import { Money } from "money"`, or `Prisma.Decimal`. Node cannot
//     always find the names in a CommonJS package that has `export =`, so there it is a member of the
//     default import.
//   - An exported symbol comes from the file that declares it: `import { Pet } from "./pet.js"`.
//   - A member comes from what holds it: `Shop.Cart`.
//   - A global needs no import.

import { posix } from "node:path";
import { ts } from "ts-morph";
import type { Reference } from "../../model/reference.js";
import { type Context, resolveAlias } from "./context.js";
import type { HomeProject } from "./home-project.js";
import { followsNode } from "./import-ending.js";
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
      // Reversed, so that the first name wins for a symbol that is exported under several. `default`
      // comes last, because what it means depends on the formats of both modules.
      exported.sort((a, b) => Number(a.name === "default") - Number(b.name === "default"));
      table = new Map(
        exported.reverse().map((symbol) => [resolveAlias(symbol, checker), symbol.name]),
      );
      const exportEquals = module.exports?.get(ts.InternalSymbolName.ExportEquals);
      if (exportEquals) table.set(resolveAlias(exportEquals, checker), "default");
      exportTables.set(module, table);
    }
    return table;
  };

  /** The way from a package's entry to one of its exports. */
  const exportOf = (specifier: ts.StringLiteral, symbol: ts.Symbol): Reference | undefined => {
    const module = checker.getSymbolAtLocation(specifier);
    const exported = module && exportsOf(module).get(symbol);
    if (module === undefined || exported === undefined) return undefined;
    const from = { package: specifier.text };
    const hint = declaredName(symbol);
    const exportEquals = module.exports?.get(ts.InternalSymbolName.ExportEquals);
    if (exportEquals && exported !== "default") {
      const whole = declaredName(resolveAlias(exportEquals, checker));
      return { from, exported: "default", members: [exported], hint: whole };
    }
    const isWrapped = !exportEquals && exported === "default" && isWrappedByNode(specifier, module);
    return { from, exported, members: [], hint, ...(isWrapped && { isWrapped }) };
  };

  /** The same for a symbol that a namespace among those exports has, perhaps as an alias. */
  const nestedExportOf = (
    specifier: ts.StringLiteral,
    symbol: ts.Symbol,
  ): Reference | undefined => {
    const module = checker.getSymbolAtLocation(specifier);
    for (const namespace of module ? exportsOf(module).keys() : []) {
      const name = namespace.flags & ts.SymbolFlags.ValueModule && exportsOf(namespace).get(symbol);
      const outer = name && exportOf(specifier, namespace);
      if (outer) return { ...outer, members: [...outer.members, name] };
    }
    return undefined;
  };

  let packages: Map<string, ts.StringLiteral> | undefined;
  const fromPackage = (symbol: ts.Symbol, find: typeof exportOf): Reference | undefined => {
    packages ??= new Map(
      home.sources
        .flatMap(specifiersOf)
        .filter(({ text }) => !text.startsWith("."))
        .map((specifier) => [specifier.text, specifier]),
    );
    for (const specifier of packages.values()) {
      const found = find(specifier, symbol);
      if (found !== undefined) return found;
    }
    return undefined;
  };

  /** Whether Node gives an ES module all of a CommonJS module's `exports` as the default import. */
  const isWrappedByNode = (specifier: ts.StringLiteral, module: ts.Symbol): boolean =>
    followsNode(home.tsconfig.options) &&
    specifier.getSourceFile().impliedNodeFormat === ts.ModuleKind.ESNext &&
    module.valueDeclaration?.getSourceFile().impliedNodeFormat === ts.ModuleKind.CommonJS;

  const referenceTo = (given: ts.Symbol): Reference | undefined => {
    const symbol = checker.getExportSymbolOfSymbol(resolveAlias(given, checker));
    const declaration = symbol.valueDeclaration ?? symbol.declarations?.[0];
    if (declaration === undefined) return undefined;
    const hint = declaredName(symbol);
    const file = declaration.getSourceFile();

    const packaged = home.isExternal(file) ? fromPackage(symbol, exportOf) : undefined;
    if (packaged !== undefined) return packaged;
    const module = checker.getSymbolAtLocation(file);
    const exported = module && exportsOf(module).get(symbol);
    if (exported !== undefined) {
      const path = home.isExternal(file) ? home.importPathOf(file) : file.fileName;
      if (path === undefined) return fromPackage(symbol, nestedExportOf);
      return { from: { file: path }, exported, members: [], hint };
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
