import assert from "node:assert/strict";
import { join } from "node:path";
import { LOAD_CORE, run } from "../support/processes.js";

const SCRIPT = join(import.meta.dirname, "load.lua");

function textOf({ method = "GET", target, headers, body }, { port }) {
  const all = {
    host: `127.0.0.1:${port}`,
    "user-agent": "wrk",
    accept: "application/json",
    ...(body && { "content-type": "application/json", "content-length": Buffer.byteLength(body) }),
    ...headers,
  };
  const lines = Object.entries(all).map(([name, value]) => `${name}: ${value}`);
  return [`${method} ${target} HTTP/1.1`, ...lines, "", body ?? ""].join("\r\n");
}

/** Has wrk send some requests in turn, from the other core. Each must succeed. */
export async function applyLoad(server, sent, connections, seconds) {
  const before = await server.ask("processorMicroseconds");
  const flags = ["-t1", `-c${connections}`, `-d${seconds}s`, "--timeout", "10s", "-s", SCRIPT];
  const texts = sent.map((request) => textOf(request, server));
  const output = await run(["wrk", ...flags, server.url, "--", ...texts], { core: LOAD_CORE });
  const { requests, microseconds, p99, errors } = JSON.parse(/^\{.*\}$/m.exec(output)[0]);
  assert(requests > 0 && errors === 0, `${server.name} failed under load:\n${output}`);
  return {
    rate: (requests * 1e6) / microseconds,
    p99: p99 / 1000,
    processor: ((await server.ask("processorMicroseconds")) - before) / requests,
  };
}
