// Binary types inside a value. Bytes travel as Base64, and any other typed array as a list of numbers:
//
//   { data: Buffer.from("hi"), weights: Float32Array.of(1, 2) }   {"data":"aGk=","weights":[1,2]}
import type { ts } from "ts-morph";
import type { Constraint, ListType, TypeModel } from "../../model/type.js";
import type { Context } from "../project/context.js";
import { UNNAMED } from "./facts/name-type.js";
import { typeArguments } from "./facts/type-facts.js";
import { platformName } from "../project/type-queries.js";

const TYPED_ARRAY = /^(Int|Uint|Float)(8|16|32|64)(?:Clamped)?Array$/;

/** Undefined for a type that is not binary. */
export function readBinary(
  type: ts.Type,
  output: boolean,
  { checker }: Context,
): TypeModel | undefined {
  const name = platformName(type, checker) ?? "";
  if (name === "Buffer" || name === "ArrayBuffer")
    return output ? { kind: "bytes" } : { kind: "bytes", holder: name, nominal: UNNAMED };
  if (name === "Uint8Array") {
    // A plain `Uint8Array` is not assignable to a `Uint8Array<ArrayBuffer>`.
    const isNarrowed = !output && typeArguments(type, checker)[0]?.isUnion() === false;
    return isNarrowed ? { kind: "bytes", nominal: UNNAMED } : { kind: "bytes" };
  }
  // These can only be written.
  if (output && name === "DataView") return { kind: "bytes" };
  if (output && /^Big(Int|Uint)64Array$/.test(name))
    return { kind: "array", item: { kind: "bigint", constraints: [] }, constraints: [] };
  const [, family, bits] = TYPED_ARRAY.exec(name) ?? [];
  if (family === undefined) return undefined;
  const item: TypeModel =
    family === "Float"
      ? { kind: "number", constraints: [] }
      : { kind: "int", constraints: rangeOf(family === "Int", Number(bits)) };
  const source: ListType = { kind: "array", item, constraints: [] };
  if (output) return source;
  const owner = { from: undefined, exported: name, members: [], hint: name };
  return {
    kind: "converted",
    name,
    nominal: UNNAMED,
    via: { owner, method: "from" },
    source,
    primitive: undefined,
    constraints: [],
    structure: undefined,
  };
}

/** A typed array would silently wrap a number that is out of its range. */
function rangeOf(isSigned: boolean, bits: number): Constraint[] {
  const minimum = isSigned ? -(2 ** (bits - 1)) : 0;
  return [
    { tag: "minimum", value: minimum },
    { tag: "maximum", value: minimum + 2 ** bits - 1 },
  ];
}
