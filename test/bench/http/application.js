// The application that every server implements. In each resource, `find` converts a path variable
// and a query parameter, `create` validates an order and returns it, and the rest name themselves.
import { resourcesOf } from "../support/rest-table.js";

export const RESOURCES = resourcesOf(200);
export const HOST = "127.0.0.1";
export const DEFAULT_LIMIT = 20;

export const itemOf = (id, limit) => ({ id, limit, name: "Green tea", available: true });

/** The safe integer that a text spells, if it does. */
export function integerOf(text) {
  const value = /^-?\d+$/.test(text) ? Number(text) : undefined;
  return Number.isSafeInteger(value) ? value : undefined;
}

/** The answer to `find`, or nothing if an argument does not convert. */
export function findItem(idText, limitText) {
  const id = integerOf(idText);
  const limit = limitText === undefined ? DEFAULT_LIMIT : integerOf(limitText);
  return id === undefined || limit === undefined ? undefined : itemOf(id, limit);
}
