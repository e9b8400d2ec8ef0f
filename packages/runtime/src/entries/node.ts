export { deferContinue } from "../adapters/defer-continue.js";
export type { Middleware } from "../adapters/middleware.js";
export { type NodeListenerOptions, toNodeListener } from "../adapters/node-listener.js";
export { type RunningServer, serve, type ServeOptions } from "../adapters/serve.js";
