import { beforeAll, expect, test } from "vitest";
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
