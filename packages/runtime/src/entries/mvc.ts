// What generated routers import for models, sessions and raw access. Applications do not.

export { crossOrigin, type CorsPolicy, preflight } from "../pipeline/cross-origin.js";
export { completing, intercepting, type Link } from "../pipeline/intercept.js";
export { anything } from "../response/anything.js";
export { entity } from "../response/entity.js";
export { requestAttribute, requestOf } from "../pipeline/request-facade.js";
export { responseOf } from "../pipeline/response-facade.js";
export { localeOf, messagesOf } from "../http/locale.js";
export { rendering } from "../pipeline/rendering.js";
export { view } from "../mvc/choose-view.js";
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
