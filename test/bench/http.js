// Requests a second over loopback, for ordinary work and with default options.
import { join } from "node:path";
import { ORIGIN, RESOURCES } from "./http/application.js";
import { applyLoad } from "./http/apply-load.js";
import { checkApi, checkGuarded, checkPage, logIn } from "./http/check-answers.js";
import { buildRouter } from "./http/premap-project.js";
import { copyFor, startCopies } from "./support/copies.js";
import { ORDER } from "./support/order.js";
import { stopAll } from "./support/processes.js";
import { chosen, interleave, pluck } from "./support/rounds.js";
import { startServer } from "./support/start-server.js";

const CONNECTIONS = 32;
const ROUND_SECONDS = 1;
const WARM_UP_SECONDS = 2;

const { base } = RESOURCES.at(-1);
const several = (make) => Array.from({ length: CONNECTIONS }, (_, at) => make(at));

/** Each gives the requests to send to a server. */
const LOADS = {
  "one row": () => several((id) => ({ target: `${base}/${id}` })),
  "100 rows": () => [{ target: `${base}?limit=100` }],
  POST: () => [{ method: "POST", target: base, body: JSON.stringify(ORDER) }],
  "one row behind a filter, CORS, a guard and a resolver"() {
    const headers = { origin: ORIGIN, "sec-fetch-site": "cross-site", authorization: "Bearer ada" };
    return several((id) => ({ target: `/guarded/${id}`, headers }));
  },
  async "a rendered page with a session"({ url }) {
    const cookies = await Promise.all(several((at) => logIn(url, `user${at}`)));
    return cookies.map((cookie) => ({ target: "/page", headers: { accept: "text/html", cookie } }));
  },
};

/**
 * Groups of servers that run side by side. A server is a file of http/ and its arguments. Each of a
 * group's `cases` has the least ratio to each peer. The first case also shows the servers that have none.
 */
const groupsOf = (router) => [
  {
    servers: {
      premap: ["premap.js", router, "api"],
      fastify: ["fastify.js", "api"],
      "premap-batched": ["premap.js", router, "batched"],
      express: ["express.js"],
      "nest-fastify": ["nest.js", "fastify"],
      "nest-express": ["nest.js", "express"],
    },
    check: checkApi,
    cases: [
      { load: "one row", targets: { fastify: 1.15 } },
      { load: "100 rows", targets: { fastify: 1.1 } },
      { load: "POST", targets: { fastify: 1.15 } },
      { load: "one row", connections: 1, targets: { fastify: 1 } },
      { load: "100 rows", connections: 1, targets: { fastify: 1 } },
      { load: "POST", connections: 1, targets: { fastify: 1 } },
    ],
  },
  {
    onBun: true,
    servers: { elysia: ["elysia.js"], premap: ["premap.js", router, "bun"], hono: ["hono.js"] },
    check: checkApi,
    cases: ["one row", "100 rows", "POST"].map((load) => ({
      load,
      targets: { elysia: 1, hono: 1 },
    })),
  },
  {
    servers: { premap: ["premap.js", router, "guarded"], fastify: ["fastify.js", "guarded"] },
    check: checkGuarded,
    cases: [
      { load: "one row behind a filter, CORS, a guard and a resolver", targets: { fastify: 1.15 } },
    ],
  },
  {
    servers: { premap: ["premap.js", router, "page"], fastify: ["fastify.js", "page"] },
    check: checkPage,
    cases: [{ load: "a rendered page with a session", targets: { fastify: 1 } }],
  },
];

/** The running copies of each server. */
async function startGroup({ servers, check, cases, onBun }, settings) {
  const start = async (name) => {
    const [file, ...args] = servers[name];
    const server = await startServer(join(import.meta.dirname, "http", file), { args, onBun });
    await check(name, server.url);
    return server;
  };
  const starting = chosen(Object.keys(servers), settings).map(async (name) => {
    const isJudged = name === "premap" || name in cases[0].targets;
    return [name, await startCopies(() => start(name), isJudged, settings)];
  });
  return Object.fromEntries(await Promise.all(starting));
}

/** The samples of one case, by server. */
async function sample(servers, names, { load, connections = CONNECTIONS }, settings) {
  const all = names.flatMap((name) => servers[name]);
  const requests = new Map();
  for (const server of all) requests.set(server, await LOADS[load](server));
  const run = (server, seconds) => applyLoad(server, requests.get(server), connections, seconds);
  const runRound = (name, round) => run(copyFor(round, servers[name]), ROUND_SECONDS);
  if (settings.smoke) {
    // The numbers of a smoke run mean nothing, so the servers need not take turns.
    const running = names.map(async (name) => [name, [await runRound(name, 0)]]);
    return Object.fromEntries(await Promise.all(running));
  }
  // A case with one connection follows the same load with many, and so is warm.
  if (connections > 1) for (const server of all) await run(server, WARM_UP_SECONDS);
  return interleave(names, settings.rounds, runRound);
}

export async function measure(settings, report) {
  for (const group of groupsOf(await buildRouter())) {
    const servers = await startGroup(group, settings);
    for (const [at, one] of group.cases.entries()) {
      const { load, connections = CONNECTIONS, targets } = one;
      const names = Object.keys(servers).filter(
        (name) => at === 0 || name === "premap" || name in targets,
      );
      const samples = await sample(servers, names, one, settings);

      const host = group.onBun ? "Bun" : "Node";
      const title = `${host}, ${connections} connection${connections > 1 ? "s" : ""}, ${load}`;
      const rate = pluck(samples, "rate");
      for (const peer of names.filter((name) => name !== "premap")) {
        const target = { atLeast: targets[peer] };
        report.ratio(`${title}: speed beside ${peer}`, rate.premap, rate[peer], target);
      }
      report.figures(title, "a second", rate);
      report.figures(`${title}: p99`, "ms", pluck(samples, "p99"));
      report.figures(`${title}: processor time`, "µs", pluck(samples, "processor"));
    }
    await stopAll();
  }
}
