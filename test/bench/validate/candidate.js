// One validator in a process of its own. Arguments: its name, and premap's module.
import assert from "node:assert/strict";
import { obey } from "../support/obey.js";
import { ORDER, PADDED_ORDER, WRONG_ORDERS } from "../support/order.js";
import { BATCH, BATCH_SCHEMA } from "./batch.js";

/** Each gives the body without undeclared properties, or nothing if it is wrong. */
const VALIDATORS = {
  premap: (generated) => import(generated),
  async ajv() {
    const { Ajv } = await import("ajv");
    const check = new Ajv({ removeAdditional: true }).compile(BATCH_SCHEMA);
    const fromValue = (value) => (check(value) ? value : undefined);
    return { fromValue, fromBytes: (bytes) => fromValue(JSON.parse(bytes.toString())) };
  },
};

const [name, generated] = process.argv.slice(2);
const validator = await VALIDATORS[name](generated);

const INPUTS = {
  fromBytes: (value) => Buffer.from(JSON.stringify(value)),
  fromValue: (value) => JSON.parse(JSON.stringify(value)),
};

obey({
  check() {
    const endingIn = (order) => ({ orders: [...BATCH.orders, order] });
    for (const [way, inputOf] of Object.entries(INPUTS)) {
      assert.deepEqual(validator[way](inputOf(endingIn(PADDED_ORDER))), endingIn(ORDER));
      for (const wrong of WRONG_ORDERS) {
        assert.equal(validator[way](inputOf(endingIn(wrong))), undefined, JSON.stringify(wrong));
      }
    }
  },

  /** Microseconds for one body. Each is new, as a request's is; making it is not counted. */
  time(way, milliseconds) {
    let [spent, count] = [0, 0];
    for (const end = performance.now() + milliseconds; performance.now() < end; count++) {
      const input = INPUTS[way](BATCH);
      const start = performance.now();
      const batch = validator[way](input);
      spent += performance.now() - start;
      assert.equal(batch.orders.length, BATCH.orders.length);
    }
    return (spent * 1000) / count;
  },
});
