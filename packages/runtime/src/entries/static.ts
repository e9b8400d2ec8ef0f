export { type StaticOptions, staticResources } from "../adapters/static-resources.js";
