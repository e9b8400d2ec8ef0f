export * from "./decorators/components.js";
export * from "./decorators/mappings.js";
export * from "./decorators/parameters.js";
export * from "./binding/public.js";
export * from "./http/constants.js";
export * from "./http/errors.js";
export type { BodyType, HttpInputMessage, HttpMessageConverter } from "./converters/converter.js";
export type { Decorator } from "./decorators/inert.js";
export type { RouteMatch } from "./dispatch/dispatcher.js";
export { HttpRequest, WebRequest } from "./http/http-request.js";
export { type CookieOptions, HttpResponse } from "./http/http-response.js";
export type { ProblemDetail } from "./http/problem.js";
export {
  type Locale,
  type MessageArguments,
  type MessageBundles,
  MessageSource,
} from "./mvc/message-source.js";
export { View, type ViewResolver } from "./mvc/view.js";
export type {
  Limits,
  RequestSummary,
  Resources,
  ResponseEvent,
  RouterOptions,
} from "./router/options.js";
export type { Router } from "./router/router.js";
export { HttpSession } from "./sessions/http-session.js";
export type {
  SessionCookieOptions,
  SessionOptions,
  SessionStore,
  StoredSession,
} from "./sessions/store.js";
export { MultipartFile } from "./uploads/multipart-file.js";
