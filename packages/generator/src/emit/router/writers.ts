import type { Output } from "../../model/result.js";
import type { Module } from "../code/module.js";
import { literal } from "../code/syntax.js";
import { emitProjection } from "./checkers/projection.js";
import { hintOf } from "./checkers/sharing.js";

/** An expression that stages the result of `call` as the answer. */
export function emitReply(
  call: string,
  outputs: readonly Output[],
  produces: readonly string[],
  module: Module,
): string {
  const offers =
    produces.length > 0
      ? [module.constant("produces", `[${produces.map(literal).join(", ")}]`)]
      : [];
  const [only, another] = outputs.filter(({ kind }) => kind !== "nothing");
  const [reply, ...how] =
    only?.kind === "data" && another === undefined
      ? ["replyData", emitProjection(only.type, module), literal(only.name)]
      : ["reply", emitWriter(outputs, module)];
  return `${module.runtime(reply)}(${["x", call, ...how, ...offers].join(", ")})`;
}

/** An expression for the runtime's `Writer` of whatever a method returns. Equal ones are shared. */
function emitWriter(outputs: readonly Output[], module: Module): string {
  // A view takes "nothing" as a choice too, and data writes it by its own rules.
  const needed = outputs.filter(
    ({ kind }) =>
      kind !== "nothing" ||
      !outputs.some((other) => other.kind === "data" || other.kind === "unknown"),
  );
  const [last = module.runtime("nothing"), ...others] = needed
    .map((output) => writerOf(output, module))
    .reverse();
  if (others.length === 0) return last;
  return module.constant(
    "writeEither",
    others.reduce((rest, first) => `${module.runtime("either")}(${first}, ${rest})`, last),
  );
}

function writerOf(output: Output, module: Module): string {
  switch (output.kind) {
    case "text":
      return output.words
        ? module.constant("writeWord", `${module.runtime("word")}(${literal(output.words.name)})`)
        : module.runtime("text");
    case "nothing":
    case "bytes":
    case "problem":
      return module.runtime(output.kind);
    case "response":
    case "stream":
    case "feed":
      return module.runtime(output.kind, "streams");
    case "data":
      return module.constant(
        `write${hintOf(output.type)}`,
        `${module.runtime("data")}(${emitProjection(output.type, module)}, ${literal(output.name)})`,
      );
    case "events":
      return module.constant(
        "writeEvents",
        `${module.runtime("events", "streams")}(${output.item ? emitProjection(output.item.type, module) : ""})`,
      );
    case "entity":
      return module.constant(
        "writeEntity",
        `${module.runtime("entity", "mvc")}(${emitWriter(output.body, module)})`,
      );
    case "unknown":
      return module.constant("writeAnything", `${module.runtime("anything", "mvc")}()`);
    case "view": {
      const attribute = output.attribute === undefined ? "undefined" : literal(output.attribute);
      const args = output.always
        ? `${attribute}, true`
        : output.attribute === undefined
          ? ""
          : attribute;
      return module.constant("chooseView", `${module.runtime("view", "mvc")}(${args})`);
    }
  }
}
