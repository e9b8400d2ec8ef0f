import { ts } from "ts-morph";
import { append } from "../../model/group-by.js";
import { resolveAlias, symbolAt, type Symbols } from "./context.js";

interface FileIndex {
  /** The names in the file's code, by their spelling. */
  readonly names: Map<string, ts.Identifier[]>;
  /** The names that an import or export chooses itself, as in `{ a as b }` or a default import. */
  readonly renamed: ts.Identifier[];
}

const indexes = new WeakMap<ts.SourceFile, FileIndex>();

/** The expressions in the project that stand for a symbol, such as `GUARDS` and `auth.GUARDS`. */
export function findNameUses(symbol: ts.Symbol, { program, checker }: Symbols): ts.Node[] {
  const declaration = symbol.valueDeclaration;
  if (declaration === undefined) return [];
  const isSame = (other: ts.Symbol | undefined): boolean =>
    other !== undefined && resolveAlias(other, checker).valueDeclaration === declaration;
  const files = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile)
    .map(indexOf);
  const otherNames = files
    .flatMap(({ renamed }) => renamed)
    .filter((name) => isSame(symbolAt(name, checker)));
  const spellings = new Set([symbol.name, ...otherNames.map(({ text }) => text)]);

  return [...spellings]
    .flatMap((spelling) => files.flatMap(({ names }) => names.get(spelling) ?? []))
    .flatMap((name): ts.Node[] => {
      const { parent } = name;
      if (ts.isShorthandPropertyAssignment(parent))
        return isSame(checker.getShorthandAssignmentValueSymbol(parent)) ? [name] : [];
      const isOwnName = (parent as ts.NamedDeclaration).name === name;
      if (isOwnName && !ts.isPropertyAccessExpression(parent)) return [];
      return isSame(symbolAt(name, checker)) ? [isOwnName ? parent : name] : [];
    });
}

function indexOf(file: ts.SourceFile): FileIndex {
  const known = indexes.get(file);
  if (known !== undefined) return known;
  const index: FileIndex = { names: new Map(), renamed: [] };
  const visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node)) {
      const { parent } = node;
      const isRenamed = ts.isImportOrExportSpecifier(parent)
        ? parent.propertyName !== undefined
        : ts.isImportClause(parent);
      if (isRenamed) index.renamed.push(node);
      append(index.names, node.text, node);
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  indexes.set(file, index);
  return index;
}
