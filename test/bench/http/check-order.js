import { Ajv } from "ajv";
import { ORDER_SCHEMA } from "../support/order.js";

/** For the frameworks that have no validator of their own: the fastest that they can be given. */
export const checkOrder = new Ajv({ removeAdditional: true }).compile(ORDER_SCHEMA);
