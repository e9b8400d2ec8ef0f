// Finds the expressions that a value may come from, where no type is written down on the way. In
//
//   find(id: Int) {
//     if (id < 0) return ResponseEntity.badRequest().build();
//     const answer = this.has(id) ? ResponseEntity.ok(this.get(id)) : this.missing();
//     return answer;
//   }
//
// the sources of the result are `….build()`, `ResponseEntity.ok(…)`, and whatever `missing` returns if
// its own return type is inferred. An annotation or an `as` ends the search: there the author has spoken.
import { ts } from "ts-morph";
import { isConst } from "../../project/declaration-queries.js";

const { SyntaxKind } = ts;
const EITHER_SIDE = [SyntaxKind.QuestionQuestionToken, SyntaxKind.BarBarToken];
const RIGHT_SIDE = [SyntaxKind.AmpersandAmpersandToken, SyntaxKind.CommaToken];

/** The expressions of a function's own return statements. */
export function returnedBy({ body }: ts.FunctionLikeDeclaration): ts.Expression[] {
  if (body === undefined) return [];
  if (!ts.isBlock(body)) return [body];
  return findInBody(body, ts.isReturnStatement).flatMap(({ expression }) => expression ?? []);
}

/** What a generator's own `yield`s give, apart from those that hand over to another with `yield*`. */
export function yieldedBy({ body }: ts.FunctionLikeDeclaration): ts.Expression[] {
  const yields = body ? findInBody(body, ts.isYieldExpression) : [];
  return yields.flatMap(({ asteriskToken, expression }) =>
    asteriskToken ? [] : (expression ?? []),
  );
}

/** The nodes of one kind in a function's body, without those of the functions inside it. */
function findInBody<T extends ts.Node>(body: ts.Node, is: (node: ts.Node) => node is T): T[] {
  const found: T[] = [];
  const visit = (node: ts.Node): void => {
    if (is(node)) found.push(node);
    if (!ts.isFunctionLike(node)) ts.forEachChild(node, visit);
  };
  visit(body);
  return found;
}

/** Follows some expressions back as far as they lead. A promise stands for what it resolves to. */
export function findSources(
  expressions: readonly ts.Expression[],
  checker: ts.TypeChecker,
): ts.Expression[] {
  const sources: ts.Expression[] = [];
  // A set's iterator also visits what is added on the way, and a recursive call adds nothing new.
  const met = new Set(expressions);
  for (const expression of met) {
    const earlier = stepBack(expression, checker);
    if (earlier === undefined) sources.push(expression);
    for (const next of earlier ?? []) met.add(next);
  }
  return sources;
}

/**
 * As `findSources`, and it also looks past annotations, for the expressions that really make the values.
 *
 * @param unpack Gives what to follow in place of an expression, if it knows better.
 */
export function findMakers(
  expressions: readonly ts.Expression[],
  checker: ts.TypeChecker,
  unpack?: (source: ts.Expression) => ts.Expression[] | undefined,
): ts.Expression[] {
  const makers: ts.Expression[] = [];
  const met = new Set(findSources(expressions, checker));
  for (const source of met) {
    const earlier = unpack?.(source) ?? stepPastAnnotation(source, checker);
    if (earlier === undefined) makers.push(source);
    for (const next of findSources(earlier ?? [], checker)) met.add(next);
  }
  return makers;
}

function stepPastAnnotation(
  node: ts.Expression,
  checker: ts.TypeChecker,
): ts.Expression[] | undefined {
  if (ts.isAssertionExpression(node)) return [node.expression];
  if (ts.isCallExpression(node)) return returnedByCall(node, checker);
  const variable = symbolReadBy(node, checker)?.valueDeclaration;
  const isConstant = variable && ts.isVariableDeclaration(variable) && isConst(variable);
  return isConstant && variable.initializer ? [variable.initializer] : undefined;
}

/** What an expression takes its value from. Undefined if it is a source itself. */
function stepBack(node: ts.Expression, checker: ts.TypeChecker): ts.Expression[] | undefined {
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node);
  if (isWrapper) return [node.expression];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ts.isBinaryExpression(node)) {
    if (EITHER_SIDE.includes(node.operatorToken.kind)) return [node.left, node.right];
    return RIGHT_SIDE.includes(node.operatorToken.kind) ? [node.right] : undefined;
  }
  if (ts.isIdentifier(node)) return initializerOf(node, checker);
  if (!ts.isCallExpression(node)) return undefined;
  return resolvedBy(node, checker) ?? inferredByCallee(node, checker);
}

/** The variable or property that an expression reads, if it is only a name. */
export function symbolReadBy(node: ts.Expression, checker: ts.TypeChecker): ts.Symbol | undefined {
  if (ts.isShorthandPropertyAssignment(node.parent))
    return checker.getShorthandAssignmentValueSymbol(node.parent);
  const isName = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
  return isName ? checker.getSymbolAtLocation(node) : undefined;
}

function initializerOf(name: ts.Identifier, checker: ts.TypeChecker): ts.Expression[] | undefined {
  const symbol = symbolReadBy(name, checker);
  const variable = symbol?.valueDeclaration;
  if (!symbol || !variable || !ts.isVariableDeclaration(variable)) return undefined;
  const { type, initializer } = variable;
  if (!isConst(variable) || type || !initializer) return undefined;
  // What starts as `{}` or `[]` is filled in later, so the literal says nothing of it.
  if (ts.isObjectLiteralExpression(initializer)) return undefined;
  if (ts.isArrayLiteralExpression(initializer) && initializer.elements.length === 0)
    return undefined;
  // After a type guard, the name knows more than its initializer. A test for `null` adds nothing.
  const here = checker.getNonNullableType(checker.getTypeAtLocation(name));
  const declared = checker.getNonNullableType(checker.getTypeOfSymbol(symbol));
  return here === declared ? [initializer] : undefined;
}

/** What a function that is written in place returns, if it leaves its return type to be inferred. */
function returnedByCallback(node: ts.Expression | undefined): ts.Expression[] | undefined {
  const isCallback = node && (ts.isArrowFunction(node) || ts.isFunctionExpression(node));
  return isCallback && node.type === undefined ? returnedBy(node) : undefined;
}

/** What the callback of `rows.map(…)` returns. Undefined for any other call. */
export function mappedItemsOf(call: ts.CallExpression): ts.Expression[] | undefined {
  return returnedByCallback(mapperOf(call));
}

/** As `mappedItemsOf`, whatever type the callback declares, and also for `rows.map(toUser)`. */
export function returnedByMapper(
  call: ts.CallExpression,
  checker: ts.TypeChecker,
): ts.Expression[] | undefined {
  const mapper = mapperOf(call);
  const [only, another] = mapper ? checker.getTypeAtLocation(mapper).getCallSignatures() : [];
  return another ? undefined : returnedBySignature(only);
}

function mapperOf({
  expression: callee,
  arguments: args,
}: ts.CallExpression): ts.Expression | undefined {
  return ts.isPropertyAccessExpression(callee) && callee.name.text === "map" ? args[0] : undefined;
}

/** What the function that is called returns, whatever type it declares. Undefined if it has no source. */
export function returnedByCall(
  call: ts.CallExpression,
  checker: ts.TypeChecker,
): ts.Expression[] | undefined {
  return returnedBySignature(checker.getResolvedSignature(call));
}

/** The `yield`s of the generator that is called. Undefined for any other call, or if it has no source. */
export function yieldsOfCall(
  call: ts.CallExpression,
  checker: ts.TypeChecker,
): ts.YieldExpression[] | undefined {
  const callee = checker.getResolvedSignature(call)?.declaration;
  const body = callee && "body" in callee && callee.asteriskToken && callee.body;
  return body ? findInBody(body, ts.isYieldExpression) : undefined;
}

function returnedBySignature(signature: ts.Signature | undefined): ts.Expression[] | undefined {
  const callee = signature?.declaration;
  const isSeen = callee && "body" in callee && callee.body && !callee.asteriskToken;
  return isSeen ? returnedBy(callee) : undefined;
}

/** What a call of `then`, `catch`, `finally` or `Promise.resolve` resolves to. */
function resolvedBy(call: ts.CallExpression, checker: ts.TypeChecker): ts.Expression[] | undefined {
  const { expression: callee, arguments: args, typeArguments } = call;
  if (!ts.isPropertyAccessExpression(callee) || typeArguments) return undefined;
  const { expression: receiver, name } = callee;
  if (name.text === "resolve") return receiver.getText() === "Promise" ? [...args] : undefined;
  if (!["then", "catch", "finally"].includes(name.text)) return undefined;
  if (checker.getTypeAtLocation(receiver).getProperty("then") === undefined) return undefined;
  if (name.text === "finally") return [receiver];
  const results = args.map(returnedByCallback);
  if (!results.every((result) => result !== undefined)) return undefined;
  return name.text === "catch" ? [receiver, ...results.flat()] : results.flat();
}

/** What the function that is called returns, if it leaves its return type to be inferred. */
function inferredByCallee(
  call: ts.CallExpression,
  checker: ts.TypeChecker,
): ts.Expression[] | undefined {
  const signature = checker.getResolvedSignature(call);
  const callee = signature?.declaration;
  if (!callee || !("body" in callee) || !callee.body || callee.type || callee.asteriskToken)
    return undefined;
  // If type arguments were filled in, the callee's own expressions say less than the call does.
  const own = checker.getSignatureFromDeclaration(callee);
  const isGeneric = (node: ts.Node): boolean =>
    (ts.isFunctionLike(node) || ts.isClassLike(node)) && node.typeParameters !== undefined;
  const isAsWritten =
    own?.getReturnType() === signature.getReturnType() || !ts.findAncestor(callee, isGeneric);
  return isAsWritten ? returnedBy(callee) : undefined;
}
