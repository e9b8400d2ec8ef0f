import { posix } from "node:path";
import { ts } from "ts-morph";
import type { Reference } from "../../model/reference.js";
import { type Context, resolveAlias } from "./context.js";

/** The module specifiers of a file's imports and re-exports. */
export function specifiersOf(file: ts.SourceFile): ts.StringLiteral[] {
  return file.statements.flatMap((statement) => {
    const specifier =
      ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)
        ? statement.moduleSpecifier
        : undefined;
    return specifier && ts.isStringLiteral(specifier) ? [specifier] : [];
  });
}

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

/** The files around a generated module. */
export interface Neighbourhood {
  /** The source files of the project that the module is in. */
  readonly own: readonly ts.SourceFile[];
  readonly isForeign: (file: ts.SourceFile) => boolean;
  /** The path to import for another project's file, or nothing if it is an installed package's. */
  readonly reach: (file: ts.SourceFile) => string | undefined;
}

/**
 * Finds how to import a symbol. The project's own come from the file that declares them. Those of
 * a package or a referenced project come from a specifier that the project already uses for it.
 */
export function findReferences(
  checker: ts.TypeChecker,
  { own, isForeign, reach }: Neighbourhood,
): Context["referenceTo"] {
  const exportTables = new Map<ts.Symbol, Map<ts.Symbol, string>>();
  const exportsOf = (module: ts.Symbol): Map<ts.Symbol, string> => {
    let table = exportTables.get(module);
    if (table === undefined) {
      const exported = checker
        .getExportsOfModule(module)
        .filter((symbol) => !symbol.declarations?.some(ts.isTypeOnlyExportDeclaration));
      table = new Map(
        exported.reverse().map((symbol) => [resolveAlias(symbol, checker), symbol.name]),
      );
      const whole = module.exports?.get(ts.InternalSymbolName.ExportEquals);
      if (whole) table.set(resolveAlias(whole, checker), "default");
      exportTables.set(module, table);
    }
    return table;
  };

  let packages: Map<string, ts.Symbol | undefined> | undefined;
  const fromPackage = (symbol: ts.Symbol): Omit<Reference, "hint"> | undefined => {
    packages ??= new Map(
      own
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

    const packaged = isForeign(file) ? fromPackage(symbol) : undefined;
    if (packaged !== undefined) return { ...packaged, hint };
    const module = checker.getSymbolAtLocation(file);
    const exported = module && exportsOf(module).get(symbol);
    if (exported !== undefined) {
      const path = isForeign(file) ? reach(file) : file.fileName;
      return path === undefined ? undefined : { from: { file: path }, exported, members: [], hint };
    }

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
