import { beforeAll, expect, test } from "vitest";
import { validate } from "@readme/openapi-parser";
import openapiTS, { astToString } from "openapi-typescript";
import { ECHOES } from "../client/application.js";
import { diagnose, projectOf } from "../support/application.js";
import { typeErrors } from "../support/typecheck.js";

const SHOP = String.raw`
import { GetMapping, type Int, PostMapping, RequestBody, RequestHeader, RequestParam, RestController } from "@premap/runtime";

interface Address { street: string }
interface Page<T> { items: T[]; next?: Page<T> }
interface Cat { kind: "cat"; lives: Int }
interface Dog { kind: "dog" | "puppy" }
type Animal = Cat | Dog;
type Nested = Nested[];
interface Response { ok: boolean }

/** Sells things. */
@RestController()
export class Shop {
  /**
   * Lists addresses. A page at a time.
   * @param size How many.
   * @deprecated
   */
  @GetMapping("/shop/{id:\\d+}")
  list(id: string, @RequestParam({ defaultValue: 20 }) size: Int): Page<Address> | null { return null; }

  @GetMapping({ path: "/shop/{slug:[a-z]+}", params: "view=full", headers: "X-Beta" })
  named(slug: string, @RequestHeader() authorization: string): Response { return { ok: true }; }

  @PostMapping("/shop/{key}")
  adopt(@RequestBody() animal: Animal): { animal: Animal | null; nested: Nested } { return { animal, nested: [] }; }
}
`;

const project = projectOf(
  ECHOES,
  { openapi: "docs/openapi.json", client: "src/client.gen.ts" },
  { "src/shop.ts": SHOP, "package.json": { type: "module", name: "pets", version: "1.2.3" } },
);
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const json = (holder) => holder.content["application/json"].schema;
let document, diagnostics;

beforeAll(async () => {
  ({ diagnostics } = await project.generate());
  document = JSON.parse(project.read("docs/openapi.json"));
});

test("a validator accepts the document", async () => {
  expect(await validate(project.path("docs/openapi.json"))).toMatchObject({
    valid: true,
    warnings: [],
  });
  expect(document.info).toEqual({ title: "pets", version: "1.2.3" });
  expect(document.tags).toContainEqual({ name: "Shop", description: "Sells things." });
});

test("openapi-typescript makes types of it that agree with the client's", async () => {
  project.write({
    "src/schema.ts": astToString(await openapiTS(project.read("docs/openapi.json"))),
    "src/caller.ts": `
      import type { Pet, Response2 } from "./client.gen.js";
      import type { components, paths } from "./schema.js";
      type Added = paths["/pets"]["post"]["responses"][200]["content"]["application/json"];
      export const there = (pet: Pet): Added => pet;
      export const back = (pet: Added): Pet => pet;
      export const own = (value: components["schemas"]["Response"]): Response2 => value;`,
  });
  expect(typeErrors(project, /caller|client\.gen/)).toEqual([]);
});

test("types are named components, kept apart where they differ", () => {
  const { schemas } = document.components;
  expect(schemas.Address.required).toEqual(["city"]);
  expect(schemas.Address2.required).toEqual(["street"]);
  expect(schemas.PageAddress.properties).toEqual({
    items: { type: "array", items: ref("Address2") },
    next: ref("PageAddress"),
  });
  expect(schemas.Pet.properties).toMatchObject({
    chip: { type: "string" },
    mother: ref("Pet"),
    nick: { type: ["string", "null"], deprecated: true },
  });
  expect(schemas.PetInput.properties.mother).toEqual(ref("PetInput"));
  expect(schemas.Recursive).toEqual({ type: "array", items: ref("Recursive") });
  expect(schemas.Animal).toEqual({
    oneOf: [ref("Cat"), ref("Dog")],
    discriminator: {
      propertyName: "kind",
      mapping: { cat: ref("Cat").$ref, dog: ref("Dog").$ref, puppy: ref("Dog").$ref },
    },
  });
  expect(Object.keys(schemas).filter((name) => /^(Animal|Cat|Dog)/.test(name))).toEqual([
    "Animal",
    "Cat",
    "Dog",
  ]);
});

test("a returned enum or literal keeps its values, as text and as JSON", () => {
  const content = (path: string) => document.paths[path].get.responses[200].content;
  expect(content("/power")).toEqual({ "text/plain": { schema: ref("Power") } });
  expect(document.components.schemas.Power.enum).toEqual(["on", "off"]);
  expect(content("/side")["application/json"].schema.anyOf).toMatchObject([
    { type: "string", enum: ["left"] },
    ref("Address"),
  ]);
});

test("templates that differ in their variables' names are merged, and so are their handlers", () => {
  expect(Object.keys(document.paths).filter((path) => path.startsWith("/shop"))).toEqual([
    "/shop/{id}",
  ]);
  const { get, post } = document.paths["/shop/{id}"];
  expect(post).toMatchObject({
    operationId: "Shop_adopt",
    tags: ["Shop"],
    parameters: [{ name: "id" }],
  });
  expect(get.parameters).toMatchObject([
    {
      name: "id",
      required: true,
      schema: { anyOf: [{ pattern: "^(?:\\d+)$" }, { pattern: "^(?:[a-z]+)$" }] },
    },
    { name: "size", required: false, description: "How many.", schema: { default: 20 } },
    { name: "view", required: false, schema: { enum: ["full"] } },
    { name: "authorization", in: "header" },
    { name: "X-Beta", in: "header", required: false },
  ]);
  expect(get.security).toEqual([{ authorization: [] }, {}]);
  expect(get.deprecated).toBeUndefined();
  expect(get.description).toContain("Only with `params: view=full`");
  expect(json(get.responses[200]).anyOf).toContainEqual(ref("Response"));
  expect(Object.keys(document.paths["/which"].get.responses[200].content)).toEqual([
    "application/json",
    "text/csv",
    "application/vnd.pets+json",
    "application/xml",
  ]);
});

test("conditions, uploads and forms are parameters and bodies", () => {
  const { parameters, requestBody } = document.paths["/upload"].post;
  expect(parameters).toEqual([
    { name: "v", in: "query", required: true, schema: { type: "string", enum: ["2"] } },
  ]);
  expect(requestBody.content["multipart/form-data"]).toEqual({
    schema: {
      type: "object",
      properties: {
        meta: ref("Address"),
        file: { type: "array", items: { type: "string", format: "binary" } },
        title: { type: "string" },
      },
      required: ["meta", "file", "title"],
    },
    encoding: { meta: { contentType: "application/json" } },
  });
  const { get, put } = document.paths["/search"];
  expect(get.parameters).toContainEqual(
    expect.objectContaining({ name: "address", style: "deepObject" }),
  );
  expect(Object.keys(put.requestBody.content)).toEqual(["application/x-www-form-urlencoded"]);
  expect(document.paths["/owners/{ownerId}/cars/{car}{colors}"].get.parameters[2].style).toBe(
    "matrix",
  );
});

test("answers have their statuses and types, and errors are problems", () => {
  const problem = { content: { "application/problem+json": { schema: ref("ProblemDetail") } } };
  expect(document.paths["/int"].get.responses).toMatchObject({ 400: problem, default: problem });
  expect(document.paths["/nothing"].delete.responses[204]).toEqual({ description: "No content" });
  expect(json(document.paths["/entity"].post.responses[201])).toEqual(ref("Address"));
  expect(
    document.paths["/lines"].get.responses[200].content["application/x-ndjson"].schema,
  ).toEqual(ref("Address"));
  expect(document.paths["/old/{id}"].get.deprecated).toBe(true);
});

test("what cannot be expressed is a warning, and only when a document is wanted", async () => {
  expect(diagnostics.map(({ severity, message }) => `${severity}: ${message}`)).toEqual([
    "warning: OpenAPI cannot fully describe {*path}",
    "warning: /owners/{ownerId}/img/**/v?/*.png is left out of the OpenAPI document",
    'warning: OpenAPI cannot fully describe the matrix variable "rank"',
    'warning: OpenAPI cannot fully describe the nested field "items" of "filter"',
    'warning: OpenAPI cannot fully describe the nested field "items" of "filter"',
  ]);
  const source = `@RestController() export class A { @GetMapping("/**") all() {} }`;
  expect(await diagnose(source, { client: "src/client.gen.ts" })).toEqual([]);
});
