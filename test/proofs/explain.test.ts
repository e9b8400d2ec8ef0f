import { expect, test } from "vitest";
import { explainRequest, formatExplanation } from "#generator/cli/explain.js";
import { merge, type Mapping } from "../routing/mappings.js";
import { projectOf } from "../support/application.js";
import { premap } from "../support/processes.js";

function explain(mappings: (Mapping | string)[], line: string, headers = {}, body?: string) {
  const { routes, options } = merge(mappings);
  const [method, target] = line.split(" ") as [string, string];
  return explainRequest(routes, options, { method, target, headers, body });
}

test("the command names the winner, and what each other mapping lost on", async () => {
  const project = projectOf(`
    @RestController() export class Users {
      @GetMapping("/u/{id}") byId(): void {}
      @GetMapping({ path: "/u/7", produces: "application/json" }) seven(): void {}
      @GetMapping("/u/**") rest(): void {}
      @PutMapping("/u/{id}") put(): void {}
      @PutMapping("/u/{name}") tying(): void {}
    }`);
  const { status, stdout } = await premap(
    project.folder,
    "explain",
    "GET",
    "/u/7",
    "-H",
    "Accept: text/html",
  );
  expect(status).toBe(0);
  expect(stdout.replace(/:\d+\)/g, ")")).toContain(`GET /u/7 goes to Users.byId
  id = "7"

Mappings on this path:

  Users.byId  (src/app.ts:4)
    GET /u/{id}
    wins

  Users.rest  (src/app.ts:6)
    GET /u/**
    loses on pattern: /u/** ends in /**, and /u/{id} has no **

  Users.seven  (src/app.ts:5)
    GET /u/7 produces: application/json
    fails on produces: it produces application/json, and Accept is text/html

  Users.put  (src/app.ts:7)
    PUT /u/{id}
    fails on method: it takes PUT, not GET
`);
});

test.each<[Mapping | string, Mapping | string, string, string, string]>([
  ["/a", "/{x}", "GET /a", "path", "h0 lists this very path"],
  ["/{x}", "/**", "GET /a", "pattern", "/** loses to every other pattern"],
  [
    "/{x}",
    "/{y:\\d{2}}",
    "GET /12",
    "pattern",
    "(1 against 2; a { or * inside a regex counts too)",
  ],
  ["/a*", "/*", "GET /a", "pattern", "/a* is longer than /*"],
  ["/{x}", "/*", "GET /a", "pattern", "/{x} has fewer * than /*"],
  [
    { path: ["/{x}", "/*"] },
    "/{y}",
    "GET /a",
    "pattern",
    "h0 has more matching patterns (2 against 1)",
  ],
  [{ params: "a=1" }, { params: "a" }, "GET /?a=1", "params", "of the form name=value"],
  [{ headers: "!X" }, {}, "GET /", "headers", "h0 has more headers conditions (1 against 0)"],
  [
    { consumes: "application/*" },
    { consumes: "*/*" },
    "GET /",
    "consumes",
    "application/* is more specific than */*",
  ],
  [
    { produces: "a/b" },
    { produces: "a/c" },
    "GET /",
    "produces",
    "a/b ranks above a/c for Accept: */*",
  ],
  [{ path: "/**", method: "GET" }, "/{x}", "HEAD /a", "method", "h0 names GET, which serves HEAD"],
  [
    { path: "/{x}", priority: 1 },
    "/{y}",
    "GET /a",
    "priority",
    "h0 has the higher priority (1 against 0)",
  ],
])("%j beats %j on %s by %s", (winner, loser, line, step, reason) => {
  expect(explain([winner, loser], line).mappings).toMatchObject([
    { handler: "h0", outcome: "wins" },
    { handler: "h1", outcome: "outranked", step, reason: expect.stringContaining(reason) },
  ]);
});

test.each<[Mapping | string, string, number, string]>([
  ["/a", "GET /b", 404, "No handler is mapped to this path."],
  ["/a", "GET /a/", 404, "/a would go to h0. A trailing slash counts"],
  ["/a", "GET /a/%zz", 400, "Segment 2 of the path"],
  [{ method: "PUT" }, "GET /", 405, "Allow: PUT"],
  [{ method: "GET" }, "OPTIONS /", 200, "the router answers by itself"],
  [{ consumes: "a/b" }, "POST /", 415, "the Content-Type is missing"],
  [{ produces: "a/b" }, "GET /", 406, "it produces a/b, and Accept is text/html"],
  [{ params: "a!=1" }, "GET /?a=1", 400, 'it needs a!=1, and the parameter a is "1"'],
  [{ headers: "X-A" }, "GET /", 404, "it needs X-A, and the header x-a is missing"],
])("%j on %s gets %d", (mapping, line, status, text) => {
  const explanation = explain([mapping], line, { accept: "text/html" });
  expect(explanation.status).toBe(status);
  expect(formatExplanation(explanation)).toContain(text);
});

test("a tie says why ranking is level", () => {
  const explanation = explain(["/{a}", "/{b}", "/**"], "GET /1");
  expect(explanation.mappings.map(({ outcome }) => outcome)).toEqual(["ties", "ties", "outranked"]);
  expect(formatExplanation(explanation)).toContain(
    "/{a} and /{b} both have 1 wildcard and length 2",
  );
});

test("a form body holds parameters", () => {
  expect(explain([{ params: "a=1" }], "POST /", {}, "a=1").handler).toBe("h0");
  expect(explain([{ params: "a=1" }], "PUT /", {}, "a=1").status).toBe(400);
});
