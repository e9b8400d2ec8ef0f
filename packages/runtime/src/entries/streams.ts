// What generated routers import for handlers that return streams. Applications do not.
export { events } from "../answers/events.js";
export { feed } from "../answers/feed.js";
export { response, stream } from "../answers/streams.js";
