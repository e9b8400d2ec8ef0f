import { ts } from "ts-morph";
import { modelCycle, unnamedModelMethod } from "../../diagnostics/messages/mvc.js";
import type { ModelMethod } from "../../model/application.js";
import { Attributes } from "../constants/attributes.js";
import { evaluate, NotConstant } from "../constants/evaluate.js";
import type { Context } from "../project/context.js";
import type { Component } from "../controllers/find-components.js";
import { findMarker } from "../controllers/hierarchy.js";
import { type MethodSite, readMethod } from "../controllers/read-method.js";
import { frameworkType, type Reading } from "../controllers/read-parameters.js";
import { readInvocation, type Variables } from "../controllers/read-responder.js";
import { MAPPINGS } from "../../model/decorators.js";
import { attributeName } from "../binding/attribute-name.js";

export interface ModelMethodSite extends ModelMethod {
  readonly site: MethodSite;
}

export function readModelMethods(
  component: Component,
  variables: Variables,
  reading: Reading,
): ModelMethodSite[] {
  return component.members.flatMap((member) => {
    const marker = findMarker(member.markers, "ModelAttribute");
    // On a handler, the decorator only names what it returns.
    const site =
      marker &&
      !findMarker(member.markers, ...MAPPINGS.keys(), "ExceptionHandler") &&
      readMethod(component, member, reading);
    if (!marker || !site) return [];
    const named = new Attributes(marker, reading, ["name"]).one("name", "string")?.value;
    const returns = !(
      site.result.flags &
      (ts.TypeFlags.Void | ts.TypeFlags.Undefined | ts.TypeFlags.Never)
    );
    const attribute = returns ? named || attributeName(site.result, reading) : undefined;
    if (returns && attribute === undefined)
      reading.report(unnamedModelMethod(site.at, site.name.id));
    const additions = findAdditions(site, reading);
    const adds = additions.complete ? additions.found.map(({ name }) => name) : "unknown";
    return [{ ...readInvocation(site, variables, reading), attribute, adds, site }];
  });
}

export interface Additions {
  readonly found: readonly { readonly name: string; readonly type: ts.Type }[];
  /** False if the model is used in some way that may add more. */
  readonly complete: boolean;
}

const READS = ["getAttribute", "containsAttribute", "get", "has"];

/** What a method puts in the model through its `Model` parameter. */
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

  // Follows one use of the model along a chain such as `model.addAttribute(…).addAttribute(…)`.
  const follow = (use: ts.Node): void => {
    const access = use.parent;
    if (ts.isExpressionStatement(access)) return;
    const call =
      ts.isPropertyAccessExpression(access) && ts.isCallExpression(access.parent)
        ? access.parent
        : undefined;
    const method = call && (access as ts.PropertyAccessExpression).name.text;
    if (READS.includes(method ?? "")) return;
    const [key, value] = call?.arguments ?? [];
    const name =
      key && (method === "addAttribute" || method === "set") ? evaluate(key, context) : undefined;
    if (call && value && name && !(name instanceof NotConstant) && name.kind === "primitive") {
      found.push({ name: String(name.value), type: checker.getTypeAtLocation(value) });
      follow(call);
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

export function mayAdd({ attribute, adds }: ModelMethod, name: string): boolean {
  return attribute === name || adds === "unknown" || adds.includes(name);
}

/** Puts each method after those whose attributes it takes, and otherwise keeps their order. */
export function orderModelMethods<Method extends ModelMethod>(
  methods: readonly Method[],
  { report }: Context,
): Method[] {
  const ordered = new Set<Method>();
  const place = (method: Method, path: readonly Method[]): void => {
    if (ordered.has(method)) return;
    if (path.includes(method)) return report(modelCycle(path.slice(path.indexOf(method))));
    for (const parameter of method.parameters) {
      if (parameter.kind !== "form") continue;
      const providers = methods.filter(
        ({ attribute, adds }) =>
          attribute === parameter.name || (adds !== "unknown" && adds.includes(parameter.name)),
      );
      for (const provider of providers) if (provider !== method) place(provider, [...path, method]);
    }
    ordered.add(method);
  };
  for (const method of methods) place(method, []);
  return [...ordered];
}
