// What generated routers import for models, sessions and raw access. Applications do not.

export { checkCrossOrigin, type CorsPolicy, answerPreflights } from "../pipeline/cross-origin.js";
export { runAfterCompletion, runInterceptors } from "../pipeline/intercept.js";
export { createAnyWriter } from "../response/anything.js";
export { createEntityWriter } from "../response/entity.js";
export { getRequestAttribute, requestOf } from "../pipeline/request-facade.js";
export { responseOf } from "../pipeline/response-facade.js";
export { localeOf, messagesOf } from "../http/locale.js";
export { renderView } from "../pipeline/rendering.js";
export { createViewWriter } from "../mvc/choose-view.js";
export {
  addToModel,
  exposeForm,
  modelAs,
  modelOf,
  redirectAttributesOf,
  sessionStatusOf,
  prepareModel,
} from "../mvc/request-model.js";
export { getSessionAttribute, sessionOf, loadSession } from "../sessions/open-session.js";
export { showErrorPage } from "../mvc/error-pages.js";
