// Builds the examples of every reference page, and sends each page's `$ curl` lines to them.
//
// A `ts` block is an example if it starts with a file's name in a comment, or has an import. Other
// blocks are fragments. All pages share one project, in which each has a folder, a router and a
// client, so a page's examples can import each other and `./router.gen.js`. A page that has no
// controller gets the README's. Requests go to the `router` that the page's `src/main.ts` exports,
// or else to `createRouter()`. To leave a block out, put `<!-- unchecked: REASON -->` above it.
import { context, propagation, trace } from "@opentelemetry/api";
import {
  InMemorySpanExporter,
  NodeTracerProvider,
  SimpleSpanProcessor,
} from "@opentelemetry/sdk-trace-node";
import { createLocalJWKSet, errors, exportJWK, generateKeyPair, SignJWT } from "jose";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { eventually, overFetch } from "../support/clients.js";
import { COMPILER_OPTIONS, FROM_SOURCE, Project, REPOSITORY } from "../support/project.js";
import { typeErrors } from "../support/typecheck.js";
import { blocksOf, curlsOf, PAGES } from "./manual.js";

/** The tutorial replaces its files step by step, so samples.test.ts follows it. */
const REFERENCE = PAGES.filter((page) => page !== "docs/tutorial.md");

const HELLO = blocksOf("README.md").find(({ file }) => file === "src/hello-controller.ts")!;

function examplesOf(page: string) {
  const blocks = blocksOf(page).filter(({ unchecked }) => !unchecked);
  const modules = blocks.filter(
    ({ language, file, text }) =>
      language === "ts" && (file !== undefined || /^import /m.test(text)),
  );
  const hasController = modules.some(({ text }) => /^@(Rest)?Controller\b/m.test(text));
  if (modules.length > 0 && !hasController) modules.push(HELLO);
  const files = modules.map(({ file, text }, index) => [file ?? `src/example-${index}.ts`, text]);
  const curls = blocks
    .filter(({ language }) => language === "console")
    .flatMap(({ text }) => curlsOf(text));
  return { page, folder: page.replace(/\.md$/, ""), files, curls };
}

const pages = REFERENCE.map(examplesOf).filter(({ files, curls }) => files.length + curls.length);
let project: Project;
let diagnostics: string[];

beforeAll(async () => {
  const routers = pages.map(({ folder }) => ({
    controllers: `${folder}/**`,
    out: `${folder}/src/router.gen.ts`,
    client: `${folder}/src/client.gen.ts`,
  }));
  project = new Project({
    "tsconfig.json": { compilerOptions: COMPILER_OPTIONS, include: ["docs"] },
    "premap.config.json": { prettier: false, routers },
    ...Object.fromEntries(
      pages.flatMap(({ folder, files }) =>
        files.map(([file, text]) => [`${folder}/${file}`, text]),
      ),
    ),
  });
  diagnostics = (await project.generate()).diagnostics.map(({ text }) => text);
});

test("no example hides another of the same name", () => {
  for (const { page, files } of pages) {
    expect(new Map(files as [string, string][]).size, page).toBe(files.length);
  }
});

test("the examples build without a warning", () => {
  expect(diagnostics).toEqual([]);
});

test("the examples have no type errors", () => {
  // Without a build, the generator has no declaration files.
  const paths = {
    "@premap/generator": [`${REPOSITORY}/packages/generator/src/index.ts`],
    "@premap/generator/*": [`${REPOSITORY}/packages/generator/src/entries/*.ts`],
  };
  expect(typeErrors(project, /(?<!\.gen)\.ts$/, FROM_SOURCE ? { paths } : {})).toEqual([]);
});

test.each(pages.filter(({ curls }) => curls.length > 0))(
  "$page shows the answers that its examples give",
  async ({ folder, files, curls }) => {
    const hasMain = files.some(([file]) => file === "src/main.ts");
    const loaded = await project.load(`${folder}/src/${hasMain ? "main" : "router.gen"}.ts`);
    const router = hasMain ? loaded.router : loaded.createRouter();
    onTestFinished(() => router.close());
    const send = overFetch(router);
    for (const { request, options, answer } of curls) {
      expect((await send(request, options)).text, request).toMatch(answer);
    }
  },
);

// What these two recipes promise cannot be shown with curl.

test("the JWT recipe takes only its provider's tokens, and an outage is no 401", async () => {
  const { createRouter } = await project.load("docs/recipes/jwt/src/router.gen.ts");
  const { publicKey, privateKey } = await generateKeyPair("ES256");
  const published = createLocalJWKSet({ keys: [await exportJWK(publicKey)] });
  const ask = async (claims: object, keys: unknown = published, key = privateKey) => {
    const token = await new SignJWT({ iss: "us", aud: "shop", sub: "ada", exp: 2 ** 32, ...claims })
      .setProtectedHeader({ alg: "ES256" })
      .sign(key);
    const beans = { Provider: { issuer: "us", audience: "shop", keys } };
    const send = overFetch(createRouter({ beans, onError() {} }));
    return send("/me", { headers: { authorization: `Bearer ${token}` } });
  };

  expect((await ask({})).json).toEqual({ id: "ada" });
  for (const claims of [{ iss: "them" }, { aud: "blog" }, { exp: 1 }, { sub: undefined }]) {
    expect((await ask(claims)).status).toBe(401);
  }
  expect((await ask({}, published, (await generateKeyPair("ES256")).privateKey)).status).toBe(401);
  expect((await ask({}, () => Promise.reject(new errors.JWKSTimeout()))).status).toBe(500);
});

test("the OpenTelemetry recipe continues the caller's trace, in a span named by its route", async () => {
  const exporter = new InMemorySpanExporter();
  new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
  onTestFinished(() => [trace, context, propagation].forEach((global) => global.disable()));
  const source = "docs/recipes/opentelemetry/src";
  const { createRouter, tracing } = await project.load(
    `${source}/router.gen.ts`,
    `${source}/tracing.ts`,
  );

  const send = overFetch(createRouter(tracing));
  const traceId = "a1".repeat(16);
  await send("/pets/7", { headers: { traceparent: `00-${traceId}-${"b2".repeat(8)}-01` } });
  await send("/nowhere");
  await eventually(() => exporter.getFinishedSpans().length === 2);

  const [found, lost] = exporter.getFinishedSpans();
  expect(found!.spanContext().traceId).toBe(traceId);
  expect([found, lost]).toMatchObject([
    { name: "GET /pets/{id}", attributes: { "http.route": "/pets/{id}", "pet.id": 7 } },
    { name: "GET", attributes: { "http.response.status_code": 404 } },
  ]);
});
