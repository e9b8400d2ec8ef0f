export type { BodyType } from "../api/message-converter.js";
