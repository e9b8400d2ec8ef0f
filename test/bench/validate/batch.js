import { objectSchema, ORDER, ORDER_SCHEMA } from "../support/order.js";

export const BATCH_SCHEMA = objectSchema({ orders: { type: "array", items: ORDER_SCHEMA } });

/** 100 kB of JSON, in orders that differ. */
export const BATCH = {
  orders: Array.from({ length: 335 }, (_, at) => ({
    ...ORDER,
    customer: `Customer ${1000 + at}`,
    priority: ["low", "normal", "high"][at % 3],
    gift: at % 2 === 0,
    address: { ...ORDER.address, zip: String(10_000 + 97 * at) },
    lines: ORDER.lines.map((line) => ({ ...line, sku: `SKU-${1000 + at}` })),
  })),
};
