// The ordinary API that every server implements, with 200 routes. In each resource, `find` gives one
// row, `list` gives many, `create` validates an order and stores it, and the rest name themselves.
// What the store gives has columns that no answer may show.
import { objectSchema, ORDER_SCHEMA } from "../support/order.js";
import { resourcesOf } from "../support/rest-table.js";
import { ROWS } from "../support/rows.js";

export const RESOURCES = resourcesOf(200);
export const ROUTES = RESOURCES.flatMap(({ routes }) => routes);
export const HOST = "127.0.0.1";
export const DEFAULT_LIMIT = 20;

export const store = {
  find: async (id) => ROWS[id % ROWS.length],
  list: async (limit) => ROWS.slice(0, limit),
  create: async (order) => ({ id: 7, ...order, internalNote: "secret" }),
};

const integer = { type: "integer" };
export const ID_SCHEMA = objectSchema({ id: integer });
export const LIMIT_SCHEMA = objectSchema({ limit: { ...integer, default: DEFAULT_LIMIT } }, [
  "limit",
]);
export const STORED_ORDER_SCHEMA = objectSchema({ id: integer, ...ORDER_SCHEMA.properties }, [
  "note",
]);

// The guarded route takes requests from one origin, with the key of a user who has the role.
export const ORIGIN = "https://app.example";
export const USERS = new Map([
  ["Bearer ada", { id: 1, role: "reader" }],
  ["Bearer eve", { id: 2, role: "guest" }],
]);

export const VIEWS = `${import.meta.dirname}/views`;
export const ROWS_ON_A_PAGE = 10;
