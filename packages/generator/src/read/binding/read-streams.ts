// A parameter that is a stream is given the body or the answer, as an InputStream or an OutputStream is
// in Spring.
import { ts } from "ts-morph";
import type { BytesType } from "../../model/type.js";
import type { Context } from "../project/context.js";
import { typeArguments } from "../types/facts/type-facts.js";
import { platformName } from "../project/type-queries.js";
import { isFromHost } from "./host-types.js";

/** `Readable`, `Writable`, or the name of a web type. Node's `NodeJS.ReadableStream` is a `Readable`. */
function streamNameOf(type: ts.Type, context: Context): string | undefined {
  const symbol = type.getSymbol();
  if (symbol === undefined || !isFromHost(symbol, context)) return undefined;
  return type.getProperty("emit") ? symbol.name.replace(/(?<=able)Stream$/, "") : symbol.name;
}

/** The model of a parameter that takes the body as it arrives. Undefined for any other type. */
export function readBodyHolder(declared: ts.Type, context: Context): BytesType | undefined {
  const { checker } = context;
  const type = checker.getNonNullableType(declared);
  const name = streamNameOf(type, context);
  if (name === "Readable" || name === "Blob") return { kind: "bytes", holder: name };
  if (name !== "ReadableStream" && name !== "AsyncIterable") return undefined;
  const [chunk] = typeArguments(type, checker);
  const takesBytes =
    chunk === undefined ||
    (chunk.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0 ||
    platformName(chunk, checker) === "Uint8Array";
  return takesBytes ? { kind: "bytes", holder: "ReadableStream" } : undefined;
}

/** The kind of stream that a parameter wants for writing the answer, if it wants one. */
export function outputStreamOf(
  type: ts.Type,
  context: Context,
): "Writable" | "WritableStream" | undefined {
  const name = streamNameOf(type, context);
  return name === "Writable" || name === "WritableStream" ? name : undefined;
}
