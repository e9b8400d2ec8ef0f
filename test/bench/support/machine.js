import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { availableParallelism, cpus, release, totalmem, type } from "node:os";
import { join } from "node:path";
import { BENCH, REPOSITORY } from "./places.js";

const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

export function describeMachine() {
  const peers = Object.keys(manifestOf(BENCH).devDependencies).map((name) => [
    name,
    manifestOf(join(BENCH, "node_modules", name)).version,
  ]);
  const wrk = spawnSync("wrk", ["--version"], { encoding: "utf8" }).stdout;
  const memory = Math.round(totalmem() / 2 ** 30);
  return {
    hardware: `${cpus()[0].model}, ${availableParallelism()} cores, ${memory} GiB, ${type()} ${release()}`,
    versions: {
      premap: manifestOf(REPOSITORY).version,
      Node: process.versions.node,
      wrk: wrk?.match(/\d+\.\d+\.\d+/)?.[0] ?? "not installed",
      ...Object.fromEntries(peers),
    },
  };
}
