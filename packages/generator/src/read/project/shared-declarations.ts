import { ts } from "ts-morph";

/** What a file declares for files that do not import it. */
export interface SharedDeclarations {
  /** The names of its globals. */
  readonly globals: readonly string[];
  /** The specifier of each `declare module "…"`. */
  readonly modules: readonly string[];
}

/** Those that refer to nothing are left out, such as the `interface Worker {}` of many libraries. */
export function sharedDeclarationsOf(file: ts.SourceFile): SharedDeclarations {
  const globals: string[] = [];
  const modules: string[] = [];
  for (const statement of file.statements) {
    if (isEmpty(statement)) continue;
    if (ts.isModuleDeclaration(statement) && ts.isStringLiteral(statement.name))
      modules.push(statement.name.text);
    else if (statement.flags & ts.NodeFlags.GlobalAugmentation)
      globals.push(...statementsIn(statement as ts.ModuleDeclaration).flatMap(namesOf));
    else if (ts.isNamespaceExportDeclaration(statement) || !ts.isExternalModule(file))
      globals.push(...namesOf(statement));
  }
  return { globals, modules };
}

/** The body of `namespace A.B {}` is the namespace `B`. */
function statementsIn({ body }: ts.ModuleDeclaration): readonly ts.Node[] {
  if (body === undefined) return [];
  return ts.isModuleBlock(body) ? body.statements : [body];
}

function isEmpty(node: ts.Node): boolean {
  if (ts.isModuleDeclaration(node)) return statementsIn(node).every(isEmpty);
  return (
    ts.isInterfaceDeclaration(node) &&
    node.members.length === 0 &&
    !node.heritageClauses &&
    !node.typeParameters
  );
}

function namesOf(node: ts.Node): string[] {
  if (isEmpty(node)) return [];
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(namesOf);
  const { name } = node as { name?: ts.BindingName };
  if (name === undefined) return [];
  return "elements" in name ? [...name.elements].flatMap(namesOf) : [name.text];
}
