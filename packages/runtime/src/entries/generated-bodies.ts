// What generated routers that read a body import. It is apart from `generated` because it loads
// libraries on demand, which a bundler includes even if the code that would load them is unused.
export { fromBody, receiveBody, bindBody } from "../request/bodies/read-body-value.js";
export { fromPart, fromPartList } from "../request/bodies/read-part.js";
export { loadFormOrUploads } from "../request/uploads/load-form-or-uploads.js";
export {
  bodyAsBlob,
  bodyAsReadable,
  bodyAsReadableStream,
} from "../request/bodies/body-streams.js";
