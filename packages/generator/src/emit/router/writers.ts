// Writes the expression that stages a method's result as the answer. A method that returns only data
// calls `sendData` with the projection of its type. Any other has a writer, named after what it
// writes. For `ResponseEntity<Pet> | string` that is
//
//   const petWriter = createDataWriter(projectPet, "Pet");
//   const petEntityWriter = createEntityWriter(petWriter);
//   const petEntityOrTextWriter = combineWriters(petEntityWriter, textWriter);
import type { Responder } from "../../model/application.js";
import type { Output } from "../../model/result.js";
import { call, list } from "../code/layout.js";
import type { Module, RuntimeEntry } from "../code/module.js";
import { camelCase, constantCase } from "../code/names.js";
import { literal } from "../code/syntax.js";
import { emitProjection } from "./checkers/projection.js";
import { nameOf, ownName } from "./checkers/type-names.js";

interface Writer {
  /** The name of a constant, or of an import. */
  readonly name: string;
  /** What it writes, in words that the names of other writers are made from. */
  readonly subject: string;
}

/** @param result An expression for what the method returns. */
export function emitSend(
  { id, outputs }: Responder,
  result: string,
  produces: readonly string[],
  module: Module,
): string {
  const place = `${id} result`;
  const offers =
    produces.length > 0
      ? module.constant(constantCase(`produces ${produces[0]}`), list(produces.map(literal)))
      : undefined;
  const [only, another] = outputs.filter(({ kind }) => kind !== "nothing");
  if (only?.kind === "data" && another === undefined) {
    const projection = emitProjection(only.type, place, module);
    const send = module.runtime("sendData");
    return call(send, "exchange", result, projection, literal(only.name), offers);
  }
  const writer = writerOfAll(outputs, place, module);
  return call(module.runtime("sendResult"), "exchange", result, writer.name, offers);
}

/** One writer for all that a method may return. It tries the outputs in their order. */
function writerOfAll(outputs: readonly Output[], place: string, module: Module): Writer {
  // A writer of data takes any value, and has its own rules for `null` and `undefined`.
  const takesAnything = outputs.some(({ kind }) => kind === "data" || kind === "unknown");
  const needed = takesAnything ? outputs.filter(({ kind }) => kind !== "nothing") : outputs;
  const writers = needed.map((output) => writerOf(output, place, module));
  if (writers.length < 2) return writers[0] ?? writerOf({ kind: "nothing" }, place, module);
  const combined = writers
    .map(({ name }) => name)
    .reduceRight((rest, first) => call(module.runtime("combineWriters"), first, rest));
  return declareWriter(writers.map(({ subject }) => subject).join(" or "), combined, module);
}

function declareWriter(subject: string, expression: string, module: Module): Writer {
  return { subject, name: module.constant(camelCase(`${subject} writer`), expression) };
}

function writerOf(output: Output, place: string, module: Module): Writer {
  const builtIn = (subject: string, entry?: RuntimeEntry): Writer => ({
    subject,
    name: module.runtime(`${subject}Writer`, entry),
  });
  switch (output.kind) {
    case "nothing":
      return builtIn("empty");
    case "bytes":
    case "problem":
      return builtIn(output.kind);
    case "response":
    case "stream":
    case "feed":
      return builtIn(output.kind, "streams");
    case "text": {
      if (output.words === undefined) return builtIn("text");
      const create = call(module.runtime("createWordWriter"), literal(output.words.name));
      return declareWriter(ownName(output.words.type) ?? "word", create, module);
    }
    case "data": {
      const projection = emitProjection(output.type, place, module);
      const create = call(module.runtime("createDataWriter"), projection, literal(output.name));
      return declareWriter(nameOf(output.type, module), create, module);
    }
    case "events": {
      const type = output.item?.type;
      const projection = type && emitProjection(type, place, module);
      const create = call(module.runtime("createEventWriter", "streams"), projection);
      return declareWriter(`${type ? nameOf(type, module) : ""} event`, create, module);
    }
    case "entity": {
      const body = writerOfAll(output.body, place, module);
      const create = call(module.runtime("createEntityWriter", "mvc"), body.name);
      return declareWriter(`${body.subject} entity`, create, module);
    }
    case "unknown":
      return declareWriter("anything", call(module.runtime("createAnyWriter", "mvc")), module);
    case "view": {
      const attribute = output.attribute === undefined ? undefined : literal(output.attribute);
      const args = output.always ? [attribute ?? "undefined", "true"] : [attribute];
      const create = call(module.runtime("createViewWriter", "mvc"), ...args);
      return declareWriter(`${output.attribute ?? ""} view`, create, module);
    }
  }
}
