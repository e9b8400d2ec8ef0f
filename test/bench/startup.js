// From starting a process to its first answer, with 1,000 handlers that have their own body types.
import assert from "node:assert/strict";
import { APPLICATIONS, bodyOf, pathOf } from "./startup/applications.js";
import { CANDIDATE_CORE, memoryOf, Process } from "./support/processes.js";
import { bundle, compile, generateProject, writeProject } from "./support/projects.js";
import { chosen, interleave, pluck } from "./support/rounds.js";
import { send } from "./support/send.js";

async function start(name, main, last) {
  const began = performance.now();
  // Extra certificates nearly double the start of any Node process, which would flatter the ratio.
  const env = { NODE_EXTRA_CA_CERTS: undefined };
  const server = new Process([process.execPath, main], { core: CANDIDATE_CORE, env });
  const url = `http://127.0.0.1:${await server.printed(/^\d+$/)}${pathOf(last)}`;
  const answer = await send(url, "POST", bodyOf(last));
  const time = performance.now() - began;
  const memory = memoryOf(server.child.pid).now;

  assert.deepEqual({ name, ...answer }, { name, status: 200, body: bodyOf(last) });
  if (name !== "node") {
    const { status } = await send(url, "POST", bodyOf(last - 1));
    assert.equal(status, 400, `${name} took the body of another handler`);
  }
  await server.stop();
  return { time, memory };
}

export async function measure(settings, report) {
  const count = settings.smoke ? 20 : 1000;
  const mains = {};
  for (const name of chosen(Object.keys(APPLICATIONS), settings)) {
    const write = name === "premap" ? generateProject : writeProject;
    const folder = await write(`startup-${name}`, APPLICATIONS[name](count));
    mains[name] = await compile(folder, "src/main.ts");
    if (name === "premap") mains["premap-bundled"] = await bundle(folder);
  }
  const names = Object.keys(mains);

  const sample = (name) => start(name, mains[name], count - 1);
  // Brings each candidate's files into the system's cache.
  if (!settings.smoke) await interleave(names, 1, sample);
  const samples = await interleave(names, settings.rounds, sample);

  const title = `Start to first answer, ${count.toLocaleString("en-US")} handlers`;
  const [time, memory] = [pluck(samples, "time"), pluck(samples, "memory")];
  report.ratio(`${title}: time beside node`, time.premap, time.node, { atMost: 1.9 });
  report.ratio(`${title}: memory beside node`, memory.premap, memory.node);
  report.ratio(`${title}, bundled: time beside node`, time["premap-bundled"], time.node);
  for (const peer of names.filter((name) => !name.startsWith("premap") && name !== "node")) {
    report.ratio(`${title}: time beside ${peer}`, time.premap, time[peer]);
  }
  report.figures(title, "ms", time);
  report.figures(`${title}: resident memory`, "MiB", memory);
}
