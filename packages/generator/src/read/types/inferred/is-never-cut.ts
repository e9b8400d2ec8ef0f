import type { ts } from "ts-morph";
import { writesItself } from "../facts/see-through.js";
import { hasMethod } from "../facts/type-facts.js";

/**
 * Whether a value's properties have no say in what is sent of it. That holds for bytes, a blob, a Node
 * stream and a type with `toJSON`, so nothing about them can be hidden or lost.
 */
export function isNeverCut(type: ts.Type, checker: ts.TypeChecker): boolean {
  const has = (...methods: string[]): boolean =>
    methods.every((method) => hasMethod(type, method, checker));
  const isBinary = type.getProperty("byteLength") !== undefined && has("slice");
  return (
    isBinary || has("arrayBuffer", "stream") || has("pipe", "on") || writesItself(type, checker)
  );
}
