export type { Dispatcher } from "./dispatcher.js";
