// The typings of the DOM and of Node are ten times the size of a large project's controllers. They
// are left out when it can be shown that nothing which the generator looks at could mention them.
import { ts } from "ts-morph";
import type { Context } from "../context.js";
import { packageOf, RUNTIME_PACKAGES } from "./runtime-names.js";

/** The runtime's types whose members are of the platform's types. */
const GATEWAYS = new Set(["HttpRequest", "MultipartFile", "Router"]);

/** The options with only the language's own typings, unless the project cannot do with those. */
export function withoutPlatform(
  options: ts.CompilerOptions,
  rootNames: readonly string[],
): ts.CompilerOptions | undefined {
  const listed = options.lib ?? [ts.getDefaultLibFileName(options).replace(".full", "")];
  const lib = listed.filter((name) => /^lib\.(es|decorators)/.test(name));
  // Node's typings make up for an old `lib`, so leaving them out would take that away too.
  if (!lib.some((name) => /^lib\.es(202[2-9]|20[3-9]\d|next)\.d\.ts$/.test(name))) return undefined;
  // Only a saving: a class beside an import of a library would fail the real test below.
  const importsLibrary = (text = ""): boolean =>
    /\bclass\b/.test(text) &&
    Array.from(text.matchAll(/\bfrom\s*["']([^."'][^"']*)/g)).some(
      ([, name = ""]) => !RUNTIME_PACKAGES.includes(name),
    );
  return rootNames.some((file) => importsLibrary(ts.sys.readFile(file)))
    ? undefined
    : { ...options, lib, types: [] };
}

/** Whether a class, or anything that it imports, has a name or an import that is not the project's. */
export function needsPlatform(program: ts.Program, runtimeName: Context["runtimeName"]): boolean {
  const checker = program.getTypeChecker();
  const isOwn = (file: ts.SourceFile): boolean =>
    !program.isSourceFileDefaultLibrary(file) && !program.isSourceFileFromExternalLibrary(file);
  const own = program.getSourceFiles().filter(isOwn);
  if (
    own.some(
      (file) => !ts.isExternalModule(file) || /\bdeclare\s+(global|module)\b/.test(file.text),
    )
  )
    return true;
  const reached = new Set(own.filter(({ text }) => /\bclass\b/.test(text)));
  const packages = new Map<string, string | undefined>();

  const leadsOutside = (specifier: ts.Node): boolean => {
    const file = checker.getSymbolAtLocation(specifier)?.valueDeclaration;
    if (file === undefined || !ts.isSourceFile(file)) return true;
    if (isOwn(file)) return !reached.add(file);
    return !(
      RUNTIME_PACKAGES.includes(packageOf(file.fileName, packages) ?? "") &&
      /\/index\.d\.\w+$/.test(file.fileName)
    );
  };

  for (const file of reached) {
    const known = new Set<string>();
    const visit = (node: ts.Node): boolean => {
      if (ts.isIdentifier(node))
        return isReference(node) && !known.has(node.text) && isForeign(node);
      if (ts.isMetaProperty(node)) return true;
      if (ts.isStringLiteralLike(node)) return isSpecifier(node) && leadsOutside(node);
      // Behind a declared return type, a body bears on no signature.
      const body =
        ts.isFunctionLike(node) && node.type
          ? (node as ts.FunctionLikeDeclaration).body
          : undefined;
      return ts.forEachChild(node, (child) => child !== body && visit(child)) ?? false;
    };
    const isForeign = (name: ts.Identifier): boolean => {
      if (name.text === "undefined" || name.text === "const") return false;
      const meaning = ts.isTypeReferenceNode(name.parent)
        ? ts.SymbolFlags.Type
        : ts.SymbolFlags.Value | ts.SymbolFlags.Namespace | ts.SymbolFlags.Type;
      const symbol = checker.resolveName(name.text, name, meaning | ts.SymbolFlags.Alias, false);
      if (
        symbol === undefined ||
        name.text === "globalThis" ||
        GATEWAYS.has(runtimeName(symbol) ?? "")
      )
        return true;
      const declaration = symbol.declarations?.[0];
      // A namespace import could reach any of the runtime's types.
      if (declaration && ts.isNamespaceImport(declaration)) return true;
      if (declaration && (ts.isImportSpecifier(declaration) || declaration.parent === file))
        known.add(name.text);
      return false;
    };
    if (visit(file)) return true;
  }
  return false;
}

function isSpecifier({ parent }: ts.Node): boolean {
  if (ts.isCallExpression(parent)) return parent.expression.kind === ts.SyntaxKind.ImportKeyword;
  return (
    ts.isImportDeclaration(parent) ||
    ts.isExportDeclaration(parent) ||
    ts.isExternalModuleReference(parent) ||
    ts.isImportTypeNode(parent.parent)
  );
}

/** Whether an identifier is looked up in a scope, and is not a declaration's or a member's name. */
function isReference(node: ts.Identifier): boolean {
  const parent = node.parent as ts.Node &
    Partial<Record<"name" | "propertyName" | "right" | "label", ts.Node>>;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  return (
    parent.name !== node &&
    parent.propertyName !== node &&
    parent.label !== node &&
    !(ts.isQualifiedName(parent) && parent.right === node)
  );
}
