// Writes the expression that stages a method's result as the answer. A method that returns only data
// calls `sendData` with the projection of its type. Any other has a writer, named after what it
// writes. For `ResponseEntity<Pet> | string` that is
//
//   const petWriter = createDataWriter(projectPet, "Pet");
//   const petEntityWriter = createEntityWriter(petWriter);
//   const petEntityOrTextWriter = combineWriters(petEntityWriter, textWriter);
import type { HandlerMethod } from "../../model/application.js";
import type { Data, Result } from "../../model/result.js";
import { call, flag, list } from "../code/layout.js";
import type { Module, RuntimeEntry } from "../code/module.js";
import { camelCase, constantCase } from "../code/names.js";
import { literal } from "../code/syntax.js";
import { emitBodyType } from "./body-type.js";
import { emitPreciseProjection, emitProjection } from "./projections/projection.js";
import { nameOf, ownName } from "./per-type/type-names.js";

interface Writer {
  /** The name of a constant, or of an import. */
  readonly name: string;
  /** What it writes, in words that the names of other writers are made from. */
  readonly subject: string;
}

/** @param result An expression for what the method returns. */
export function emitSend(
  { id, results }: HandlerMethod,
  result: string,
  produces: readonly string[],
  module: Module,
): string {
  const place = `${id} result`;
  const offers =
    produces.length > 0
      ? module.constant(constantCase(`produces ${produces[0]}`), list(produces.map(literal)))
      : undefined;
  const [only, another] = results.filter(({ kind }) => kind !== "nothing");
  if (only?.kind === "data" && another === undefined) {
    const projection = emitProjection(only.type, place, module);
    const send = module.runtime("sendData");
    return call(send, "exchange", result, projection, namedType(only), offers);
  }
  const writer = writerOfAll(results, place, module);
  return call(module.runtime("sendResult"), "exchange", result, writer.name, offers);
}

function namedType({ name, xmlRoot }: Data): string {
  return xmlRoot === undefined ? literal(name) : emitBodyType(name, "data", xmlRoot);
}

/** One writer for all that a method may return. It tries the results in their order. */
function writerOfAll(results: readonly Result[], place: string, module: Module): Writer {
  // A writer of data takes any value, and has its own rules for `null` and `undefined`.
  const takesAnything = results.some(({ kind }) => kind === "data" || kind === "unknown");
  const needed = takesAnything ? results.filter(({ kind }) => kind !== "nothing") : results;
  const data = results.find((result) => result.kind === "data");
  const writers = needed.map((result) =>
    result.kind === "problem" && data
      ? problemWriterBeside(data, place, module)
      : writerOf(result, place, module),
  );
  if (writers.length < 2) return writers[0] ?? writerOf({ kind: "nothing" }, place, module);
  const combined = writers
    .map(({ name }) => name)
    .reduceRight((rest, first) => call(module.runtime("combineWriters"), first, rest));
  return declareWriter(writers.map(({ subject }) => subject).join(" or "), combined, module);
}

/** Data may look like a problem, so the writer of problems has to know what the data looks like. */
function problemWriterBeside({ type }: Data, place: string, module: Module): Writer {
  const projection = emitPreciseProjection(type, place, module);
  const create = call(module.runtime("createProblemWriter"), projection);
  const { name } = declareWriter(`problem beside ${nameOf(type, module)}`, create, module);
  return { subject: "problem", name };
}

function declareWriter(subject: string, expression: string, module: Module): Writer {
  return { subject, name: module.constant(camelCase(`${subject} writer`), expression) };
}

function writerOf(result: Result, place: string, module: Module): Writer {
  const builtIn = (subject: string, entry?: RuntimeEntry): Writer => ({
    subject,
    name: module.runtime(`${subject}Writer`, entry),
  });
  switch (result.kind) {
    case "nothing":
      return builtIn("empty");
    case "bytes":
    case "problem":
      return builtIn(result.kind);
    case "response":
    case "stream":
    case "formData":
    case "feed":
      return builtIn(result.kind, "streams");
    case "text": {
      if (result.literals === undefined) return builtIn("text");
      const create = call(module.runtime("createWordWriter"), literal(result.literals.name));
      return declareWriter(ownName(result.literals.type) ?? "word", create, module);
    }
    case "data": {
      const projection = emitProjection(result.type, place, module);
      const create = call(module.runtime("createDataWriter"), projection, namedType(result));
      return declareWriter(nameOf(result.type, module), create, module);
    }
    case "events": {
      const type = result.item?.type;
      const projection = type && emitProjection(type, place, module);
      const create = call(module.runtime("createEventWriter", "streams"), projection);
      return declareWriter(`${type ? nameOf(type, module) : ""} event`, create, module);
    }
    case "entity": {
      const body = writerOfAll(result.body, place, module);
      const create = call(module.runtime("createEntityWriter", "mvc"), body.name);
      return declareWriter(`${body.subject} entity`, create, module);
    }
    case "unknown":
      return declareWriter("anything", call(module.runtime("createAnyWriter", "mvc")), module);
    case "view": {
      const attribute = result.attribute === undefined ? undefined : literal(result.attribute);
      const args = result.always ? [attribute ?? "undefined", flag("always", true)] : [attribute];
      const create = call(module.runtime("createViewWriter", "mvc"), ...args);
      return declareWriter(`${result.attribute ?? ""} view`, create, module);
    }
  }
}
