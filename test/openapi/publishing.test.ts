// What makes a document fit to publish: its base, security, tags, defaults and examples.
import { validate } from "@readme/openapi-parser";
import { beforeAll, expect, test } from "vitest";
import { build } from "#generator/build.js";
import { Watcher } from "#generator/watch/watcher.js";
import { projectOf } from "../support/application.js";
import { eventually } from "../support/clients.js";
import { onCleanUp } from "../support/project.js";

const SOURCE = `import type { ArgumentResolver, Guard } from "@premap/runtime";
export type Shelf = number & { readonly brand: "Shelf" };
export const Shelf = { parse: (text: string) => Number(text) as Shelf };
/** @example { name: 'Rex' } */
interface Pet {
  /** @example 5 */
  name: string;
  /** @example 5 @example old */
  age?: Int;
  /** @example 12345678901234567890 */
  chip?: bigint;
  place?: [number, string];
}
interface Conflict { taken: string }
interface Inline { /** The id. @example 7 */ id: Int; /** @deprecated @default old */ kind?: string; plain: string }
export enum Order { Up = "up", Down = "down" }
export class Filter { page: Int = 1; order: Order = Order.Down; tags: string[] = ["a"]; at = Date.now(); }

/**
 * @security bearer
 * @security key
 */
@Interceptor("/admin/**") export class Admin implements Guard { preHandle() { return true; } }
@Component() export class Silent implements Guard { preHandle() { return true; } }
/** @security bearer */
@Component() export class Who implements ArgumentResolver<string> { resolve() { return "Ann"; } }

/**
 * All about pets.
 * @tag Pets
 */
@RestController() export class C {
  /**
   * Adds a pet. It must be new.
   * @operationId pets.add
   * @security oauth pets:write
   * @response 409 {Conflict[]} The name
   *   is taken.
   * @response 429 Too fast.
   * @example pet { "name": "Bo @home" }
   * @example 409 [{ "taken": "Bo" }]
   * @example
   * \`\`\`json
   * { "name": "Rex",
   *   "age": 3 }
   * \`\`\`
   */
  @PostMapping("/admin/pets") add(@RequestBody() pet: Pet): Pet { return pet; }
  /**
   * @tag Search
   * @example size 7
   * @example client.C.findByOwner()
   */
  @GetMapping("/pets") findByOwner(
    @RequestParam({ defaultValue: "5" }) size: Int | "all",
    @RequestParam({ defaultValue: "5" }) text: string,
    @RequestParam({ defaultValue: "1,2" }) ids: Int[],
    @RequestParam({ defaultValue: "3" }) shelf: Shelf,
    @RequestParam({ defaultValue: "3,4" }) shelves: Shelf[],
    @RequestParam({ defaultValue: "top" }) named: Shelf,
    @RequestParam({ defaultValue: "9007199254740993" }) huge: bigint,
    /** @example 2020-01-02T00:00:00Z */ since?: Date,
    full = false,
    big: bigint = 10n,
  ): void {}
  @GetMapping("/filter") filter(@ModelAttribute() filter: Filter): void {}
  @PostMapping("/inline") inline(@RequestBody() inline: Inline): void {}
  @PostMapping("/filter") post(@RequestBody() filter: Filter): void {}
  /** @hidden */
  @GetMapping("/internal/**") internal(): { secret: string } { return { secret: "" }; }
  @PermitAll() @GetMapping("/admin/login") login(): void {}
  @UseInterceptors(Silent) @GetMapping("/silent") silent(): void {}
  @GetMapping("/me") me(@ResolvedBy(Who) who?: string): void {}
  @GetMapping("/{area}/list") list(area: string): void {}
}`;

const BASE = `
openapi: 3.0.3
info: { title: Clinic, version: 1.10 }
servers: [{ url: "https://pets.example/api" }]
tags: [{ name: Search, description: Finding. }]
paths:
  /pets:
    get: { x-internal: true, parameters: [{ name: text, in: query, description: Words. }] }
components:
  schemas:
    Conflict: { type: string }
    Filter: { description: Narrows. }
    Shared: { $ref: "shared.yaml#/Shared" }
  securitySchemes:
    bearer: { type: http, scheme: bearer }
    key: { type: apiKey, in: header, name: X-Key }
    oauth: { type: openIdConnect, openIdConnectUrl: "https://pets.example/oidc" }
`;

const project = projectOf(
  SOURCE,
  { openapi: { out: "openapi.json", base: "api/base.yaml" } },
  { "api/base.yaml": BASE, "api/shared.yaml": "Shared: { type: string }" },
);
const read = () => JSON.parse(project.read("openapi.json"));
const schemas = ({ parameters }) =>
  Object.fromEntries(parameters.map(({ name, schema }) => [name, schema]));
let document, diagnostics;

beforeAll(async () => {
  ({ diagnostics } = await project.generate());
  document = read();
});

test("a validator accepts the document, tuples included", async () => {
  expect(diagnostics).toEqual([]);
  const options = { resolve: { file: true } };
  expect(await validate(project.path("openapi.json"), options)).toMatchObject({ valid: true });
  expect(document.components.schemas.Pet.properties.place).toMatchObject({
    prefixItems: [{ type: "number" }, { type: "string" }],
    minItems: 2,
    maxItems: 2,
  });
});

test("the document is merged into the base", () => {
  expect(document).toMatchObject({
    openapi: "3.1.0",
    info: { title: "Clinic", version: "1.10" },
    servers: [{ url: "https://pets.example/api" }],
    tags: [
      { name: "Search", description: "Finding." },
      { name: "Pets", description: "All about pets." },
    ],
    paths: { "/pets": { get: { "x-internal": true, operationId: "C_findByOwner" } } },
  });
  expect(document.paths["/pets"].get.parameters[0]).toMatchObject({
    description: "Words.",
    schema: { default: "5" },
  });
  expect(document.components.schemas).toMatchObject({
    Conflict: { type: "string" },
    Conflict2: { required: ["taken"] },
    Filter: { description: "Narrows.", type: "object" },
    Shared: { $ref: "api/shared.yaml#/Shared" },
  });
});

test("security comes from guards, resolvers and handlers", () => {
  const securityOf = (path: string) => document.paths[path].get.security;
  expect(document.paths["/admin/pets"].post.security).toEqual([
    { bearer: [], oauth: ["pets:write"] },
    { key: [], oauth: ["pets:write"] },
  ]);
  expect(["/pets", "/admin/login", "/silent", "/me", "/{area}/list"].map(securityOf)).toEqual([
    [],
    [],
    undefined,
    [{ bearer: [] }, {}],
    [{ bearer: [] }, { key: [] }, {}],
  ]);
});

test("a handler's tags name and describe its operation", () => {
  expect(document.paths["/admin/pets"].post).toMatchObject({
    operationId: "pets.add",
    tags: ["Pets"],
    summary: "Adds a pet.",
    requestBody: { content: { "application/json": { example: { name: "Bo @home" } } } },
    responses: {
      200: { content: { "application/json": { example: { name: "Rex", age: 3 } } } },
      409: {
        description: expect.stringMatching(/^The name\s+is taken\.$/),
        content: { "application/json": { schema: { type: "array" }, example: [{ taken: "Bo" }] } },
      },
      429: { description: "Too fast.", content: { "application/problem+json": {} } },
    },
  });
  expect(document.paths["/pets"].get).toMatchObject({ tags: ["Search"], summary: "Find by owner" });
  expect(JSON.stringify(document)).not.toMatch(/\/internal|secret/);
});

test("a default that the schema's type cannot hold is left out", () => {
  const { named, huge } = schemas(document.paths["/pets"].get);
  expect([named, huge]).toEqual([{ type: "number" }, { type: "integer" }]);
});

test("defaults and examples are in the schema's type", () => {
  expect(schemas(document.paths["/pets"].get)).toMatchObject({
    size: { default: 5, examples: [7] },
    ids: { default: [1, 2] },
    shelf: { type: "number", default: 3 },
    shelves: { default: [3, 4] },
    since: { examples: ["2020-01-02T00:00:00Z"] },
    full: { default: false },
    big: { default: 10 },
  });
  const defaults = { page: { default: 1 }, order: { default: "down" }, tags: { default: ["a"] } };
  const { Filter, Pet } = document.components.schemas;
  expect([schemas(document.paths["/filter"].get), Filter.properties]).toMatchObject([
    defaults,
    defaults,
  ]);
  expect(Filter.properties.at).toEqual({ type: "number" });
  expect(Pet).toMatchObject({
    examples: [{ name: "Rex" }],
    properties: {
      name: { examples: ["5"] },
      age: { examples: [5] },
      chip: { examples: ["12345678901234567890"] },
    },
  });
});

test("a doc comment counts also where it shares a line with other code", () => {
  const { id, kind, plain } = document.components.schemas.Inline.properties;
  expect(id).toMatchObject({ description: "The id.", examples: [7] });
  expect(kind).toEqual({ type: "string", deprecated: true, default: "old" });
  expect(plain).toEqual({ type: "string" });
});

test("settings that cannot work are refused", async () => {
  const check = (openapi: object) => projectOf("", { openapi }).check();
  await expect(check({ base: "a.json" })).rejects.toThrow('"openapi.out" is missing');
  await expect(check({ out: "a.json", base: "a.json" })).rejects.toThrow("would be overwritten");
});

test("watch mode follows a base from missing, through broken, to good", async () => {
  const small = projectOf(
    `@RestController() export class C { @GetMapping("/a") a(): void {} @PermitAll() @GetMapping("/b") b(): void {} }`,
    { openapi: { out: "openapi.json", base: "base.json" } },
  );
  let last = "";
  const note = (outcome) => (last = outcome.build.findings[0]?.message ?? "good");
  const options = { cwd: small.folder };
  const watcher = new Watcher(options, () => build("generate", options), note);
  onCleanUp(() => watcher.close());
  note(await watcher.build());
  expect(last).toContain("base.json does not exist");
  small.write({ "base.json": '{ "info": ' });
  await eventually(() => last.includes("cannot be parsed"));
  small.write({ "base.json": '{\n\t"security": [{ "gateway": [] }]\n}' });
  await eventually(() => last === "good");
  const { security, paths } = JSON.parse(small.read("openapi.json"));
  expect([security, paths["/a"].get.security, paths["/b"].get.security]).toEqual([
    [{ gateway: [] }],
    undefined,
    [],
  ]);
});
