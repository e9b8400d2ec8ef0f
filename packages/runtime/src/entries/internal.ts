// What generated routers import. Applications do not: it changes with the generator.
export * from "../dispatch/internal.js";
export * from "../binding/internal.js";
export type { Exchange } from "../http/exchange.js";
export { readForm, withForm } from "../http/read-form.js";
export type { Handler } from "../router/application.js";
export { assemble } from "../router/router.js";
