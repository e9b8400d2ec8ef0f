import { beforeAll, expect, test } from "vitest";
import { projectOf } from "../support/application.js";
import { typeErrors } from "../support/typecheck.js";

const project = projectOf(
  `
  /** @xmlRoot pet urn:pets */
  export interface Pet { name: string }
  @RestController export class Echo {
    @GetMapping("/tags") tags(tags: string[]) { return tags; }
    @GetMapping("/form") form(@ModelAttribute() form: { tags: string[] }) { return form.tags; }
    @GetMapping("/whole") whole(@RequestParam({ split: false }) tags: string[]) { return tags; }
    @GetMapping("/header") header(@RequestHeader({ split: false }) tags: string[]) { return tags; }
    @GetMapping("/choice") choice(tags: ("Smith, J." | "Lee")[]) { return tags; }
    @GetMapping("/path/{tags}") path(@PathVariable({ split: false }) tags: string[]) { return tags; }
    @GetMapping("/paths/{tags}") paths(tags: ("Smith, J." | "Lee")[]) { return tags; }
    @GetMapping("/cookie") cookie(@CookieValue({ split: false }) tags: string[]) { return tags; }
    @GetMapping("/whole-form") wholeForm(@ModelAttribute({ split: false }) form: { tags: string[] }) { return form.tags; }
    @PostMapping({ path: "/pet", consumes: "application/xml" }) pet(@RequestBody() pet: Pet) { return pet; }
  }`,
  { client: "src/client.gen.ts", openapi: "openapi.json" },
);
let echo;

beforeAll(async () => {
  await project.generate();
  const { createRouter, createClient } = await project.load(
    "src/router.gen.ts",
    "src/client.gen.ts",
  );
  echo = createClient({ baseUrl: "http://localhost", fetch: createRouter().fetch }).Echo;
});

test("the client compiles under the strictest flags", () => {
  expect(typeErrors(project)).toEqual([]);
});

test.each(["[]", '["a"]', "[1]", '{"a":1}'])(
  "the lone item %s is not taken for JSON",
  async (tag) => {
    expect(await echo.tags({ tags: [tag] })).toEqual([tag]);
    expect(await echo.form({ form: { tags: [tag] } })).toEqual([tag]);
    expect(await echo.whole({ tags: [tag] })).toEqual([tag]);
  },
);

test("a lone item may hold a comma where the server does not split it", async () => {
  const tags = ["Smith, J."];
  for (const call of [echo.whole, echo.header, echo.choice, echo.cookie, echo.path, echo.paths])
    expect(await call({ tags })).toEqual(tags);
  expect(await echo.wholeForm({ form: { tags } })).toEqual(tags);
});

test.each(["header", "cookie", "path"])(
  "several items are refused for a %s that the server does not split",
  async (place) => {
    await expect(echo[place]({ tags: ["a", "b"] })).rejects.toThrow("would take for one");
  },
);

test("an empty list stays empty where the server does not split", async () => {
  expect(await echo.whole({ tags: [] })).toEqual([]);
  expect(await echo.wholeForm({ form: { tags: [] } })).toEqual([]);
});

test("XML is sent under the root that its type names, which the OpenAPI document gives too", async () => {
  expect(await echo.pet({ pet: { name: "Rex" } })).toEqual({ name: "Rex" });
  const { content } = JSON.parse(project.read("openapi.json")).paths["/pet"].post.requestBody;
  expect(content["application/xml"].schema.xml).toEqual({ name: "pet", namespace: "urn:pets" });
});
