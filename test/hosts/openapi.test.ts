// Real tools on real documents: Redocly lints them, and generated clients call the router over a socket.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { generate } from "@premap/generator";
import { beforeAll, expect, test } from "vitest";
import { type CompiledApplication, compileApplication, projectOf } from "../support/application.js";
import { listen } from "../support/clients.js";
import { run, succeed } from "../support/processes.js";
import { REPOSITORY } from "../support/project.js";
import { type Call, CALLS, SOURCE } from "./openapi-application.js";

const tool = (path: string) => join(REPOSITORY, "test/hosts/node_modules", path);

/** orval and openapi-ts need Node 22. */
const NODE = tool(`node-22-${process.platform}-${process.arch}/bin/node`);
/** With these, Redocly contacts nothing. */
const env = { REDOCLY_TELEMETRY: "off", REDOCLY_SUPPRESS_UPDATE_NOTICE: "true" };

/** The errors that Redocly's recommended rules find. */
async function lint(path: string) {
  const args = [
    tool("@redocly/cli/bin/cli.js"),
    "lint",
    path,
    "--extends=recommended",
    "--format=json",
  ];
  const { stdout } = await run(NODE, args, { env });
  return JSON.parse(stdout)
    .problems.filter(({ severity }) => severity === "error")
    .map(({ ruleId, location }) => `${ruleId} at ${location[0].pointer}`);
}

let application: CompiledApplication, baseUrl: string, document;
beforeAll(async () => {
  application = await compileApplication(SOURCE, { openapi: "openapi.json" });
  baseUrl = `http://127.0.0.1:${await listen(application.exports.createRouter())}`;
  document = JSON.parse(application.project.read("openapi.json"));
});

test("Redocly finds no error in a document that has no base", async () => {
  expect(await lint(application.project.path("openapi.json"))).toEqual([]);
});

test("Redocly finds no error in Conduit's document", async () => {
  const cwd = join(REPOSITORY, "fixtures/conduit");
  expect((await generate({ cwd })).diagnostics).toEqual([]);
  expect(await lint(join(cwd, "public/openapi.json"))).toEqual([]);
});

test("Redocly asks about a guard that does not say what it wants", async () => {
  const project = projectOf(
    `import type { Guard } from "@premap/runtime";
    @Interceptor("/**") export class G implements Guard { preHandle() { return true; } }
    @RestController() export class C { @GetMapping("/a") a(): void {} }`,
    { openapi: "openapi.json" },
  );
  await project.generate();
  expect(await lint(project.path("openapi.json"))).toEqual(["security-defined at #/paths/~1a/get"]);
});

// The calls that some clients cannot make. docs/openapi.md says why.
const LIST_OF_OBJECTS = "a list of objects in a query";
const RECORD = "a record in a query";
const OBJECT_IN_FORM = "an object in a form";

test("the router takes a list of objects as the document has it, with an item of JSON for each", async () => {
  const [{ style, explode }] = document.paths["/order"].get.parameters;
  const { items } = CALLS[LIST_OF_OBJECTS].query;
  const query = new URLSearchParams(items.map((item) => ["items", JSON.stringify(item)]));
  const answer = await fetch(`${baseUrl}/order?${query.toString()}`);
  expect([style, explode, await answer.json()]).toEqual([undefined, true, { items }]);
});

type Caller = (call: Call) => Promise<{ status: number; data: unknown }>;

/** The names of the calls that do not get the right answer. */
async function missesOf(caller: Caller) {
  const misses: string[] = [];
  for (const [name, call] of Object.entries(CALLS)) {
    const { path, query, body, status = 200, answer = body ?? query ?? path } = call;
    try {
      const got = await caller(call);
      expect({ status: got.status, data: got.data || {} }).toMatchObject({ status, data: answer });
    } catch {
      misses.push(name);
    }
  }
  return misses;
}

/** The function that a generator has made of the operation `C_handler`. */
function functionFor(exports: object, handler: string) {
  return Object.entries(exports).find(
    ([name]) => name.toLowerCase() === `c${handler.toLowerCase()}`,
  )![1];
}

test.each([
  ["fetch", [LIST_OF_OBJECTS]],
  ["axios-functions", [RECORD]],
])("orval's %s client calls the application", async (client, misses) => {
  const { project } = application;
  const output = { target: `orval/${client}.ts`, client, baseUrl };
  project.write({
    "orval.config.mjs": `export default ${JSON.stringify({ api: { input: "./openapi.json", output } })};`,
  });
  await succeed(NODE, [tool("orval/dist/bin/orval.mjs")], { cwd: project.folder });
  const exports = await project.load(output.target);
  const caller: Caller = ({ handler, path = {}, query, body }) => {
    const args = [...Object.values(path), body, query].filter((one) => one !== undefined);
    return functionFor(exports, handler)(...args, { validateStatus: null, proxy: false });
  };
  expect(await missesOf(caller)).toEqual(misses);
});

test("the client of @hey-api/openapi-ts calls the application", async () => {
  const { project } = application;
  const args = [tool("@hey-api/openapi-ts/bin/run.js"), "-i", "./openapi.json", "-o", "hey"];
  await succeed(NODE, args, { cwd: project.folder });
  const exports = await project.load("hey/sdk.gen.ts");
  const caller: Caller = async ({ handler, path, query, body }) => {
    const { response, data, error } = await functionFor(
      exports,
      handler,
    )({ baseUrl, path, query, body });
    if (response === undefined) throw error;
    return { status: response.status, data: data ?? error };
  };
  expect(await missesOf(caller)).toEqual([LIST_OF_OBJECTS]);
});

/** openapi-fetch sees only the types of a document, so its user says how a body other than JSON is sent. */
function bodyOptions(mediaType = "application/json") {
  const headers = { "content-type": mediaType };
  if (/json|urlencoded/.test(mediaType)) return { headers };
  if (mediaType !== "multipart/form-data") return { headers, bodySerializer: (body) => body };
  const bodySerializer = (body: object) => {
    const form = new FormData();
    for (const [name, value] of Object.entries(body))
      for (const item of [value].flat())
        form.append(
          name,
          typeof item === "object" && !(item instanceof Blob) ? JSON.stringify(item) : item,
        );
    return form;
  };
  return { bodySerializer };
}

test("openapi-fetch calls the application", async () => {
  const { default: createClient } = await import(
    pathToFileURL(tool("openapi-fetch/dist/index.mjs")).href
  );
  const client = createClient({ baseUrl });
  const operations = Object.entries(document.paths).flatMap(([url, item]) =>
    Object.entries(item).map(([method, operation]) => ({ url, method, ...operation })),
  );
  const caller: Caller = async ({ handler, path, query, body }) => {
    const { url, method, requestBody } = operations.find(
      ({ operationId }) => operationId === `C_${handler}`,
    );
    const options = requestBody && bodyOptions(Object.keys(requestBody.content)[0]);
    const { response, data, error } = await client.request(method, url, {
      params: { path, query },
      body,
      ...options,
    });
    return { status: response.status, data: data ?? error };
  };
  expect(await missesOf(caller)).toEqual([LIST_OF_OBJECTS, RECORD, OBJECT_IN_FORM]);
});
