// What `#multipart` in package.json leads to on hosts that have Node's modules.
export { readParts } from "../request/uploads/read-parts-node.js";
