// What generated routers import for models, sessions and raw access. Applications do not.
export { crossOrigin, type CorsPolicy, preflight } from "../advice/cross-origin.js";
export { completing, intercepting, type Link } from "../advice/intercept.js";
export { anything } from "../answers/anything.js";
export { entity } from "../answers/entity.js";
export { requestAttribute, requestOf } from "../http/request-facade.js";
export { responseOf } from "../http/response-facade.js";
export { localeOf, messagesOf } from "../mvc/locale.js";
export { rendering, view } from "../mvc/render.js";
export {
  contribute,
  exposeForm,
  modelAs,
  modelOf,
  type ModelPlan,
  redirectAttributesOf,
  sessionStatusOf,
  withModel,
} from "../mvc/request-model.js";
export { sessionAttribute, sessionOf, withSession } from "../sessions/open-session.js";
export { errorPages } from "../mvc/error-pages.js";
