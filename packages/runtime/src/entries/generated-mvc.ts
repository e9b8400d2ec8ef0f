// What generated routers import for views, models, sessions and CORS. Applications do not. Nothing
// here loads the cookie library until a request needs it.

export type { CorsPolicy } from "../api/cors.js";
export { createAnyWriter } from "../response/anything.js";
export { createEntityWriter } from "../response/entity.js";
export { getRequestAttribute } from "../http/attributes.js";
export { localeOf, messagesOf } from "../http/locale.js";
export { renderView } from "../pipeline/rendering.js";
export { createViewWriter } from "../mvc/choose-view.js";
export {
  addToModel,
  exposeForm,
  modelAs,
  modelOf,
  sessionStatusOf,
  prepareModel,
} from "../mvc/request-model.js";
export { getSessionAttribute, sessionOf, loadSession } from "../sessions/open-session.js";
export { showErrorPage } from "../pipeline/error-pages.js";
export { redirectAttributesOf } from "../mvc/redirect.js";
