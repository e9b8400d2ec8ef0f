// One way of writing results, in a process of its own. Its argument is the module that has it.
import assert from "node:assert/strict";
import { obey } from "../support/obey.js";
import { SHAPES } from "./shapes.js";

const { PROJECTIONS, write } = await import(process.argv[2]);

/** Each item is parsed from JSON, so that it is laid out in memory as a driver's rows are. */
function stored(item, exact) {
  const hidden = exact ? {} : { passwordHash: "secret", internalNote: "secret" };
  const revive = (key, value) => (item[key] instanceof Date ? new Date(value) : value);
  return JSON.parse(JSON.stringify({ ...item, ...hidden }), revive);
}

const shown = SHAPES.map(({ item }) => Array.from({ length: 100 }, (_, at) => item(at)));
const results = SHAPES.map(({ exact }, at) => shown[at].map((item) => stored(item, exact)));

// A new Buffer for each result would mostly measure page faults, which a server's socket does not have.
const bytes = Buffer.alloc(2 ** 20);

obey({
  check() {
    for (const [at, result] of results.entries()) {
      assert.equal(write(result, PROJECTIONS[at]), JSON.stringify(shown[at]));
    }
  },

  /** Microseconds of the processor for one result. Joined text costs most when it becomes bytes. */
  time(at, milliseconds) {
    const before = process.cpuUsage();
    let count = 0;
    for (const end = performance.now() + milliseconds; performance.now() < end; count++) {
      bytes.write(write(results[at], PROJECTIONS[at]));
    }
    const { user, system } = process.cpuUsage(before);
    return (user + system) / count;
  },
});
