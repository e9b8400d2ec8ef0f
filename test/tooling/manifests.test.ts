import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { VERSION } from "#runtime/router/version.js";
import { REPOSITORY } from "../support/project.js";

const [root, runtime, generator] = [".", "packages/runtime", "packages/generator"].map((folder) =>
  JSON.parse(readFileSync(join(REPOSITORY, folder, "package.json"), "utf8")),
);

// npm builds the root package from git with the root's dependencies alone.
test("the root package depends on what its two halves do", () => {
  expect(root.dependencies).toEqual({ ...runtime.dependencies, ...generator.dependencies });
  expect(root.devDependencies).toMatchObject({
    ...runtime.devDependencies,
    ...generator.devDependencies,
  });
});

test("the three packages agree on their version and on Node's", () => {
  const { version, engines } = root;
  expect([runtime, generator]).toMatchObject([
    { version, engines },
    { version, engines },
  ]);
});

test("the version that routers are held to is the packages' own", () => {
  expect(VERSION).toBe(root.version);
});
