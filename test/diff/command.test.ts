import { beforeAll, expect, test } from "vitest";
import { withImports } from "../support/application.js";
import { premapInProcess } from "../support/command.js";
import { Project } from "../support/project.js";

const guard = (name: string, scope: string) => `
  @Interceptor(${scope}) export class ${name} implements Guard { preHandle() { return true; } }`;
const controller = (name: string, ...members: string[]) =>
  `@RestController() export class ${name} { ${members.join("\n")} }`;
const get = (name: string, mapping: unknown) =>
  `@GetMapping(${JSON.stringify(mapping)}) ${name}(): void {}`;
const LETTERS = ["a", "b", "c", "d", "e"];
const FIVE_HANDLERS = controller("M", ...LETTERS.map((one) => get(one, `/${one}`)));
const MANY_CONDITIONS = controller(
  "A",
  get("a", { path: "/café/{x:(.)\\1}", params: "a!=1", headers: "!X-A", produces: "!text/*" }),
);
const VERSIONED = { versioning: { header: "API-Version" } };

/** Each is a router: its source and options before and after, and all that `diff` says of it. */
const CASES: Record<
  string,
  { before?: [string, object?]; after?: [string, object?]; says: string[] }
> = {
  same: { before: [MANY_CONDITIONS], after: [MANY_CONDITIONS], says: [] },
  taken: {
    before: [controller("B", get("find", "/users/{name}"))],
    after: [controller("B", get("find", "/users/{name}"), get("form", "/users/new"))],
    says: ["moved-request: GET /users/new went to B.find, and now goes to B.form"],
  },
  renamed: {
    before: [controller("C", get("find", "/{id}"))],
    after: [controller("C2", get("show", "/{petId}"), get("list", "/"))],
    says: [
      "renamed-handler: C.find was renamed to C2.show",
      "new-request: GET / got 404, and now goes to C2.list",
    ],
  },
  swapped: {
    before: [controller("D", get("a", "/a"), get("b", "/b"))],
    after: [controller("D", get("a", "/b"), get("b", "/a"))],
    says: [
      "moved-request: GET /b went to D.b, and now goes to D.a",
      "moved-request: GET /a went to D.a, and now goes to D.b",
    ],
  },
  tied: {
    before: [controller("E", get("a", "/a/{x}"))],
    after: [controller("E", get("a", "/a/{x}"), get("b", "/{y}/b"))],
    says: [
      "lost-request: GET /a/b went to E.a, and is now ambiguous between E.a and E.b",
      "new-request: GET /1/b got 404, and now goes to E.b",
    ],
  },
  priority: {
    before: [controller("F", get("a", { path: "/a/{x}", priority: 1 }), get("b", "/{y}/b"))],
    after: [controller("F", get("a", { path: "/a/{x}", priority: -1 }), get("b", "/{y}/b"))],
    says: ["moved-request: GET /a/b went to F.a, and now goes to F.b"],
  },
  slashes: {
    before: [controller("G", get("a", "/a"), get("b", "/b/{x}")), { encodedSlash: true }],
    after: [controller("G", get("a", "/a"), get("b", "/b/{x}"))],
    says: ["lost-request: GET /b/%2F went to G.b, and now gets 400"],
  },
  version: {
    before: [
      controller(
        "H",
        get("one", { path: "/a", version: "1+" }),
        get("b", { path: "/b", version: "2" }),
      ),
      VERSIONED,
    ],
    after: [
      controller(
        "H",
        get("one", { path: "/a", version: "1+" }),
        get("two", { path: "/a", version: "2" }),
        get("b", { path: "/b", version: "2" }),
      ),
      VERSIONED,
    ],
    says: ["moved-request: GET /a went to H.one, and now goes to H.two"],
  },
  excluded: {
    before: [controller("I", get("page", "/{page}")) + guard("Gate", '{ exclude: "/login" }')],
    after: [
      controller("I", get("page", "/{page}")) + guard("Gate", '{ exclude: ["/login", "/help"] }'),
    ],
    says: [
      "unguarded-request: GET /help went to I.page through Gate, and now reaches I.page without it",
    ],
  },
  replaced: {
    before: [controller("J", get("a", "/a")) + guard("Admin", "")],
    after: [controller("J", get("a", "/a")) + guard("Anyone", "")],
    says: ["unguarded-request: GET /a went to J.a through Admin, and now reaches J.a without it"],
  },
  slash: {
    before: [FIVE_HANDLERS],
    after: [FIVE_HANDLERS, { trailingSlash: true }],
    says: LETTERS.map((one) => `new-request: GET /${one}/ got 404, and now goes to M.${one}`),
  },
  removed: {
    before: [controller("K", get("a", "/gone"))],
    says: [
      "lost-request: GET /gone went to K.a, and now gets 404",
      "removed-router: The router src/removed.gen.ts is gone",
    ],
  },
  added: {
    after: [controller("L", get("a", "/fresh"))],
    says: [
      "added-router: The router src/added.gen.ts is new",
      "new-request: GET /fresh got 404, and now goes to L.a",
    ],
  },
};

const sourceOf = (text: string) =>
  `import type { Guard } from "@premap/runtime";\n${withImports(text)}`;

function projectOf(side: "before" | "after") {
  const present = Object.entries(CASES).flatMap(([name, one]) =>
    one[side] ? { name, revision: one[side] } : [],
  );
  const routers = present.map(({ name, revision }) => ({
    controllers: `src/${name}.ts`,
    out: `src/${name}.gen.ts`,
    ...revision[1],
  }));
  return new Project({
    ...Object.fromEntries(
      present.map(({ name, revision }) => [`src/${name}.ts`, sourceOf(revision[0])]),
    ),
    "premap.config.json": { routers },
  });
}

let base: string, earlier: Project, project: Project, result;
const diff = (where: Project, ...args: string[]) =>
  premapInProcess(where.folder, "diff", "base.json", ...args);

beforeAll(async () => {
  [earlier, project] = [projectOf("before"), projectOf("after")];
  base = (await premapInProcess(earlier.folder, "routes", "--format", "json")).stdout;
  project.write({ "base.json": base });
  const { stdout, status } = await diff(project, "--format", "json");
  result = { ...JSON.parse(stdout), status };
});

test.each(Object.keys(CASES))("%s", (name) => {
  const own = [...result.diagnostics, ...result.changes].filter(
    ({ router }) => router === `src/${name}.gen.ts`,
  );
  expect(own.map(({ code, kind, message }) => `${code ?? kind}: ${message}`)).toEqual(
    CASES[name]!.says,
  );
});

test("a finding has the earlier handler first and an example, and fails the command", () => {
  expect(result.status).toBe(1);
  expect(result.diagnostics.find(({ router }) => router === "src/version.gen.ts")).toMatchObject({
    handlers: ["H.one", "H.two"],
    example: { method: "GET", target: "/a", headers: { "api-version": "2" } },
    file: "src/version.ts",
  });
});

test("GitHub gets annotations, also for a handler that is gone", async () => {
  const { stdout, status } = await diff(project, "--format", "github");
  expect(status).toBe(1);
  expect(stdout).toMatch(/^::error file=.*src\/taken.ts,.*title=moved-request::GET \/users\/new/m);
  expect(stdout).toMatch(
    /^::error file=.*src\/removed.ts,line=\d+,title=lost-request::GET \/gone/m,
  );
});

test("a handler that is gone is reported where it was", () => {
  const { line } = JSON.parse(base).routes.find(({ handler }) => handler === "K.a");
  expect(result.diagnostics.find(({ handlers }) => handlers[0] === "K.a")).toMatchObject({
    file: "src/removed.ts",
    line,
    text: expect.stringContaining(`--> src/removed.ts:${line}, in the earlier revision\n`),
  });
});

test("of a router's many new requests, the first three are printed", async () => {
  const { stdout } = await diff(project);
  expect(stdout.split("\n").filter((line) => line.includes("src/slash.gen.ts"))).toEqual([
    "  - src/slash.gen.ts: GET /a/ got 404, and now goes to M.a",
    "  - src/slash.gen.ts: GET /b/ got 404, and now goes to M.b",
    "  - src/slash.gen.ts: GET /c/ got 404, and now goes to M.c",
    "  - src/slash.gen.ts: 2 more handlers get new requests, which --format json lists",
  ]);
});

test("a base that PowerShell has saved is read, and a moved file or router is no finding", async () => {
  expect(base).toMatch(/^[ -~]+\n$/);
  const edited = base
    .replaceAll("src/taken.ts", "src/old.ts")
    .replaceAll("src/tied.gen.ts", "src/old.gen.ts");
  earlier.write({ "base.json": Buffer.from(`\ufeff${edited.replace("\n", "\r\n")}`, "utf16le") });
  expect(await diff(earlier)).toEqual({
    status: 0,
    stderr: "",
    stdout: `Changes that are no findings:
  - src/taken.gen.ts: B.find has moved from src/old.ts to src/taken.ts
  - The router src/tied.gen.ts was src/old.gen.ts
No request has moved, been lost or shed a guard.\n`,
  });
});

test.each<[(text: string) => string, string]>([
  [() => "", "It is not JSON"],
  [(text) => text.slice(0, 500), "It is not JSON"],
  [(text) => `> app@1.0.0 routes\n${text}`, "--silent"],
  [() => "[]", "It must be an object"],
  [() => '{ "openapi": "3.1.0" }', '"routes" is missing'],
  [() => '\ufeff{ "diagnostics": [], "routes": [] }', "premap 0.1.0"],
  [() => '{ "routesFormat": 1, "routers": [], "routes": [] }', "that revision had errors"],
  [(text) => text.replace('"routesFormat":1', '"routesFormat":2'), "Another version of premap"],
  [
    (text) => text.replace('"priority":0', '"priority":"0"'),
    '"routes[0].priority" must be a number',
  ],
  [
    (text) => text.replace("/users/{name}", "/users/{name"),
    '"routes[1].path" holds "/users/{name"',
  ],
  [(text) => text.replace('["GET"]', '["GOT"]'), 'cannot name the method "GOT"'],
  [
    (text) => text.replace('"supported":["1"', '"supported":["x"'),
    'holds "x", which is not a version',
  ],
])("a base that cannot be used is refused: %#", async (damage, message) => {
  project.write({ "damaged.json": damage(base) });
  const { status, stderr } = await premapInProcess(project.folder, "diff", "damaged.json");
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
