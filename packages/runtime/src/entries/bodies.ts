// What generated routers that read a body import. It is apart from `internal` because it loads
// libraries on demand, which a bundler includes even if the code that would load them is unused.
export { bodyValue, receiveBody, withBody } from "../converters/read-body-value.js";
export { fromPart } from "../converters/read-part.js";
export { withFields } from "../uploads/with-fields.js";
