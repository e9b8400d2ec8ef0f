// What generated routers import for interceptors, and for whatever is given an `HttpRequest` or an
// `HttpResponse`. These read and set cookies without waiting, so this entry loads the cookie library.
export { runAfterCompletion, runInterceptors, setMeta } from "../pipeline/intercept.js";
export { requestOf } from "../pipeline/request-argument.js";
export { responseOf } from "../pipeline/response-facade.js";
export {
  getResolved,
  requireForm,
  resolveArguments,
  tryLoadForm,
} from "../pipeline/resolve-arguments.js";
export { finishOutput, openWritable, openWritableStream } from "../pipeline/output-streams.js";
