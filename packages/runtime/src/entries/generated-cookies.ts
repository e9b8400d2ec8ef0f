// What generated routers import for `@CookieValue`. It is apart from `generated` because it loads the
// cookie library.
export { allFromCookie, fromCookie } from "../request/binding/cookies.js";
