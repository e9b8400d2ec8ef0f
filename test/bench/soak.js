// Two million mixed requests, among slow clients and dropped connections. Any unexpected status,
// logged error or thing left open fails the run; the heap, read after full collections, stays flat.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { Connection, misbehave } from "./soak/clients.js";
import { buildSoakServer } from "./soak/project.js";
import { requestAt } from "./soak/requests.js";
import { startServer } from "./support/start-server.js";

const STAGES = 10;
const WARM_UP_STAGES = 2;
const CONNECTIONS = 16;
const PIPELINED = 20;
const REQUESTS_PER_UNRULY_CLIENT = 500;

async function sendStage(port, first, count) {
  let next = first;
  const unruly = [];
  async function keepSending() {
    const connection = new Connection(port);
    while (next < first + count) {
      if (next % REQUESTS_PER_UNRULY_CLIENT === 0) {
        const client = misbehave(port, next / REQUESTS_PER_UNRULY_CLIENT);
        // Its failure is thrown below, once the steady clients are done.
        client.catch(() => {});
        unruly.push(client);
      }
      const requests = Array.from({ length: PIPELINED }, () => requestAt(next++));
      await connection.write(requests.map(({ text }) => text).join(""));
      await connection.expect(requests);
    }
    connection.socket.destroy();
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, keepSending));
  await Promise.all(unruly);
}

/** The heap in MiB, once the server has noticed that every client has gone. */
async function settledHeap(server, temporary) {
  const nothing = { errors: [], held: [], streams: 0, files: [] };
  for (let tries = 1; ; tries++) {
    await sleep(50);
    const { heap, left } = await server.ask("state");
    const found = { ...left, files: readdirSync(temporary, { recursive: true }) };
    if (isDeepStrictEqual(found, nothing)) return heap;
    if (tries === 100) assert.deepEqual(found, nothing);
  }
}

export async function measure({ smoke }, report) {
  const total = smoke ? 20_000 : 2_000_000;
  const { main, temporary } = await buildSoakServer();
  const server = await startServer(main, { args: [temporary], nodeFlags: ["--expose-gc"] });

  const heaps = [];
  const start = performance.now();
  for (let stage = 0; stage < STAGES; stage++) {
    await sendStage(server.port, (stage * total) / STAGES, total / STAGES);
    heaps.push(await settledHeap(server, temporary));
  }
  const seconds = (performance.now() - start) / 1000;

  const title = `Soak of ${total.toLocaleString("en-US")} mixed requests`;
  const warm = heaps.slice(WARM_UP_STAGES - 1);
  // In a full run, 1 MiB is less than a byte for each request.
  report.result(`${title}, each with its status: heap growth`, [Math.max(...warm) - warm[0]], {
    unit: "MiB",
    atMost: 1,
  });
  report.figures(`${title}: heap after each tenth`, "MiB", { premap: heaps });
  report.figures(title, "a second", { premap: [total / seconds] });
}
