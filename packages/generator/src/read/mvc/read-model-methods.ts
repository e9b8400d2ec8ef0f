import { ts } from "ts-morph";
import { modelCycle, unnamedModelMethod } from "../../diagnostics/messages/mvc.js";
import type { ModelMethod } from "../../model/application.js";
import { MAPPINGS } from "../../model/decorators.js";
import { attributeName } from "../binding/attribute-name.js";
import type { PathVariables } from "../binding/parameter-site.js";
import { Attributes } from "../constants/attributes.js";
import type { Component } from "../controllers/read-component.js";
import { readInvocation } from "../controllers/read-handler-method.js";
import { type MethodSite, readMethod } from "../controllers/read-method.js";
import type { Reading } from "../controllers/read-parameters.js";
import { findMarker } from "../markers/find-marker.js";
import type { Context } from "../project/context.js";
import { findAdditions } from "./find-model-additions.js";

export interface ModelMethodSite extends ModelMethod {
  readonly site: MethodSite;
}

/** A component's `@ModelAttribute` methods, which fill the model before a handler runs. */
export function readModelMethods(
  component: Component,
  variables: PathVariables,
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
    const returnsValue = !(
      site.returnType.flags &
      (ts.TypeFlags.Void | ts.TypeFlags.Undefined | ts.TypeFlags.Never)
    );
    const attribute = returnsValue ? named || attributeName(site.returnType, reading) : undefined;
    if (returnsValue && attribute === undefined)
      reading.report(unnamedModelMethod(site.at, site.name.id));
    const additions = findAdditions(site, reading);
    const adds = additions.complete ? additions.found.map(({ name }) => name) : "unknown";
    return [{ ...readInvocation(site, variables, reading), attribute, adds, site }];
  });
}

/** Whether a method may put an attribute of that name in the model. */
export function mayAdd({ attribute, adds }: ModelMethod, name: string): boolean {
  return attribute === name || adds === "unknown" || adds.includes(name);
}

/**
 * Puts each method after those whose attributes it takes, and otherwise keeps their order. So
 * `visit(@ModelAttribute("pet") pet)` runs after the method that gives `pet`, wherever that is written.
 */
export function orderModelMethods<Method extends ModelMethod>(
  methods: readonly Method[],
  { report }: Context,
): Method[] {
  const ordered = new Set<Method>();
  const visit = (method: Method, path: readonly Method[]): void => {
    if (ordered.has(method)) return;
    if (path.includes(method)) return report(modelCycle(path.slice(path.indexOf(method))));
    for (const parameter of method.parameters) {
      if (parameter.kind !== "form") continue;
      const providers = methods.filter(
        ({ attribute, adds }) =>
          attribute === parameter.name || (adds !== "unknown" && adds.includes(parameter.name)),
      );
      for (const provider of providers) if (provider !== method) visit(provider, [...path, method]);
    }
    ordered.add(method);
  };
  for (const method of methods) visit(method, []);
  return [...ordered];
}
