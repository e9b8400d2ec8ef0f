// Only routers that 0.1.0 generated import this entry. It throws, and tells them to regenerate. It
// keeps the names that they import, or linking would fail before it could.
import { retiredEntry } from "../router/version.js";

export const { bodyValue, fromPart, receiveBody, withBody, withFields } = retiredEntry("0.1.0");
