import { beforeAll, expect, test } from "vitest";
import type { CorsOptions } from "@premap/runtime";
import { staticResources } from "@premap/runtime/static";
import { type CompiledApplication, compileApplication } from "../support/application.js";
import type { Received, Sent } from "../support/clients.js";

const [A, B, STRANGER] = ["https://a.example", "https://b.example", "https://stranger.example"];

const PLAIN = `
  @RestController() export class Pets {
    @PutMapping({ path: "/pets", consumes: "application/json", produces: "application/json" }) put() { return 1; }
    @PostMapping("/session") change(session: HttpSession) { session.setAttribute("a", 1); }
  }`;

const DECORATED = `
  @RestController() export class Decorated {
    @CrossOrigin() @PostMapping("/bare") bare(_session: HttpSession) {}
    @CrossOrigin("*") @PostMapping("/star") star(_session: HttpSession) {}
    @CrossOrigin({ allowCredentials: false }) @PostMapping("/without") without(_session: HttpSession) {}
    @CrossOrigin({ origins: "${B}", allowCredentials: true }) @PostMapping("/with") with(_session: HttpSession) {}
    @CrossOrigin({ origins: "${B}", exposedHeaders: "X-B", allowedHeaders: "X-B", maxAge: 5 }) @PutMapping("/b") b() {}
  }`;

const apps: Record<string, CompiledApplication> = {};
beforeAll(async () => {
  apps.plain = await compileApplication(PLAIN, {}, { "public/font.txt": "font" });
  apps.decorated = await compileApplication(PLAIN + DECORATED);
});

/** The status, and the CORS headers without their common prefix. */
function summarize({ status, headers }: Received) {
  const cors = [...headers].filter(([name]) => name.startsWith("access-control-"));
  return { status, ...Object.fromEntries(cors.map(([name, value]) => [name.slice(15), value])) };
}

async function start(app: string, cors: CorsOptions | undefined, options = {}) {
  const { send } = await apps[app]!.start("fetch", { cors, ...options });
  const from = async (origin: string, line: string, sent: Sent = {}) =>
    summarize(await send(line, { ...sent, headers: { origin, ...sent.headers } }));
  const preflight = (origin: string, line: string, asked = "") => {
    const [method, path] = line.split(" ") as [string, string];
    return from(origin, `OPTIONS ${path}`, {
      headers: { "access-control-request-method": method, "access-control-request-headers": asked },
    });
  };
  return { send, from, preflight };
}

test.each(["plain", "decorated"])("a %s router allows each mapping's own methods", async (app) => {
  const { preflight } = await start(app, { origins: A });
  expect(await preflight(A, "PUT /pets", "Content-Type")).toEqual({
    status: 200,
    "allow-origin": A,
    "allow-methods": "PUT",
    "allow-headers": "content-type",
    "max-age": "1800",
  });
  expect(await preflight(A, "DELETE /pets")).toEqual({ status: 403 });
  expect(await preflight(STRANGER, "PUT /pets")).toEqual({ status: 403 });
  expect(await preflight(A, "DELETE /nowhere")).toMatchObject({ status: 200, "allow-origin": A });
});

test("listed methods and headers are all that is allowed", async () => {
  const cors = { methods: ["PUT", "DELETE"], allowedHeaders: "X-A" };
  const { from, preflight } = await start("plain", cors);
  expect(await preflight(A, "DELETE /pets", "x-a")).toMatchObject({
    "allow-origin": "*",
    "allow-methods": "PUT, DELETE",
  });
  expect(await preflight(A, "PUT /pets", "x-b")).toEqual({ status: 403 });
  expect(await from(A, "POST /session")).toEqual({ status: 403 });
});

test.each([
  ["/font.txt", {}, 200],
  ["/nowhere", {}, 404],
  ["/pets", {}, 405],
  ["PUT /pets", { json: 1, headers: { accept: "text/csv" } }, 406],
  ["PUT /pets", { form: "a=1" }, 415],
])("the answer to %s %j is a %i that only allowed origins can read", async (line, sent, status) => {
  const resources = staticResources(apps.plain!.project.path("public"));
  const { from, send } = await start(
    "plain",
    { origins: [A], exposedHeaders: "X-A" },
    { resources },
  );
  expect(await from(A, line, sent)).toEqual({ status, "allow-origin": A, "expose-headers": "X-A" });
  expect(await from(STRANGER, line, sent)).toEqual({ status });
  expect((await send(line, sent)).headers.get("vary")).toContain("Origin");
});

test.each([
  ["a function", (origin: string) => origin === A],
  ["an async function", (origin: string) => Promise.resolve(origin === A)],
  ["a pattern", "https://a.*"],
  ["a variable that was split", " HTTPS://A.example/ , ".split(",")],
])("origins can be %s", async (_kind, origins) => {
  const { from, preflight } = await start("plain", { origins, allowCredentials: true });
  const admitted = { status: 200, "allow-origin": A, "allow-credentials": "true" };
  expect(await from(A, "PUT /pets", { json: 1 })).toEqual(admitted);
  expect(await preflight(A, "PUT /pets")).toMatchObject(admitted);
  expect(await from(STRANGER, "PUT /pets", { json: 1 })).toEqual({ status: 403 });
  expect(await preflight(STRANGER, "PUT /pets")).toEqual({ status: 403 });
  expect(await from("http://localhost", "PUT /pets", { json: 1 })).toEqual({ status: 200 });
});

test("an empty list, or a function that fails, lets nobody in", async () => {
  const failing = () => Promise.reject(new Error("down"));
  expect(await (await start("plain", { origins: [] })).from(A, "POST /session")).toEqual({
    status: 403,
  });
  expect(await (await start("plain", { origins: failing })).from(A, "POST /session")).toEqual({
    status: 500,
  });
});

test("the decorator adds to the option's lists, and its single values win", async () => {
  const cors = { origins: A, exposedHeaders: "X-A", allowedHeaders: "X-A", maxAge: 60 };
  const { from, preflight } = await start("decorated", cors);
  for (const origin of [A, B]) {
    expect(await from(origin, "PUT /b")).toEqual({
      status: 200,
      "allow-origin": origin,
      "expose-headers": "X-A, X-B",
    });
    expect(await preflight(origin, "PUT /b", "x-a,x-b")).toMatchObject({ "max-age": "5" });
  }
  expect(await from(B, "PUT /pets", { json: 1 })).toEqual({ status: 403 });
});

test("what one side leaves out is the other's", async () => {
  const named = await start("decorated", { origins: A, maxAge: 60 });
  expect(await named.preflight(A, "POST /bare")).toMatchObject({ status: 200, "max-age": "60" });
  expect(await named.preflight(STRANGER, "POST /bare")).toEqual({ status: 403 });
  const open = await start("decorated", {});
  expect(await open.from(STRANGER, "PUT /b")).toEqual({ status: 403 });
});

const TRUSTING = { origins: A, allowCredentials: true };

test.each([
  [undefined, B, "/bare", 403],
  [undefined, B, "/with", 200],
  [{}, A, "/session", 403],
  [{ origins: A }, A, "/session", 403],
  [TRUSTING, A, "/session", 200],
  [TRUSTING, A, "/bare", 200],
  [TRUSTING, A, "/without", 403],
  [TRUSTING, A, "/star", 200],
  [TRUSTING, STRANGER, "/star", 403],
  [{ origins: "*" }, STRANGER, "/with", 403],
])(
  "with cors %j, a page of %s that posts to the session at %s gets %i",
  async (cors, origin, path, status) => {
    const answer = await (await start("decorated", cors)).from(origin, `POST ${path}`);
    expect([answer.status, "allow-credentials" in answer]).toEqual([status, status === 200]);
  },
);

test.each([
  [true, /must be an object/],
  [{ origin: A }, /no option "origin"/],
  [{ origins: `${A}/app` }, /in cors.origins is not an origin/],
  [{ origins: `${A},${B}` }, /in cors.origins is not an origin/],
  [{ methods: "get" }, /in cors.methods is not an HTTP method/],
  [{ exposedHeaders: "X A" }, /is not a header's name/],
  [{ allowCredentials: true }, /List the origins/],
  [{ origins: [A, "*"], allowCredentials: true }, /List the origins/],
  [{ origins: A, allowCredentials: "false" }, /true or false/],
  [{ maxAge: NaN }, /whole number/],
])("cors %j is refused at once", (cors, message) => {
  expect(() => apps.plain!.exports.createRouter({ cors })).toThrow(message);
});
