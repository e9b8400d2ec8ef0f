import { expect, test } from "vitest";
import { PREMAP, run } from "../support/processes.js";
import { Project } from "../support/project.js";
import { controller } from "./sources.js";

test("a terminal is shown the steps on one line, which is then cleared", async () => {
  const project = new Project({
    "src/a.ts": controller("A", '"/a"'),
    "premap.config.json": { prettier: false },
    "terminal.cjs": "process.stderr.isTTY = true;",
  });
  const generate = (...flags: string[]) =>
    run(process.execPath, [...flags, PREMAP, "generate"], {
      cwd: project.folder,
      env: { TERM: "xterm" },
    });
  const [terminal, pipe] = await Promise.all([generate("--require", "./terminal.cjs"), generate()]);

  const lines = terminal.stderr.split("\r\x1b[2K");
  expect(lines[1]).toMatch(/^Loading the project… [\d.]+ s$/);
  expect(lines.at(-1)).toBe("");
  expect(terminal.stderr).not.toContain("\n");
  expect(pipe).toMatchObject({ status: 0, stderr: "" });
});
