// With `runSchemas`, the document has the rules of real schema libraries.
import { existsSync } from "node:fs";
import { validate } from "@readme/openapi-parser";
import { Ajv2020 } from "ajv/dist/2020.js";
import { beforeAll, expect, test } from "vitest";
import { runProcess } from "#generator/read/schemas/run-schemas.js";
import { projectOf } from "../support/application.js";
import { COMPILER_OPTIONS, Project } from "../support/project.js";

const RULES = `
import { writeFileSync } from "node:fs";
import { type } from "arktype";
import * as v from "valibot";
import { z } from "zod";
import { Limits } from "@/limits";
export { Unit } from "@/limits";

writeFileSync(new URL("../ran", import.meta.url), "");
console.log("This is not the generator's output.");
setInterval(() => {}, 1000);
void Promise.reject(new Error("There is no database."));

export const pet = z.strictObject({
  name: z.string().min(await Promise.resolve(Limits.shortest)),
  age: z.int().max(30).default(1),
  owner: z.object({ email: z.email() }).refine(() => true),
  born: z.date().optional(),
  nick: z.string().max(9).nullable(),
});
export const tree = z.object({ size: z.number().min(1), get children() { return z.array(tree); } });
export const page = z.object({ size: z.coerce.number().max(50), q: z.string().min(2).optional() });
export const code = type("string <= 4");
export const order = type({ count: "number.integer >= 1", "at?": "Date" });
export const plain = v.string();`;

const LIMITS = `
export interface Unit { name: string }
function doubled(target: { shortest: number }) { target.shortest *= 2; }
function marked(_target: object, _key: string, _index: number) {}
@doubled export class Limits { static shortest = 1; check(@marked _value: string) {} }`;

const SOURCE = `import type { z } from "zod";
import { code, order, page, pet, plain, tree } from "./rules.js";
@RestController() export class C {
  @PostMapping("/pets") add(@Valid(pet) @RequestBody() body: z.infer<typeof pet>): void {}
  @PostMapping("/trees") plant(@Valid(tree) @RequestBody() body: z.infer<typeof tree>): void {}
  @PostMapping("/orders") place(@Valid(order) @RequestBody() body: typeof order.infer): void {}
  @GetMapping("/pets") list(@Valid(page) @ModelAttribute() query: z.infer<typeof page>): void {}
  @GetMapping("/codes") find(@Valid(code) @RequestParam() id: string, @Valid(plain) @RequestParam() other: string): void {}
}`;

const compilerOptions = {
  ...COMPILER_OPTIONS,
  module: "Preserve",
  paths: { "@/*": ["./src/lib/*"] },
};
const project = projectOf(
  SOURCE,
  { openapi: { out: "openapi.json", runSchemas: true } },
  {
    "src/rules.ts": RULES,
    "src/lib/limits.ts": LIMITS,
    "tsconfig.json": { compilerOptions, include: ["src"] },
  },
);
let document, diagnostics;
const bodyOf = (path: string) =>
  document.paths[path].post.requestBody.content["application/json"].schema;

beforeAll(async () => {
  ({ diagnostics } = await project.generate());
  document = JSON.parse(project.read("openapi.json"));
});

test("Zod's and ArkType's rules are merged with the types", async () => {
  expect(bodyOf("/pets")).toMatchObject({
    additionalProperties: false,
    properties: {
      name: { minLength: 2 },
      nick: { type: ["string", "null"], maxLength: 9 },
      age: { type: "integer", maximum: 30, default: 1 },
      owner: { properties: { email: { format: "email" } } },
      born: { anyOf: [{ format: "date-time" }, {}] },
    },
  });
  expect(bodyOf("/orders").properties.count).toEqual({ type: "integer", minimum: 1 });
  expect(document.paths["/pets"].get.parameters).toMatchObject([
    { name: "size", required: true, schema: { type: "number", maximum: 50 } },
    { name: "q", required: false, schema: { minLength: 2 } },
  ]);
  expect(document.paths["/codes"].get.parameters[0].schema).toEqual({
    type: "string",
    maxLength: 4,
  });
  expect(await validate(project.path("openapi.json"))).toMatchObject({ valid: true });
});

test("a recursive schema's rules hold at any depth", () => {
  const accepts = new Ajv2020({ strict: false }).compile({
    ...bodyOf("/trees"),
    components: document.components,
  });
  const nested = (size: number) => ({
    size: 1,
    children: [{ size: 1, children: [{ size, children: [] }] }],
  });
  expect([accepts(nested(1)), accepts(nested(0))]).toEqual([true, false]);
});

test("a schema without Standard JSON Schema is a warning, and keeps its note", () => {
  expect(diagnostics.map(({ severity, message }) => `${severity}: ${message}`)).toEqual([
    "warning: The rules of the schema plain are left out of the OpenAPI document",
  ]);
  expect(document.paths["/codes"].get.description).toBe(
    "The server holds `other` to further rules of its own.",
  );
});

const OWN = `import { writeFileSync } from "node:fs";
function three(_field: undefined, _context: ClassFieldDecoratorContext) { return () => 3; }
class Limits { @three shortest = 0; }
writeFileSync(__dirname + "/../ran", "");
export const own = { "~standard": { version: 1 as const, vendor: "own", validate: (value: unknown) => ({ value }),
  jsonSchema: { input: () => ({ minLength: new Limits().shortest }) } } };`;

test("nothing runs unless it is asked for, and CommonJS with standard decorators does then", async () => {
  const source = `import { own } from "./own.js";
    @RestController() export class C { @GetMapping("/a") a(name: Valid<string, typeof own>): void {} }`;
  const small = projectOf(
    source,
    { openapi: "openapi.json" },
    {
      "package.json": {},
      "src/own.ts": OWN,
      "tsconfig.json": {
        compilerOptions: { ...COMPILER_OPTIONS, experimentalDecorators: false },
        include: ["src"],
      },
    },
  );
  await small.generate();
  expect(existsSync(small.path("ran"))).toBe(false);
  small.write({
    "premap.config.json": { prettier: false, openapi: { out: "openapi.json", runSchemas: true } },
  });
  await small.generate();
  expect(existsSync(small.path("ran"))).toBe(true);
  expect(
    JSON.parse(small.read("openapi.json")).paths["/a"].get.parameters[0].schema.minLength,
  ).toBe(3);
});

test.each([
  ["process.exit(3);", 60, "The process ended, with the status 3"],
  ["await new Promise(() => {});", 60, "before its module had finished loading"],
  ["for (;;);", 1, "had not finished loading after 1 seconds"],
])("a module that does `%s` is reported", async (code, seconds, wanted) => {
  const { folder } = new Project({ "stuck.ts": code });
  const module = `${folder}/stuck.ts`;
  const job = { modules: { [module]: code }, schemas: [{ module, path: ["schema"] }] };
  expect(await runProcess(job, folder, seconds)).toEqual([
    { thrown: expect.stringContaining(wanted) },
  ]);
});
