// What generated routers import to bind cookies. It is an entry of its own because it loads a library.
export { allFromCookie, fromCookie } from "../request/binding/cookies.js";
