// What generated routers import for handlers that return streams. Applications do not.
export { events } from "../response/events.js";
export { feed } from "../response/feed.js";
export { response, stream } from "../response/streams.js";
