// What generated routers import for handlers that return streams. Applications do not.
export { createEventWriter } from "../response/events.js";
export { feedWriter } from "../response/feed.js";
export { responseWriter, streamWriter } from "../response/streams.js";
export { formDataWriter } from "../response/form-data.js";
