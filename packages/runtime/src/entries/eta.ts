export { etaViews } from "../adapters/eta-views.js";
export type { ViewFiles } from "../adapters/view-files.js";
