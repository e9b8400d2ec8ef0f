import { wrongAttribute } from "../../diagnostics/messages/decorators.js";
import { repeatedMeta } from "../../diagnostics/messages/guards.js";
import type { Meta, MetaValue } from "../../model/application.js";
import type { Constant, Marker } from "../constants/constant.js";
import { reportNotConstant } from "../constants/report-not-constant.js";
import { byDeclaration } from "../markers/find-marker.js";
import { type Context, locate } from "../project/context.js";

/**
 * Merges every `@Meta` of a handler, key by key. The method's value replaces the class's, and within
 * each of the two, a subclass's replaces its base's.
 *
 * @param levels The markers of the class, and then those of the method.
 */
export function readMeta(levels: readonly (readonly Marker[])[], context: Context): Meta {
  const merged = new Map<string, MetaValue>();
  for (const markers of levels.flatMap(byDeclaration)) {
    const written = new Map<string, Constant>();
    for (const [key, constant] of markers.flatMap((marker) => fieldsOf(marker, context))) {
      const value = dataOf(key, constant, context);
      const earlier = written.get(key);
      if (earlier && JSON.stringify(merged.get(key)) !== JSON.stringify(value))
        context.report(repeatedMeta(locate(constant.node), locate(earlier.node), key));
      written.set(key, constant);
      merged.set(key, value);
    }
  }
  return Object.fromEntries(merged);
}

/** A key that is `undefined` counts as not given, as an optional argument of a wrapper needs. */
function fieldsOf({ name, args, node }: Marker, context: Context): [string, Constant][] {
  if (name !== "Meta") return [];
  const [values] = args;
  if (values?.kind === "record")
    return [...values.fields].filter(
      ([, one]) => one.kind !== "primitive" || one.value !== undefined,
    );
  if (values?.kind === "symbol") reportNotConstant(values, context);
  else context.report(wrongAttribute(locate(values?.node ?? node), name, "value", "an object"));
  return [];
}

function dataOf(key: string, constant: Constant, context: Context): MetaValue {
  switch (constant.kind) {
    case "primitive":
      return constant.value;
    case "list":
      return constant.items.map((item) => dataOf(key, item, context));
    case "record":
      return Object.fromEntries(
        Array.from(constant.fields, ([name, field]) => [name, dataOf(key, field, context)]),
      );
    case "symbol":
      reportNotConstant(constant, context);
      return undefined;
    default:
      context.report(wrongAttribute(locate(constant.node), "Meta", key, "plain data"));
      return undefined;
  }
}
