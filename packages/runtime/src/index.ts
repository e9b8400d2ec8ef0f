export * from "./decorators/apply-decorators.js";
export * from "./decorators/components.js";
export * from "./decorators/interceptors.js";
export * from "./decorators/lifecycle.js";
export * from "./decorators/mappings.js";
export * from "./decorators/parameters.js";
export * from "./request/public.js";
export * from "./api/argument-resolver.js";
export * from "./api/constants.js";
export * from "./http/errors.js";
export type { CorsOptions, OriginTest } from "./api/cors.js";
export type { Filter } from "./api/filter.js";
export type {
  BodyType,
  HttpInputMessage,
  HttpMessageConverter,
  XmlRoot,
} from "./api/message-converter.js";
export type { Decorator } from "./decorators/inert.js";
export type { RouteMatch } from "./routing/dispatcher.js";
export { HttpRequest, WebRequest } from "./api/http-request.js";
export { type CookieOptions, HttpResponse } from "./api/http-response.js";
export { ProblemDetail } from "./http/problem.js";
export {
  type Locale,
  type MessageArguments,
  type MessageBundles,
  MessageSource,
} from "./api/message-source.js";
export { View, type ViewContext, type ViewResolver } from "./api/view.js";
export type {
  Limits,
  UploadOptions,
  RequestSummary,
  Resources,
  ResponseEvent,
  RouterOptions,
} from "./api/router-options.js";
export type { ManagedRouter, Router } from "./router/router.js";
export { HttpSession } from "./api/http-session.js";
export type {
  SessionCookieOptions,
  SessionOptions,
  SessionStore,
  StoredSession,
} from "./api/session-store.js";
export { MultipartFile } from "./request/uploads/multipart-file.js";
export type { Guard, HandlerInterceptor, HandlerMethod } from "./pipeline/handler-interceptor.js";
export {
  type HeaderValues,
  type ResponseCookie,
  ResponseEntity,
  type ResponseEntityBuilder,
} from "./response/response-entity.js";
export { type EventFields, ServerSentEvent } from "./response/server-sent-event.js";
export { ModelAndView, type RedirectOptions, RedirectView } from "./mvc/model-and-view.js";
export {
  Model,
  ModelMap,
  type ModelValues,
  RedirectAttributes,
  SessionStatus,
} from "./mvc/model.js";
export type { ControllerResolver, ResolveContext } from "./router/beans.js";
export { MemorySessionStore, type MemoryStoreOptions } from "./sessions/memory-store.js";
