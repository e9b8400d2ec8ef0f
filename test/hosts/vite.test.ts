import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { eventually, overPort } from "../support/clients.js";
import { launch, run, succeed } from "../support/processes.js";
import { type Files, Project, temporaryFolder } from "../support/project.js";
import { controller } from "../tooling/sources.js";
import { home, tool } from "./consumer.js";

function projectWith(files: Files = {}) {
  const project = new Project(
    {
      "vite.config.ts": `import premap from "@premap/generator/vite";
        import { defineConfig } from "vite";
        export default defineConfig({ plugins: [premap()], build: { ssr: "src/main.ts" } });`,
      "src/a.ts": controller("A", '"/alpha"'),
      "src/main.ts":
        'import { createRouter } from "./router.gen.js";\nexport const router = createRouter();',
      "node_modules/.keep": "",
      ...files,
    },
    temporaryFolder(home.folder),
  );
  symlinkSync(tool("vite"), project.path("node_modules/vite"));
  return project;
}

/** From another folder, so that the project has to be found by Vite's root. */
const viteBuild = (project: Project) =>
  run(process.execPath, [tool("vite/bin/vite.js"), "build", project.folder], { cwd: home.folder });

test("a build generates first, and the plugin fits Vite's types", async () => {
  const project = projectWith();
  expect(await viteBuild(project)).toMatchObject({ status: 0 });
  const script =
    'import("./dist/main.js").then(({ router }) => console.log(router.match("GET", "/alpha").handler))';
  expect(await succeed(process.execPath, ["-e", script], { cwd: project.folder })).toBe("A.get\n");
  const flags = ["--ignoreConfig", "--noEmit", "--skipLibCheck", "--module", "nodenext"];
  await succeed(process.execPath, [tool("typescript-7/bin/tsc"), ...flags, "vite.config.ts"], {
    cwd: project.folder,
  });
});

test("an error fails a build", async () => {
  const { status, stderr } = await viteBuild(
    projectWith({ "src/b.ts": controller("B", '"/alpha"') }),
  );
  expect([status, stderr]).toEqual([1, expect.stringContaining("duplicate-mapping")]);
});

test("the development server gets new controllers, and outlives an error", async () => {
  const project = projectWith({
    "serve.js": `import { createServer } from "node:http";
      import { toNodeListener } from "@premap/runtime/node";
      import * as vite from "vite";
      const development = await vite.createServer({ server: { middlewareMode: true, ws: false } });
      const server = createServer(async (request, response) =>
        toNodeListener((await development.ssrLoadModule("/src/main.ts")).router)(request, response));
      server.listen(0, "127.0.0.1", () => console.log(\`Port \${server.address().port}.\`));
      process.on("SIGINT", () => (server.close(), development.close()));`,
  });
  const { printed, output, child, ended } = launch(process.execPath, ["serve.js"], {
    cwd: project.folder,
  });
  const send = overPort(Number((await printed(/Port (\d+)\./))[1]));
  expect((await send("/alpha")).text).toBe("A");

  project.write({ "src/b.ts": controller("B", '"/alpha"') });
  await eventually(() => output.stderr.includes("duplicate-mapping"));
  expect((await send("/alpha")).text).toBe("A");
  project.write({ "src/b.ts": controller("B", '"/beta"') });
  await eventually(async () => (await send("/beta")).text === "B");
  child.kill("SIGINT");
  expect((await ended).status).toBe(0);
});
