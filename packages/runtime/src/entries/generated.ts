// What generated routers import. Applications do not: it changes with the generator. Before a
// name is taken out of this or another `generated` entry, read router/version.ts.

export * from "../routing/internal.js";
export * from "../request/internal.js";
export type { Exchange } from "../http/exchange.js";
export { readForm, loadForm } from "../http/read-form.js";
export type { Handler } from "../http/application.js";
export { deferHandlers } from "../router/deferred.js";
export { compose } from "../router/compose.js";
export { requireVersion } from "../router/version.js";
export { assembleRouter } from "../router/router.js";
export { getCaughtError, handleExceptions } from "../pipeline/recover.js";
export { createProblemWriter, problemWriter, sendError } from "../response/problems.js";
export { bytesWriter, createWordWriter, textWriter } from "../response/text-and-bytes.js";
export { createDataWriter, sendData } from "../response/values.js";
export type { Fields } from "../request/binding/check.js";
export { toPlain, type Written } from "../response/projection.js";
export { escapeText, inBraces, isJsonNumber, writeMember } from "../response/write-json.js";
export { combineWriters, emptyWriter, sendResult } from "../response/writer.js";
export {
  bindInstance,
  bindController,
  inject,
  throwMissingBean,
  makeOnce,
} from "../router/beans.js";
export { encoders } from "../response/encoders.js";
export { manageBeans } from "../router/lifecycle.js";
export { unwrapDefault } from "../router/unwrap-default.js";
