import { ts } from "ts-morph";
import type { Documentation } from "../../model/method.js";
import type { Symbols } from "../project/context.js";
import type { Constant } from "./constant.js";
import { tryEvaluate } from "./evaluate.js";

/** The initializer of a parameter or a field, if it has one whose value is known at build time. */
export function readInitializer(
  declaration: ts.Declaration | undefined,
  symbols: Symbols,
): Pick<Documentation, "initial"> {
  const hasOne =
    declaration && (ts.isParameter(declaration) || ts.isPropertyDeclaration(declaration));
  const node = hasOne ? declaration.initializer : undefined;
  if (node === undefined) return {};
  const json = ts.isBigIntLiteral(node)
    ? BigInt(node.text.slice(0, -1)).toString()
    : jsonOf(tryEvaluate(node, symbols));
  return json === undefined ? {} : { initial: { text: "", json } };
}

/** Undefined if the value, or any part of it, is not plain data. */
function jsonOf(constant: Constant | undefined): unknown {
  if (constant?.kind === "primitive") {
    const { value } = constant;
    return typeof value === "number" && !Number.isFinite(value) ? undefined : value;
  }
  if (constant?.kind === "list") {
    const items = constant.items.map(jsonOf);
    return items.includes(undefined) ? undefined : items;
  }
  if (constant?.kind !== "record") return undefined;
  const fields = [...constant.fields].map(([name, field]) => [name, jsonOf(field)] as const);
  return fields.some(([, value]) => value === undefined) ? undefined : Object.fromEntries(fields);
}
