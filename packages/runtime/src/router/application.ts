export type { Application } from "../http/application.js";
