// Spring's `ResponseEntity` has the constructors `(status)` and `(headers, status)`. premap's always takes
// the body first, so `new ResponseEntity(HttpStatus.FORBIDDEN)` is a 200 whose body is the number 403.
import { ts } from "ts-morph";
import { headersAsBody, statusAsBody } from "../../diagnostics/messages/answers.js";
import { tryEvaluate } from "../constants/evaluate.js";
import { type Context, locate, symbolAt } from "../project/context.js";
import { visitOwnFiles } from "../project/own-files.js";
import { membersOf } from "../project/type-queries.js";

/** Looks through all of the project's own files, since an entity may be made far from its handler. */
export function warnOfStatusBodies(context: Context): void {
  const { program, checker, runtimeName } = context;
  visitOwnFiles(program, /ResponseEntity/, (node) => {
    if (!ts.isNewExpression(node)) return;
    if (runtimeName(symbolAt(node.expression, checker)) === "ResponseEntity")
      checkArguments(node, context);
  });
}

function checkArguments(node: ts.NewExpression, context: Context): void {
  const [body, second, third] = node.arguments ?? [];
  if (body === undefined || third !== undefined) return;
  if (context.checker.getTypeAtLocation(body).getSymbol()?.name === "Headers")
    context.report(headersAsBody(locate(body), body.getText(), second?.getText() ?? "200"));
  else if (second === undefined && isStatus(body, context))
    context.report(statusAsBody(locate(body), body.getText()));
}

/** Whether a value can only be a number that HTTP has for a status, or is called one. */
function isStatus(node: ts.Expression, context: Context): boolean {
  const isCode = (value: unknown): boolean =>
    typeof value === "number" && value >= 100 && value <= 599;
  const constant = tryEvaluate(node, context);
  if (constant?.kind === "primitive") return isCode(constant.value);
  const isNamedStatus = /status(code)?$/i.test(node.getText());
  return membersOf(context.checker.getTypeAtLocation(node)).every((type) =>
    type.isNumberLiteral() ? isCode(type.value) : isNamedStatus && type.flags & ts.TypeFlags.Number,
  );
}
