// For the frameworks that have no schemas of their own, the fastest that they can be given: compiled
// Ajv for a body, and plain code for the rest.
import { Ajv } from "ajv";
import { ORDER_SCHEMA } from "../support/order.js";
import { DEFAULT_LIMIT } from "./application.js";

export const checkOrder = new Ajv({ removeAdditional: true }).compile(ORDER_SCHEMA);

/** The safe integer that a text spells, if it does. */
export function integerOf(text) {
  const value = /^-?\d+$/.test(text) ? Number(text) : undefined;
  return Number.isSafeInteger(value) ? value : undefined;
}

export const limitOf = (text) => (text === undefined ? DEFAULT_LIMIT : integerOf(text));

export function shownOrder({ id, customer, priority, gift, note, tags, address, lines }) {
  return { id, customer, priority, gift, note, tags, address, lines };
}
