// Only routers that 0.1.0 generated import this entry. It throws, and tells them to regenerate. It
// keeps the names that they import, or linking would fail before it could.
import { retiredEntry } from "../router/version.js";

export const {
  anything,
  completing,
  contribute,
  crossOrigin,
  entity,
  errorPages,
  exposeForm,
  intercepting,
  localeOf,
  messagesOf,
  modelAs,
  modelOf,
  preflight,
  redirectAttributesOf,
  rendering,
  requestAttribute,
  requestOf,
  responseOf,
  sessionAttribute,
  sessionOf,
  sessionStatusOf,
  view,
  withModel,
  withSession,
} = retiredEntry("0.1.0");
