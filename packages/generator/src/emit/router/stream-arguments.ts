// Writes the arguments that are streams. The runtime imports nothing from Node, so a router whose
// handler asks for a Node stream imports the class itself, and passes it on:
//
//   const body = bodyAsReadable(exchange, Readable);
//   const output = openWritable(exchange, Writable);
import { type Invocation, takes } from "../../model/application.js";
import type { TypeModel } from "../../model/type.js";
import { call } from "../code/layout.js";
import type { Module } from "../code/module.js";
import { literal } from "../code/syntax.js";
import type { FunctionBody } from "./function-body.js";

function nodeClass(name: string, module: Module): string {
  return module.value({
    from: { package: "node:stream" },
    exported: name,
    members: [],
    hint: name,
  });
}

/** An expression for the body as a stream or a `Blob`. Undefined for a type that is neither. */
export function streamedBody(type: TypeModel, body: FunctionBody): string | undefined {
  const { module } = body;
  const open = (name: string, ...rest: string[]): string =>
    call(module.runtime(name, "bodies"), "exchange", ...rest);
  switch (type.kind === "bytes" && type.holder) {
    case "Readable":
      return open("bodyAsReadable", nodeClass("Readable", module));
    case "ReadableStream":
      // The DOM and Node each declare the class, and neither's is assignable to the other's.
      return `${open("bodyAsReadableStream")} as never`;
    case "Blob":
      return `(${body.awaited(open("bodyAsBlob"))}) as never`;
    default:
      return undefined;
  }
}

/** The streams that a method writes its answer to: the name of a local for each kind that it takes. */
export function openOutputs(
  invocation: Invocation,
  produces: readonly string[],
  body: FunctionBody,
): ReadonlyMap<string, string> {
  const { module } = body;
  const [only, another] = produces;
  const isFixed = only !== undefined && another === undefined && !/^!|\*/.test(only);
  const kinds = (["Writable", "WritableStream"] as const).filter((kind) => takes(invocation, kind));
  return new Map(
    kinds.map((kind) => {
      const open = call(
        module.runtime(`open${kind}`, "pipeline"),
        "exchange",
        ...(kind === "Writable" ? [nodeClass(kind, module)] : []),
        isFixed ? literal(only) : undefined,
      );
      return [kind, body.local("output", open)];
    }),
  );
}
