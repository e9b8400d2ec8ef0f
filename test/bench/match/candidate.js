// One router in a process of its own. Arguments: its name, the numbers of routes and of different
// requests, and premap's module.
import assert from "node:assert/strict";
import { obey } from "../support/obey.js";
import { routesOf } from "../support/rest-table.js";
import { hitsOf, missesOf } from "./requests.js";
import { ROUTERS } from "./routers.js";

const BATCH = 256;

const [name, size, variety, generated] = process.argv.slice(2);
const routes = routesOf(Number(size));
const { find, read } = await ROUTERS[name](routes, generated);
const hits = hitsOf(routes, Number(variety));
const requests = { hits, misses: missesOf(hits) };

/** Where results go, so that the optimizer cannot drop the work of making them. */
const results = new Array(BATCH);
let next = 0;

function timeBatch(methods, targets) {
  const start = performance.now();
  for (let at = 0; at < BATCH; at++) results[at] = find(methods[at], targets[at]);
  return performance.now() - start;
}

/** A new, flat string with no cached hash, as an HTTP parser makes them. */
const fresh = (text) => Buffer.from(text, "latin1").toString("latin1");

obey({
  /** Checks the answers to the first requests of both kinds. */
  check(count) {
    for (const all of Object.values(requests)) {
      for (const { method, target, expected } of all.slice(0, count)) {
        const found = find(method, fresh(target));
        const [handler, variables] = found ? read(found) : [];
        const answer = found ? { handler, variables: { ...variables } } : undefined;
        assert.deepEqual({ method, target, answer }, { method, target, answer: expected });
      }
    }
  },

  /** Nanoseconds for one lookup. Making the strings is not counted. */
  time(kind, milliseconds) {
    let [spent, count] = [0, 0];
    for (const end = performance.now() + milliseconds; performance.now() < end; count += BATCH) {
      const batch = requests[kind].slice(next, next + BATCH);
      next = (next + BATCH) % requests[kind].length;
      const methods = batch.map(({ method }) => method);
      const targets = batch.map(({ target }) => fresh(target));
      spent += timeBatch(methods, targets);
      assert.equal(results.filter(Boolean).length, kind === "hits" ? BATCH : 0);
    }
    return (spent * 1e6) / count;
  },
});
