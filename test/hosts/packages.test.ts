import { readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { pack } from "../install/packages.js";
import { run } from "../support/processes.js";
import { REPOSITORY } from "../support/project.js";

const PACKAGES = ["runtime", "generator"] as const;
const bin = (name: string) => join(REPOSITORY, "test/hosts/node_modules/.bin", name);

let tarballs: Awaited<ReturnType<typeof pack>>;
beforeAll(async () => {
  tarballs = await pack();
});

test.each(PACKAGES)("publint finds nothing wrong with the %s", async (name) => {
  const { status, stdout } = await run(bin("publint"), ["run", tarballs[name], "--strict"]);
  expect([status, stdout]).toEqual([0, expect.not.stringMatching(/Errors|Warnings/)]);
});

test.each(PACKAGES)(
  "the %s's types are right, for every entry and every resolution",
  async (name) => {
    // The tool does not look behind a wildcard by itself.
    const entries = readdirSync(join(REPOSITORY, "packages", name, "dist"))
      .filter((file) => file.endsWith(".d.cts"))
      .map((file) => `./${file}`.replace(/(\/index)?\.d\.cts$/, ""));
    const args = [
      tarballs[name],
      "--profile",
      "strict",
      "--no-definitely-typed",
      "--entrypoints",
      ...entries,
    ];
    const { status, stdout } = await run(bin("attw"), args);
    expect([status, stdout]).toEqual([0, expect.stringContaining("No problems found")]);
  },
);
