export { type RunningServer, serve, type ServeOptions, toNodeListener } from "../adapters/serve.js";
