import { cpSync, existsSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { emptyProject, install, npm, startAndGreet } from "../install/packages.js";
import { succeed } from "../support/processes.js";
import { REPOSITORY, temporaryFolder } from "../support/project.js";

const project = emptyProject();

/** A repository of the working tree as it is now, committed or not. */
async function snapshot() {
  const cwd = temporaryFolder(tmpdir());
  const listed = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  for (const file of (await succeed("git", listed, { cwd: REPOSITORY })).split("\0")) {
    if (file !== "" && existsSync(join(REPOSITORY, file)))
      cpSync(join(REPOSITORY, file), join(cwd, file));
  }
  const author = [
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.com",
    "-c",
    "commit.gpgsign=false",
  ];
  for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "Snapshot"]])
    await succeed("git", args, { cwd });
  return `git+${pathToFileURL(cwd).href}`;
}

beforeAll(async () => {
  await install(project, await snapshot(), "typescript@~6.0.3", "@types/node@20");
}, 300_000);

test("a new user sets up, generates and serves from the root package", async () => {
  expect(await npm(project, "exec", "--no", "premap", "init")).toMatch(/Next:\n {2}npm start\n$/);
  expect(await startAndGreet(project)).toEqual({ message: "Hello, world!" });
  expect(project.read("src/router.gen.ts")).toContain('from "premap/generated"');
});

test("it has the entries of both packages", async () => {
  const names = {
    "premap/express": "toExpressMiddleware",
    "premap/fastify": "toFastifyPlugin",
    "premap/static": "staticResources",
    "premap/eta": "etaViews",
    "premap/generator": "generate",
    "premap/vite": "premap",
    "premap/rollup": "premap",
    "premap/esbuild": "premap",
  };
  const script = `for (const [entry, name] of Object.entries(${JSON.stringify(names)}))
    import(entry).then((module) => console.log(typeof module[name], typeof require(entry)[name]));`;
  const printed = await succeed(process.execPath, ["-e", script], { cwd: project.folder });
  expect(printed).toBe("function function\n".repeat(8));
});
