// What `#multipart` in package.json leads to on hosts with no file system.
export { readParts } from "../request/uploads/read-parts-web.js";
