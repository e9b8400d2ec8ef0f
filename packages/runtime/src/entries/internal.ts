// What generated routers import. Applications do not: it changes with the generator.
export * from "../routing/internal.js";
export * from "../request/binding/internal.js";
export type { Exchange } from "../http/exchange.js";
export { readForm, withForm } from "../http/read-form.js";
export type { Handler } from "../http/application.js";
export { deferred } from "../router/deferred.js";
export { assemble } from "../router/router.js";
export { caught, type Recoveries, recovering } from "../pipeline/recover.js";
export { problem, refuse } from "../response/problems.js";
export { bytes, data, replyData, text, word } from "../response/values.js";
export { either, nothing, reply } from "../response/writer.js";
export { controller, inject, missingBean, singleton } from "../router/beans.js";
export { encoders } from "../response/encoders.js";
