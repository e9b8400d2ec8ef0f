import { existsSync, readdirSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { build } from "esbuild";
import { run, succeed } from "../support/processes.js";
import { emptyProject, install, npm, pack, startAndGreet } from "./packages.js";

const project = emptyProject();
const installed = (path: string) => project.path(`node_modules/${path}`);

beforeAll(async () => {
  const { runtime, generator } = await pack();
  project.write({
    "package.json": {
      dependencies: { "@premap/runtime": `file:${runtime}` },
      devDependencies: {
        "@premap/generator": `file:${generator}`,
        typescript: "~6.0.3",
        "@types/node": "20",
      },
    },
  });
  await install(project);
});

test("a new user sets up, generates and serves", async () => {
  expect(await npm(project, "exec", "--no", "premap", "init")).toMatch(/Next:\n {2}npm start\n$/);
  expect(await startAndGreet(project)).toEqual({ message: "Hello, world!" });
  expect(project.read("src/router.gen.ts")).toContain('from "@premap/runtime/generated"');
});

test("the runtime's libraries are packages of their own, where an audit sees them", async () => {
  const listed = await npm(project, "ls", "--omit=dev", "--all", "--parseable");
  for (const library of ["@fastify/busboy", "@fastify/send", "cookie", "eta"])
    expect(listed).toContain(`node_modules/${library}\n`);
});

test("the code has its comments, and a stack trace leads to the source", async () => {
  expect(project.read("node_modules/@premap/runtime/dist/node.js")).toContain("/**");
  const script = 'import("@premap/runtime/node").then((node) => node.toNodeListener({}))';
  const { stderr } = await run(process.execPath, ["--enable-source-maps", "-e", script], {
    cwd: project.folder,
  });
  expect(stderr).toMatch(/toNodeListener \(.*\/src\/adapters\/.*\.ts:\d+/);
});

test("the runtime's main entry needs nothing of Node's, in code or in typings", async () => {
  const entryPoints = ["@premap/runtime"];
  // Neutral knows no built-in modules, so importing one is an error.
  await build({
    entryPoints,
    absWorkingDir: project.folder,
    platform: "neutral",
    // The cookie library names its file in `main` alone.
    mainFields: ["main"],
    bundle: true,
    write: false,
  });
  project.write({
    "web/index.ts":
      'export * from "@premap/runtime";\nexport type { Exchange } from "@premap/runtime/generated";',
    "web/tsconfig.json": {
      compilerOptions: { module: "NodeNext", target: "ES2022", types: [], noEmit: true },
    },
  });
  const files = await succeed(process.execPath, [
    installed("typescript/bin/tsc"),
    "-p",
    project.path("web"),
    "--listFiles",
  ]);
  expect(files).toContain("@premap/runtime/dist/index.d.cts");
  expect(files).not.toContain("@types/node");
});

test("import and require give the same things, for every entry", async () => {
  // Only the routers of 0.1.0 import these, which throw in order to tell them to regenerate.
  const retired = ["bodies", "cookies", "internal", "mvc", "streams"].map(
    (name) => `${name}.d.cts`,
  );
  const entries = ["runtime", "generator"].flatMap((name) =>
    readdirSync(installed(`@premap/${name}/dist`))
      .filter((file) => file.endsWith(".d.cts") && !retired.includes(file))
      .map((file) => `@premap/${name}/${file}`.replace(/(\/index)?\.d\.cts$/, "")),
  );
  expect(entries).toEqual(expect.arrayContaining(["@premap/runtime", "@premap/generator/vite"]));
  const script = `(async () => {
    for (const entry of ${JSON.stringify(entries)})
      for (const [name, value] of Object.entries(await import(entry)))
        if (require(entry)[name] !== value) console.log(entry, name);
  })()`;
  expect(await succeed(process.execPath, ["-e", script], { cwd: project.folder })).toBe("");
});

test("each package has a licence and a README, and the generator only its public typings", () => {
  for (const file of [
    "runtime/LICENSE",
    "runtime/README.md",
    "generator/LICENSE",
    "generator/README.md",
  ])
    expect(existsSync(installed(`@premap/${file}`))).toBe(true);
  const typings = readdirSync(installed("@premap/generator"), { recursive: true, encoding: "utf8" })
    .filter((file) => /\.d\.c?ts$/.test(file))
    .map((file) => project.read(`node_modules/@premap/generator/${file}`));
  expect(typings.join("")).toContain("function generate(");
  expect(typings.join("")).not.toMatch(/ts-morph|unplugin|interface Plan\b/);
});
