// Reads the names that entries export from their types, in the notation of a release's surface.json:
// `A` is an export, `A.b` a member of the value A, and `A#b` a member of the type A.
import { createRequire } from "node:module";
import type TypeScript from "typescript";

const ts = createRequire(import.meta.url)("typescript") as typeof TypeScript;

/** Whether premap declares a member as public. What a class inherits from Map or Error is not its own. */
function isPublic(member: TypeScript.Symbol) {
  const hidden = ts.ModifierFlags.NonPublicAccessibilityModifier;
  return member.declarations?.some(
    (declaration) =>
      !/\/node_modules\/(typescript|@types)\//.test(declaration.getSourceFile().fileName) &&
      !(ts.getCombinedModifierFlags(declaration) & hidden) &&
      !/^(#|__)/.test(member.name),
  );
}

function namesOf(checker: TypeScript.TypeChecker, entry: TypeScript.Symbol) {
  const names = { values: [] as string[], types: [] as string[], members: [] as string[] };
  const addMembers = (prefix: string, type: TypeScript.Type) =>
    names.members.push(
      ...type
        .getProperties()
        .filter(isPublic)
        .map(({ name }) => prefix + name),
    );

  for (const exported of checker.getExportsOfModule(entry)) {
    const { name, flags } = exported;
    const symbol = flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (symbol.flags & ts.SymbolFlags.Value) {
      names.values.push(name);
      addMembers(`${name}.`, checker.getTypeOfSymbol(symbol));
    }
    if (symbol.flags & ts.SymbolFlags.Type) {
      names.types.push(name);
      addMembers(`${name}#`, checker.getDeclaredTypeOfSymbol(symbol));
    }
  }
  for (const list of Object.values(names)) list.sort();
  return names;
}

/** The public names of each module that a file re-exports from, by the module's name. */
export function publicNames(program: TypeScript.Program, file: string) {
  const checker = program.getTypeChecker();
  const entries = program.getSourceFile(file)!.statements.filter(ts.isExportDeclaration);
  return Object.fromEntries(
    entries.map(({ moduleSpecifier }) => {
      const entry = checker.getSymbolAtLocation(moduleSpecifier!);
      return [(moduleSpecifier as TypeScript.StringLiteral).text, entry && namesOf(checker, entry)];
    }),
  );
}
