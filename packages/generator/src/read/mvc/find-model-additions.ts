// Finds what a method puts in the model through its `Model` parameter, by looking at each use of it:
//
//   model.addAttribute("pet", pet).set("owner", owner);    adds `pet` and `owner`
//   model.has("pet")                                       adds nothing
//   fill(model)                                            may add anything

import { ts } from "ts-morph";
import { attributeName } from "../binding/attribute-name.js";
import { tryEvaluate } from "../constants/evaluate.js";
import type { MethodSite } from "../controllers/read-method.js";
import { frameworkType } from "../controllers/read-parameters.js";
import type { Context } from "../project/context.js";
import { symbolReadBy } from "../types/inferred/find-sources.js";

/** The methods that add nothing. `asMap` gives a copy. */
const READING_METHODS = [
  "getAttribute",
  "containsAttribute",
  "get",
  "has",
  "containsKey",
  "isEmpty",
  "asMap",
  "remove",
  "delete",
];
const ADDING_METHODS = ["addAttribute", "set", "put"];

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
      // `put` gives the attribute's earlier value, and not the model.
      if (call.method !== "put") follow(call.node);
      return;
    }
    complete = false;
    if (!call || !key || value) return;
    // With no name, the value's class gives one. That is most likely the class that its type names.
    const type = checker.getTypeAtLocation(key);
    const likely = attributeName(type, context);
    if (likely !== undefined) found.push({ name: likely, type });
    follow(call.node);
  };
  const visit = (node: ts.Node): void => {
    const symbol = ts.isIdentifier(node) && symbolReadBy(node, checker);
    if (symbol && models.includes(symbol)) follow(node);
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
