import { ts } from "ts-morph";
import type { Invocation, Responder, Status } from "../../model/application.js";
import type { Located } from "../../model/location.js";
import { Attributes } from "../constants/attributes.js";
import type { Marker } from "../constants/constant.js";
import { evaluate, NotConstant } from "../constants/evaluate.js";
import { type Context, locate, symbolAt } from "../project/context.js";
import { wrongAttribute } from "../../diagnostics/messages/decorators.js";
import { findMarker } from "./hierarchy.js";
import type { ParameterSite } from "../binding/parameter-site.js";
import type { MethodSite } from "./read-method.js";
import { readOutputs } from "./read-outputs.js";
import { type Reading, readParameters } from "./read-parameters.js";

export type Variables = readonly (readonly string[])[];

/** A parameter that was refused is left out. Nothing is emitted after an error anyway. */
export function readInvocation(
  site: MethodSite,
  variables: Variables,
  reading: Reading,
  caught?: ParameterSite,
): Invocation {
  const parameters = readParameters(site.parameters, variables, reading, caught).filter(
    (parameter) => parameter !== undefined,
  );
  return { ...site.name, at: site.at, bean: site.component.name, parameters };
}

export function readResponder(
  site: MethodSite,
  variables: Variables,
  reading: Reading,
  caught?: ParameterSite,
): Responder {
  const invocation = readInvocation(site, variables, reading, caught);
  const outputs = readOutputs(site, reading);
  const status = readStatus(
    findMarker([...site.member.markers, ...site.component.markers], "ResponseStatus"),
    reading,
  );
  return {
    ...invocation,
    outputs,
    status,
    targets: outputs.some(({ kind }) => kind === "view")
      ? findTargets(site.declaration, reading)
      : [],
  };
}

export function readStatus(marker: Marker | undefined, context: Context): Status | undefined {
  if (marker === undefined) return undefined;
  const [code, reason] = marker.args;
  const positional = code &&
    reason && {
      kind: "record" as const,
      node: marker.node,
      fields: new Map([
        ["code", code],
        ["reason", reason],
      ]),
    };
  const attributes = new Attributes(
    positional ? { ...marker, args: [positional] } : marker,
    context,
    ["code", "reason"],
  );
  const status = attributes.one("code", "number");
  if (status && Number.isInteger(status.value) && status.value >= 200 && status.value <= 599) {
    return { code: status.value, reason: attributes.one("reason", "string")?.value };
  }
  if (status || !attributes.raw("code"))
    context.report(
      wrongAttribute(
        status?.at ?? locate(marker.node),
        marker.name,
        "code",
        "a status from 200 to 599",
      ),
    );
  return undefined;
}

/** The redirects and forwards in a method's body whose whole target is known at build time. */
function findTargets(method: ts.MethodDeclaration, context: Context): Located<string>[] {
  const targets: Located<string>[] = [];
  const consider = (expression: ts.Expression | undefined, prefix = ""): void => {
    if (expression === undefined) return;
    if (ts.isConditionalExpression(expression))
      return [expression.whenTrue, expression.whenFalse].forEach((branch) =>
        consider(branch, prefix),
      );
    const constant = evaluate(expression, context);
    const value =
      !(constant instanceof NotConstant) && constant.kind === "primitive"
        ? constant.value
        : undefined;
    if (typeof value === "string" && /^(redirect|forward):/.test(prefix + value))
      targets.push({ value: prefix + value, at: locate(expression) });
  };
  const visit = (node: ts.Node): void => {
    if (ts.isReturnStatement(node)) consider(node.expression);
    if (ts.isNewExpression(node)) {
      const name = context.runtimeName(symbolAt(node.expression, context.checker));
      if (name === "ModelAndView" || name === "RedirectView")
        consider(node.arguments?.[0], name === "RedirectView" ? "redirect:" : "");
    }
    ts.forEachChild(node, visit);
  };
  if (method.body) visit(method.body);
  return targets;
}
