import { build } from "esbuild";
import { expect, test } from "vitest";
import { describeHost } from "../conformance/suite.js";
import { overPort } from "../support/clients.js";
import { succeed } from "../support/processes.js";
import { consumer, start, tool } from "./consumer.js";

const APPLICATION =
  'import { createApplication } from "./app.js";\nconst { fetch } = createApplication();\n';

for (const version of [22, 24]) {
  const node = tool(`node-${version}-${process.platform}-${process.arch}/bin/node`);
  for (const type of ["module", "commonjs"] as const) {
    describeHost(`Node ${version}, ${type}`, async () => {
      const project = await consumer({ type, node });
      await succeed(node, [tool("typescript-7/bin/tsc")], { cwd: project.folder });
      return start(project, node, "dist/main.js");
    });
  }
}

describeHost(
  "Bun",
  async () => {
    const main = `${APPLICATION}console.log(\`Port \${Bun.serve({ fetch, port: 0, hostname: "127.0.0.1" }).port}.\`);`;
    return start(
      await consumer({ files: { "src/main.ts": main } }),
      tool(".bin/bun"),
      "src/main.ts",
    );
  },
  { hostArguments: 1 },
);

test("on Bun, a body is stopped at the limit even in a copy of a request that states less", async () => {
  // The copy is what a wrapper that decompresses would make: the old headers, and a longer body.
  const main = `${APPLICATION}
    const server = Bun.serve({ port: 0, hostname: "127.0.0.1", async fetch(request, server) {
      let chunks = 0;
      const body = new ReadableStream({ pull(controller) {
        controller.enqueue(new Uint8Array(10_000));
        if (++chunks === 1000) controller.close();
      } });
      const { status } = await fetch(new Request(request.url, { method: "POST", headers: request.headers, body }), server);
      return Response.json({ status, chunks });
    } });
    console.log(\`Port \${server.port}.\`);`;
  const project = await consumer({ files: { "src/main.ts": main } });
  const port = await start(project, tool(".bin/bun"), "src/main.ts");
  const { json } = await overPort(port)("POST /pets", { json: {} });
  expect(json.status).toBe(413);
  expect(json.chunks).toBeLessThan(20);
});

describeHost(
  "Deno",
  async () => {
    const main = `${APPLICATION}Deno.serve({ port: 0, hostname: "127.0.0.1", onListen: ({ port }) => console.log(\`Port \${port}.\`) }, fetch);`;
    const project = await consumer({
      files: {
        "src/main.ts": main,
        "deno.json": { compilerOptions: { experimentalDecorators: true } },
      },
    });
    const flags = [
      "--allow-net=127.0.0.1",
      "--allow-read",
      "--allow-write",
      "--allow-env",
      "--sloppy-imports",
    ];
    return start(project, tool("deno/deno"), "run", ...flags, "src/main.ts");
  },
  { hostArguments: 1 },
);

describeHost(
  "workerd, with none of Node's modules",
  async () => {
    const project = await consumer({
      files: {
        "src/main.ts": `${APPLICATION}export default { fetch };`,
        // With `cf` off, Miniflare asks the network for nothing.
        "host.js": `import { createRequire } from "node:module";
        const { Miniflare } = createRequire(${JSON.stringify(tool("host.js"))})("miniflare");
        const host = new Miniflare({
          modules: true, scriptPath: "worker.js", cf: false, host: "127.0.0.1", port: 0,
          compatibilityDate: "2025-09-01", compatibilityFlags: ["enable_request_signal"],
        });
        console.log(\`Port \${(await host.ready).port}.\`);`,
      },
    });
    await build({
      absWorkingDir: project.folder,
      entryPoints: ["src/main.ts"],
      outfile: "worker.js",
      format: "esm",
      conditions: ["workerd", "worker", "browser"],
      bundle: true,
    });
    return start(project, process.execPath, "host.js");
  },
  { ownsStreams: true, hostArguments: 2, hasContext: false },
);
