// Finds the redirects and forwards in a method's body whose whole target is known at build time, so
// that a proof can check that some mapping serves them. Each of these gives "redirect:/pets":
//
//   return "redirect:/pets";
//   new ModelAndView("redirect:/pets")
//   new RedirectView("/pets")

import { ts } from "ts-morph";
import type { Located } from "../../model/location.js";
import { tryEvaluate } from "../constants/evaluate.js";
import { type Context, locate, symbolAt } from "../project/context.js";

export function findTargets(method: ts.MethodDeclaration, context: Context): Located<string>[] {
  const targets: Located<string>[] = [];
  const consider = (expression: ts.Expression | undefined, prefix = ""): void => {
    if (expression === undefined) return;
    if (ts.isConditionalExpression(expression)) {
      consider(expression.whenTrue, prefix);
      consider(expression.whenFalse, prefix);
      return;
    }
    const constant = tryEvaluate(expression, context);
    if (constant?.kind !== "primitive" || typeof constant.value !== "string") return;
    const value = prefix + constant.value;
    if (/^(redirect|forward):/.test(value)) targets.push({ value, at: locate(expression) });
  };
  const visit = (node: ts.Node): void => {
    if (ts.isReturnStatement(node)) consider(node.expression);
    if (ts.isNewExpression(node)) {
      const name = context.runtimeName(symbolAt(node.expression, context.checker));
      if (name === "ModelAndView") consider(node.arguments?.[0]);
      if (name === "RedirectView") consider(node.arguments?.[0], "redirect:");
    }
    ts.forEachChild(node, visit);
  };
  if (method.body) visit(method.body);
  return targets;
}
