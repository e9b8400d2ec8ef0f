// The body that is validated: as TypeScript for premap, and as the same JSON Schema for the peers.
export const ORDER_TYPES = `
export interface Address {
  /** @minLength 1 */
  street: string;
  /** @minLength 1 */
  city: string;
  /** @pattern ^[0-9]{5}$ */
  zip: string;
}

export interface Line {
  /** @minLength 1 */
  sku: string;
  /**
   * @minimum 1
   * @maximum 1000
   */
  quantity: Int;
  /** @minimum 0 */
  price: number;
}

export interface Order {
  /**
   * @minLength 1
   * @maxLength 100
   */
  customer: string;
  priority: "low" | "normal" | "high";
  gift: boolean;
  note?: string;
  tags: string[];
  address: Address;
  /** @minItems 1 */
  lines: Line[];
}`;

export function objectSchema(properties, optional = []) {
  const required = Object.keys(properties).filter((name) => !optional.includes(name));
  return { type: "object", properties, required, additionalProperties: false };
}

const filled = { type: "string", minLength: 1 };

export const ORDER_SCHEMA = objectSchema(
  {
    customer: { ...filled, maxLength: 100 },
    priority: { type: "string", enum: ["low", "normal", "high"] },
    gift: { type: "boolean" },
    note: { type: "string" },
    tags: { type: "array", items: { type: "string" } },
    address: objectSchema({
      street: filled,
      city: filled,
      zip: { type: "string", pattern: "^[0-9]{5}$" },
    }),
    lines: {
      type: "array",
      minItems: 1,
      items: objectSchema({
        sku: filled,
        quantity: { type: "integer", minimum: 1, maximum: 1000 },
        price: { type: "number", minimum: 0 },
      }),
    },
  },
  ["note"],
);

/** 300 bytes of JSON. */
export const ORDER = {
  customer: "Ada Lindqvist",
  priority: "normal",
  gift: false,
  note: "Please ring the doorbell twice",
  tags: ["spring", "repeat"],
  address: { street: "12 Harbour Street", city: "Uppsala", zip: "75320" },
  lines: [
    { sku: "TEA-0042", quantity: 2, price: 7.5 },
    { sku: "CUP-0007", quantity: 12, price: 3.25 },
  ],
};

const withLine = (change) => ({ lines: [ORDER.lines[0], { ...ORDER.lines[1], ...change }] });
const withAddress = (change) => ({ address: { ...ORDER.address, ...change } });

/** Must be taken, and come out as `ORDER`. */
export const PADDED_ORDER = { ...ORDER, ...withLine({ x: 1 }), ...withAddress({ x: 1 }), x: 1 };

/** Each breaks one rule, so a candidate that skips a check is found out. */
export const WRONG_ORDERS = [
  ...[undefined, 7, "", "x".repeat(101)].map((customer) => ({ customer })),
  { priority: "urgent" },
  { gift: "false" },
  { note: 7 },
  ...["a", [7]].map((tags) => ({ tags })),
  { address: null },
  ...[{ street: "" }, { city: "" }, { zip: "7532" }, { zip: 75320 }].map(withAddress),
  ...[[], [null], {}].map((lines) => ({ lines })),
  ...[0, 1001, 1.5, "2"].map((quantity) => withLine({ quantity })),
  ...[{ sku: "" }, { price: -1 }, { price: "1" }].map(withLine),
].map((change) => ({ ...ORDER, ...change }));
