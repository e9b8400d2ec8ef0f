// Writes what a parameter with `@ResolvedBy` needs: a constant that describes it, the layer that runs
// its resolver, and the expression that picks up the value.
import type { Invocation, ResolvedParameter } from "../../model/application.js";
import { call, list, rows } from "../code/layout.js";
import type { Module } from "../code/module.js";
import { constantCase, pascalCase } from "../code/names.js";
import { literal } from "../code/syntax.js";
import type { Wiring } from "./wiring.js";

/** Equal parameters share one constant, and so one call of their resolver. */
function constantFor(parameter: ResolvedParameter, module: Module): string {
  const { resolver, name, required, nullable } = parameter;
  const fields = [
    `resolver: ${literal(resolver)}`,
    `name: ${literal(name)}`,
    `required: ${required}`,
    ...(nullable ? ["nullable: true"] : []),
  ];
  const hint = constantCase(`${required ? "" : "optional "}${name || "resolved"} argument`);
  return module.constant(hint, `{ ${fields.join(", ")} }`);
}

/** An expression for the argument. */
export function resolvedValue(parameter: ResolvedParameter, module: Module): string {
  const get = module.runtime("getResolved", "pipeline");
  return call(get, "exchange", constantFor(parameter, module));
}

/** The name of the layer that resolves these methods' arguments. Undefined if they have none. */
export function resolverLayer(
  invocations: readonly Invocation[],
  wiring: Wiring,
  module: Module,
): string | undefined {
  const resolved = invocations
    .flatMap(({ parameters }) => parameters)
    .filter((parameter) => parameter.kind === "resolved");
  const [first] = resolved;
  if (first === undefined) return undefined;
  const resolutions = resolved.map((parameter) =>
    list([constantFor(parameter, module), wiring.bean(parameter.resolver)]),
  );
  return wiring.constant(
    `resolve${first.required ? "" : "Optional"}${pascalCase(first.name) || "Argument"}`,
    call(module.runtime("resolveArguments", "pipeline"), rows("[]", [...new Set(resolutions)])),
  );
}
