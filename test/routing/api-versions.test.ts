import { beforeAll, expect, test } from "vitest";
import { explainRequest } from "#generator/cli/explain.js";
import { conflictsOf } from "../proofs/conflicts-of.js";
import { type CompiledApplication, compileApplication, diagnose } from "../support/application.js";
import type { Send } from "../support/clients.js";
import { typeErrors } from "../support/typecheck.js";
import { merge } from "./mappings.js";

const SOURCE = `
@RestController()
export class Accounts {
  @GetMapping("/accounts/{id}") any() { return "any"; }
  @GetMapping({ path: "/accounts/{id}", version: "1.1" }) first() { return "first"; }
  @CrossOrigin("https://app.example")
  @GetMapping({ path: "/accounts/{id}", version: "\${api.current}+" }) current() { return "current"; }
  @GetMapping({ path: "/accounts/me", version: "2" }) me() { return "me"; }
  @GetMapping("/retired") before() { return "before"; }
  @GetMapping({ path: "/retired", version: "1.2" }) last() { return "last"; }
  @GetMapping("/health") health() { return "health"; }
  @PostMapping({ path: "/form", params: "a" }) form() { return "form"; }
}
@Controller()
export class Pages {
  @GetMapping("/old") old() { return "forward:/accounts/1"; }
}`;

const versioning = { header: "API-Version", param: "v", supported: ["1", "1.3"] };
let application: CompiledApplication, send: Send, router;

beforeAll(async () => {
  application = await compileApplication(SOURCE, {
    versioning,
    properties: { "api.current": "1.2" },
    client: "src/client.gen.ts",
    openapi: "openapi.json",
  });
  ({ send, router } = await application.start());
});

test("the router and the client build without a warning or a type error", () => {
  expect(application.diagnostics).toEqual([]);
  expect(typeErrors(application.project)).toEqual([]);
});

test.each([
  ["/accounts/1?v=1", "any"],
  ["/accounts/1?v=v1.1.0", "first"],
  ["/accounts/1?v=1.3", "current"],
  ["/old?v=1.1", "first"],
  ["/health?v=2", "health"],
  [
    "/health",
    "The API version is missing. Send one of 1, 1.1, 1.2, 1.3, 2 in the header API-Version or the query parameter v.",
  ],
  ["/health?v=", "is malformed"],
  ["/health?v=7", "is not supported"],
])("%s gets %s, and varies by the header", async (target, text) => {
  const answer = await send(target);
  expect(answer.text).toContain(text);
  expect(answer.headers.get("vary")).toContain("API-Version");
});

test("a form's field is no version, and a wrong method needs none", async () => {
  const form = "a=1&v=1";
  expect((await send("POST /form", { form })).status).toBe(400);
  expect((await send("POST /form?v=1", { form })).text).toBe("form");
  expect((await send("PUT /health")).status).toBe(405);
});

test("match reads the version", () => {
  expect(router.match("GET", "/accounts/7?v=1", { "API-Version": "1.1" })).toEqual({
    handler: "Accounts.first",
    variables: { id: "7" },
  });
  expect(router.match("GET", "/health")).toBeUndefined();
});

test("a preflight has no version, and is answered for the handlers of all", async () => {
  const { status, headers } = await send("OPTIONS /accounts/7", {
    headers: {
      origin: "https://app.example",
      "access-control-request-method": "GET",
      "access-control-request-headers": "api-version",
    },
  });
  expect([status < 300, headers.get("access-control-allow-headers")]).toEqual([
    true,
    "api-version",
  ]);
});

test("the client reaches each handler, and knows in which versions a path is taken", async () => {
  const { createClient, urls } = await application.project.load("src/client.gen.ts");
  const { Accounts } = createClient({ baseUrl: "http://localhost", fetch: router.fetch });
  for (const name of ["any", "first", "current", "me", "health"])
    expect(await Accounts[name]({ id: "me" })).toBe(name);
  expect(urls.Accounts.current({ id: 7 })).toBe("/accounts/7?v=1.2");
  await expect(Accounts.first({ id: 7 }, { headers: { "api-version": "2" } })).rejects.toThrow(
    'must be "1.1"',
  );
});

test("the document lists just the versions that each operation answers", async () => {
  const { paths } = JSON.parse(application.project.read("openapi.json"));
  expect(paths["/accounts/me"].get.parameters).toMatchObject([
    { name: "API-Version", in: "header", required: true, schema: { enum: ["2"] } },
    { name: "v", in: "query", required: false, schema: { enum: ["2"] } },
  ]);
  expect(paths["/accounts/{id}"].get.description).toContain("Only with `version: 1.2+`.");
  for (const path of ["/accounts/{id}", "/health", "/retired"]) {
    const answered: string[] = [];
    for (const version of ["1", "1.1", "1.2", "1.3", "2"]) {
      const { status } = await send(`${path.replace("{id}", "7")}?v=${version}`);
      if (status === 200) answered.push(version);
    }
    expect(paths[path].get.parameters.at(-1).schema.enum, path).toEqual(answered);
  }
});

test("the document lists the 400 for a wrong version, also where no mapping has one", async () => {
  const { paths } = JSON.parse(application.project.read("openapi.json"));
  const { status, headers } = await send("/health?v=7");
  expect(Object.keys(paths["/health"].get.responses)).toEqual(["200", "400", "default"]);
  expect(paths["/health"].get.responses[status].content).toHaveProperty([
    headers.get("content-type"),
  ]);
});

const HEADER = { versioning: { header: "V", required: true, supported: ["3"] } };
const versions = (...all: string[]) => all.map((version) => ({ path: "/a", version }));

test.each([
  ["1", "1.0"],
  ["1.1", "1.1+"],
])("%s ties with %s", (a, b) => {
  expect(conflictsOf(versions(a, b), HEADER)).toMatchObject([
    {
      code: "ambiguous-mapping",
      example: { target: "/a", headers: { v: a } },
      fixes: expect.arrayContaining([expect.stringContaining("a version of its own")]),
    },
  ]);
});

test("a handler that no version leads to is unreachable", () => {
  const messages = (...given: Parameters<typeof conflictsOf>) =>
    conflictsOf(...given).map(({ message }) => message);
  expect(messages(["/a"], { versioning: { ...HEADER.versioning, supported: [] } })).toEqual([
    "No request reaches h0: every request needs an API version, and none is supported",
  ]);
  expect(messages([{ path: "/a", headers: "!V" }], HEADER)).toEqual([
    "No request reaches h0: its conditions rule out every API version that it takes",
  ]);
  expect(messages([...versions("1"), "/a"], HEADER)).toEqual([
    "No request reaches h1: every request that it matches goes to h0",
  ]);
});

test("explain says what each version did", () => {
  const { routes, options } = merge(versions("1", "2", "4"), HEADER);
  const { status, mappings } = explainRequest(routes, options, {
    method: "GET",
    target: "/a",
    headers: { v: "3" },
  });
  expect(status).toBe(400);
  expect(mappings.map(({ outcome, step, reason }) => `${outcome} on ${step}: ${reason}`)).toEqual([
    "outranked on version: h1 has the version 2, which beats 1",
    'unmatched on version: it ranks highest, but takes only the version 2; "2+" would take later ones too',
    "unmatched on version: it has the version 4, and the request is for 3.0.0",
  ]);
});

test.each([
  [{}, 'needs a "header" or a "param"'],
  [{ header: "Accept" }, "a header of its own"],
  [{ param: "v", default: "1+" }, '"versioning.default" holds "1+"'],
  [{ param: "v", supported: [1] }, "must be a string"],
])("the setting %j is refused", async (versioning, message) => {
  await expect(diagnose("", { versioning })).rejects.toThrow(message);
});
