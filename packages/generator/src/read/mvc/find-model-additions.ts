// Finds what a method puts in the model through its `Model` parameter, by looking at each use of it:
//
//   model.addAttribute("pet", pet).set("owner", owner);    adds `pet` and `owner`
//   model.has("pet")                                       adds nothing
//   fill(model)                                            may add anything

import { ts } from "ts-morph";
import { tryEvaluate } from "../constants/evaluate.js";
import type { MethodSite } from "../controllers/read-method.js";
import { frameworkType } from "../controllers/read-parameters.js";
import type { Context } from "../project/context.js";

const READING_METHODS = ["getAttribute", "containsAttribute", "get", "has"];
const ADDING_METHODS = ["addAttribute", "set"];

export interface Additions {
  readonly found: readonly { readonly name: string; readonly type: ts.Type }[];
  /** False if the model is used in some way that may add more. */
  readonly complete: boolean;
}

export function findAdditions(
  { parameters, declaration }: MethodSite,
  context: Context,
): Additions {
  const { checker } = context;
  const models = parameters
    .filter((parameter) => frameworkType(parameter, context) === "Model")
    .map((model) => checker.getSymbolAtLocation(model.declaration.name));
  const found: { name: string; type: ts.Type }[] = [];
  let complete = true;

  // Follows one use of the model along a chain of calls, each of which gives the model back.
  const follow = (use: ts.Node): void => {
    if (ts.isExpressionStatement(use.parent)) return;
    const call = methodCallOn(use);
    if (call && READING_METHODS.includes(call.method)) return;
    const [key, value] = call && ADDING_METHODS.includes(call.method) ? call.node.arguments : [];
    const name = key && tryEvaluate(key, context);
    if (call && value && name?.kind === "primitive") {
      found.push({ name: String(name.value), type: checker.getTypeAtLocation(value) });
      follow(call.node);
    } else {
      complete = false;
    }
  };
  const visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node)) {
      const symbol = ts.isShorthandPropertyAssignment(node.parent)
        ? checker.getShorthandAssignmentValueSymbol(node.parent)
        : checker.getSymbolAtLocation(node);
      if (symbol && models.includes(symbol)) follow(node);
    }
    ts.forEachChild(node, visit);
  };
  if (models.length > 0 && declaration.body) visit(declaration.body);
  return { found, complete };
}

/** The call `receiver.method(…)`, if that is how a node is used. */
function methodCallOn(receiver: ts.Node): { node: ts.CallExpression; method: string } | undefined {
  const access = receiver.parent;
  if (!ts.isPropertyAccessExpression(access) || !ts.isCallExpression(access.parent))
    return undefined;
  return { node: access.parent, method: access.name.text };
}
