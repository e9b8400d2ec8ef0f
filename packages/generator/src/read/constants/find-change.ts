// A `const` fixes a name, and not the list or object behind it. After
//
//   const GUARDS = [SignedIn];
//   GUARDS.push(Admin);
//
// the initializer is only half the truth, and `@UseInterceptors(...GUARDS)` would lose a guard.

import { ts } from "ts-morph";
import { symbolAt } from "../project/context.js";

const CHANGING_METHODS = ["push", "unshift", "splice", "pop", "shift", "reverse", "sort", "fill"];

const changesByFile = new WeakMap<ts.SourceFile, readonly ts.Identifier[]>();

/** Where a variable's contents are changed, in the file that declares it or the one that uses it. */
export function findChange(use: ts.Identifier, checker: ts.TypeChecker): ts.Node | undefined {
  const symbol = symbolAt(use, checker);
  const declaration = symbol?.valueDeclaration;
  if (declaration === undefined || !ts.isVariableDeclaration(declaration)) return undefined;
  return [declaration.getSourceFile(), use.getSourceFile()]
    .flatMap(changedNamesIn)
    .find((name) => symbolAt(name, checker) === symbol);
}

function changedNamesIn(file: ts.SourceFile): readonly ts.Identifier[] {
  const known = changesByFile.get(file);
  if (known || file.isDeclarationFile) return known ?? [];
  const names: ts.Identifier[] = [];
  const visit = (node: ts.Node): void => {
    let root = objectChangedBy(node);
    while (root && isAccess(root)) root = root.expression;
    if (root && ts.isIdentifier(root)) names.push(root);
    ts.forEachChild(node, visit);
  };
  visit(file);
  changesByFile.set(file, names);
  return names;
}

function objectChangedBy(node: ts.Node): ts.Expression | undefined {
  if (ts.isBinaryExpression(node) && isAccess(node.left)) {
    const { kind } = node.operatorToken;
    const assigns = kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
    return assigns ? node.left : undefined;
  }
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression))
    return undefined;
  const { expression: owner, name } = node.expression;
  if (name.text === "assign" && owner.getText() === "Object") return node.arguments[0];
  return CHANGING_METHODS.includes(name.text) ? owner : undefined;
}

function isAccess(node: ts.Node): node is ts.AccessExpression {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}
