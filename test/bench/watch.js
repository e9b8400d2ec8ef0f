// From saving a file to the regenerated router under `premap generate --watch`, beside a cold run.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { premapGenerator } from "./generate/generators.js";
import { PREMAP_DIALECT, sourcesOf } from "./generate/sources.js";
import { PREMAP } from "./support/places.js";
import { Process } from "./support/processes.js";
import { writeProject } from "./support/projects.js";
import { resourcesOf } from "./support/rest-table.js";
import { interleave } from "./support/rounds.js";

/** Each puts a new word into a file, in a place from which it has to reach the router. */
const EDITS = {
  "a mapping": ["controllers", (text, word) => text.replace('"/search', `"/search/${word}`)],
  "a type": ["types", (text, word) => text.replace("  tags:", `  ${word}: string;\n  tags:`)],
};

export async function measure(settings, report) {
  await measureProject(25, { atMost: 0.3 }, settings, report);
  if (!settings.smoke) await measureProject(1000, undefined, settings, report);
}

async function measureProject(handlers, target, settings, report) {
  const resources = resourcesOf(handlers);
  // The default configuration, with formatting, is what people watch with.
  const cold = premapGenerator(`watch-cold-${handlers}`, handlers, {});
  const folder = writeProject(`watch-${handlers}`, sourcesOf(handlers, PREMAP_DIALECT));
  const watcher = new Process([process.execPath, PREMAP, "generate", "--watch"], { cwd: folder });
  await watcher.printed(/^Wrote/);

  let edits = 0;
  async function edit(kind) {
    const [place, change] = EDITS[kind];
    const file = join(folder, "src", place, `${resources[++edits % resources.length].name}.ts`);
    const word = `edit${edits}x`;
    const text = change(readFileSync(file, "utf8"), word);
    const start = performance.now();
    writeFileSync(file, text);
    await watcher.printed(/^Wrote/);
    const seconds = (performance.now() - start) / 1000;
    assert(readFileSync(join(folder, "src/router.gen.ts"), "utf8").includes(word), `No ${word}`);
    return seconds;
  }

  const kinds = Object.keys(EDITS);
  await interleave(kinds, 1, edit);
  const times = await interleave(["cold", ...kinds], settings.rounds, async (name) =>
    name === "cold" ? (await cold.run()).seconds : edit(name),
  );

  const title = `Watch mode, ${handlers.toLocaleString("en-US")} handlers`;
  for (const kind of kinds) {
    report.ratio(
      `${title}: editing ${kind}, time beside a cold run`,
      times[kind],
      times.cold,
      target,
    );
  }
  report.figures(title, "s", times);
}
