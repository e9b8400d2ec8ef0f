// Requests a second over loopback in a 200-route application, with wrk on the other core.
import assert from "node:assert/strict";
import { join } from "node:path";
import { RESOURCES } from "./http/application.js";
import { checkAnswers } from "./http/check-answers.js";
import { buildPremapServer } from "./http/premap-project.js";
import { ORDER } from "./support/order.js";
import { LOAD_CORE, run } from "./support/processes.js";
import { chosen, interleave, pluck } from "./support/rounds.js";
import { startServer } from "./support/start-server.js";

const CONNECTIONS = 32;
const WARM_UP_SECONDS = 2;

/** The three that targets compare get longer rounds than those that are only shown. */
const secondsOf = (name) => (["node", "premap", "fastify"].includes(name) ? 2 : 1);

const LOADS = [
  {
    title: "GET with a variable and a parameter",
    method: "GET",
    body: "",
    targets: RESOURCES.map(({ base }, at) => `${base}/${1000 + 37 * at}?limit=${10 + at}`),
    speed: { node: { atLeast: 0.95 }, fastify: { atLeast: 1.08 } },
    p99: { atMost: 1 },
  },
  {
    title: "POST of 300 bytes of validated JSON",
    method: "POST",
    body: JSON.stringify(ORDER),
    targets: RESOURCES.map(({ base }) => base),
    speed: { node: { atLeast: 0.95 }, fastify: { atLeast: 1.15 } },
    p99: {},
  },
];

const here = (file) => join(import.meta.dirname, "http", file);

async function applyLoad(server, { method, body, targets }, seconds) {
  const before = await server.ask("processorMicroseconds");
  const flags = ["-t1", `-c${CONNECTIONS}`, `-d${seconds}s`, "--timeout", "10s"];
  const output = await run(
    ["wrk", ...flags, "-s", here("load.lua"), server.url, "--", method, body, ...targets],
    { core: LOAD_CORE },
  );
  const { requests, microseconds, p99, errors } = JSON.parse(/^\{.*\}$/m.exec(output)[0]);
  assert(requests > 0 && errors === 0, `${server.name} failed under load:\n${output}`);
  return {
    rate: (requests * 1e6) / microseconds,
    p99: p99 / 1000,
    processor: ((await server.ask("processorMicroseconds")) - before) / requests,
  };
}

export async function measure(settings, report) {
  assert.equal(LOADS[1].body.length, 300);
  const premapServer = await buildPremapServer();
  const modules = {
    node: [here("node.js")],
    premap: [premapServer],
    fastify: [here("fastify.js")],
    "premap-batched": [premapServer, "batched"],
    "node-batched": [here("node.js"), "batched"],
    hono: [here("hono.js")],
    express: [here("express.js")],
    "nest-fastify": [here("nest.js"), "fastify"],
    "nest-express": [here("nest.js"), "express"],
  };
  const names = chosen(Object.keys(modules), settings);
  const servers = {};
  for (const name of names) {
    const [file, ...args] = modules[name];
    servers[name] = await startServer(file, { args });
    await checkAnswers(name, servers[name].url);
  }

  for (const load of LOADS) {
    if (!settings.smoke) {
      for (const name of names) await applyLoad(servers[name], load, WARM_UP_SECONDS);
    }
    const samples = await interleave(names, settings.rounds, (name) =>
      applyLoad(servers[name], load, settings.smoke ? 1 : secondsOf(name)),
    );
    const { title, speed } = load;
    const [rate, p99] = [pluck(samples, "rate"), pluck(samples, "p99")];
    for (const peer of names.filter((name) => name !== "premap")) {
      report.ratio(`${title}: speed beside ${peer}`, rate.premap, rate[peer], speed[peer]);
    }
    report.ratio(`${title}: p99 beside fastify`, p99.premap, p99.fastify, load.p99);
    report.figures(title, "a second", rate);
    report.figures(`${title}: p99`, "ms", p99);
    report.figures(`${title}: processor time`, "µs", pluck(samples, "processor"));
  }
}
