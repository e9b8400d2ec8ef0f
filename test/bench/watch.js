// From saving a file of Conduit to its regenerated outputs under `premap generate --watch`, beside
// a cold run. Conduit keeps its own configuration: a router, a client and OpenAPI, all formatted.
import assert from "node:assert/strict";
import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { runCold } from "./generate/generators.js";
import { PREMAP, REPOSITORY } from "./support/places.js";
import { Process } from "./support/processes.js";
import { writeProject } from "./support/projects.js";
import { interleave } from "./support/rounds.js";

const CONDUIT = join(REPOSITORY, "fixtures/conduit");
const ROUTER = "src/router.gen.ts";

/** Each puts a new word into a file, in a place from which it has to reach the router. */
const EDITS = {
  "a mapping": [
    "src/health-controller.ts",
    (text, word) => text.replace('"/health', `"/health/${word}`),
  ],
  "a type": [
    "src/users/user.ts",
    (text, word) => text.replace(/^export interface .*\{$/gm, `$&\n  ${word}?: string;`),
  ],
};

/** A copy that can be edited. It shares the packages that are installed for the original. */
function copyConduit(name) {
  const tsconfig = JSON.parse(readFileSync(join(CONDUIT, "tsconfig.json"), "utf8"));
  const folder = writeProject(name, {
    "tsconfig.json": { ...tsconfig, extends: join(REPOSITORY, "tsconfig.base.json") },
  });
  const filter = (path) => !["node_modules", "tsconfig.json"].includes(relative(CONDUIT, path));
  cpSync(CONDUIT, folder, { recursive: true, filter });
  symlinkSync(join(CONDUIT, "node_modules"), join(folder, "node_modules"));
  return folder;
}

export async function measure(settings, report) {
  const [cold, folder] = ["watch-cold", "watch"].map(copyConduit);
  const watcher = new Process([process.execPath, PREMAP, "generate", "--watch"], { cwd: folder });
  await watcher.printed(/^Done/);

  let edits = 0;
  async function edit(kind) {
    const [file, change] = EDITS[kind];
    const word = `edit${++edits}x`;
    const text = change(readFileSync(join(folder, file), "utf8"), word);
    const start = performance.now();
    writeFileSync(join(folder, file), text);
    await watcher.printed(/^Done/);
    const seconds = (performance.now() - start) / 1000;
    assert(readFileSync(join(folder, ROUTER), "utf8").includes(word), `No ${word} in the router`);
    return seconds;
  }

  const kinds = Object.keys(EDITS);
  if (!settings.smoke) await interleave(kinds, 1, edit);
  const times = await interleave(["cold", ...kinds], settings.rounds, async (name) =>
    name === "cold" ? (await runCold(cold, ROUTER, [PREMAP, "generate"])).seconds : edit(name),
  );

  const title = "Watch mode, Conduit";
  for (const kind of kinds) {
    report.ratio(`${title}: editing ${kind}, time beside a cold run`, times[kind], times.cold, {
      atMost: 0.3,
    });
  }
  report.figures(title, "s", times);
}
