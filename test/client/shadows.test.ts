import { beforeAll, expect, test } from "vitest";
import fc from "fast-check";
import { Shadows } from "#generator/emit/client/find-shadows.js";
import { planSegments } from "#generator/emit/client/plan-patterns.js";
import { targetOf } from "#generator/emit/client/support/target.js";
import { anyOptions, applicationOf, patternOf, sequences } from "../routing/arbitraries.js";
import { merge, resolverOf } from "../routing/mappings.js";
import { compileApplication } from "../support/application.js";

const SOURCE = `@RestController() export class C {
  @GetMapping("/files/{a}/{b}/{c}/{d}") deep(a: string, b: string, c: string, d: string) { return "deep"; }
  @GetMapping("/files/**/raw") raw() { return "raw"; }

  @GetMapping("/docs/**/{page}") page(page: string) { return "page"; }
  @GetMapping("/docs/index") index() { return "index"; }

  @GetMapping("/tree/{*path}") tree(path: string) { return "tree"; }
  @GetMapping("/tree/x/**/y/**/long/enough") twice() { return "twice"; }
  @GetMapping("/tree/new") fresh() { return "fresh"; }

  @GetMapping(["/both/{id}", "/both/all/{id}"]) plain(id: string, @RequestParam() full?: string) { return "plain"; }
  @GetMapping({ path: ["/both/{id}", "/both/all/{id}"], params: "full" }) full(id: string) { return "full"; }
}`;
let router, client;

beforeAll(async () => {
  const config = { client: "src/client.gen.ts", trailingSlash: true, onAmbiguity: "warn" };
  const application = await compileApplication(SOURCE, config);
  const { createClient } = await application.project.load("src/client.gen.ts");
  router = application.exports.createRouter();
  client = createClient({ baseUrl: "http://localhost", fetch: router.fetch }).C;
});

test.each([
  ["deep", { a: "1", b: "2", c: "3", d: "raw" }, "/files/1/2/3/raw", "raw"],
  ["page", { page: "index" }, "/docs/index", "index"],
  ["tree", { path: "/new/" }, "/tree/new/", "fresh"],
  ["plain", { id: "1", full: "yes" }, "/both/1?full=yes", "full"],
])("%s refuses %j, which would go to another handler", async (handler, input, target, other) => {
  expect(router.match("GET", target).handler).toBe(`C.${other}`);
  await expect(client[handler](input)).rejects.toThrow(`to C.${other}`);
});

test.each([
  ["deep", { a: "raw", b: "2", c: "raw", d: "4" }],
  ["page", { "**": "a", page: "index" }],
  // The pattern with two ** matches, but ranks lower.
  ["tree", { path: "/x/1/y/long/enough" }],
  ["plain", { id: "1" }],
])("%s sends %j, which reaches it", async (handler, input) => {
  expect(await client[handler](input)).toBe(handler);
});

test("a call is refused only if it would not arrive, and with single patterns, always then", () => {
  const pattern = patternOf(["a", "b", "{v}", "{v}", "*", "**", "{v:a|c}"], 3);
  const path = fc.array(pattern, { minLength: 1, maxLength: 2 });
  const request = { method: "GET", accept: "*/*", contentType: undefined, hasBody: false };
  const options = anyOptions.filter(({ suffixes }) => !suffixes);
  let refusals = 0;

  const check = (mappings, given) => {
    const { routes, options } = merge(mappings, given);
    const resolve = resolverOf(mappings, given);
    const finder = new Shadows(routes, options);
    const areSingle = routes.every(({ patterns }) => patterns.length === 1);
    for (const route of routes) {
      const own = route.patterns[0]!;
      const segments = planSegments(own, (name) => name, options);
      const shadows = finder.of(route, own, [request]);
      const call = (patterns, input) =>
        targetOf({ controller: "C", handler: "h", method: "GET", patterns }, input);
      for (const values of sequences(["a", "c"], own.variables.length)) {
        if (values.length < own.variables.length) continue;
        const input = Object.fromEntries(own.variables.map((name, at) => [name, values[at]]));
        const { handler } = resolve(call([{ segments }], input));
        const send = () => call([{ segments, shadows }], input);
        if (handler === route.handler.id) {
          expect(send).not.toThrow();
        } else if (areSingle && handler !== undefined) {
          expect(send).toThrow("goes to");
          refusals++;
        }
      }
    }
  };
  fc.assert(fc.property(applicationOf(fc.record({ path }), 4), options, check), {
    seed: 11,
    numRuns: Number(process.env.RUNS ?? 300),
  });
  expect(refusals).toBeGreaterThan(10);
});
