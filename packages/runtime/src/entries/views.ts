export { engineViews, type ExpressEngine } from "../adapters/engine-views.js";
export type { ViewFiles } from "../adapters/view-files.js";
