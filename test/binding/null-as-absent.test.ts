import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import { compileApplication } from "../support/application.js";
import { typeErrors } from "../support/typecheck.js";

const SOURCE = `import { z } from "zod";
  export class Pet {
    name!: string;
    /** @minLength 2 */ nick?: string;
    legs = 4;
    owner?: { id: Int } | null;
    toys?: { size: Int | undefined }[];
  }
  export const tag = z.object({ label: z.string().default("none") });
  @RestController export class Pets {
    @PostMapping("/pets") add(@RequestBody() pet: Pet) { return { json: JSON.stringify(pet) }; }
    @PostMapping("/tags") tag(@Valid(tag) @RequestBody() body: z.infer<typeof tag>) { return body; }
  }`;
const NULLS = { name: "Rex", nick: null, legs: null, owner: null, toys: [{ size: null }] };
const CALLER = `import type { Pet } from "./client.gen.js";
  export const pet: Pet = ${JSON.stringify(NULLS)};`;

test.each([true, false])("with nullAsAbsent %s, all three outputs agree", async (nullAsAbsent) => {
  const config = { nullAsAbsent, openapi: "openapi.json", client: "src/client.gen.ts" };
  const app = await compileApplication(SOURCE, config, { "src/caller.ts": CALLER });
  const { send } = await app.start();
  const { components } = JSON.parse(app.project.read("openapi.json"));
  const schema = { $ref: "#/components/schemas/Pet", components };
  const ajv = new Ajv2020({ strict: false });

  const answer = await send("POST /pets", { json: NULLS });
  expect(answer.status).toBe(nullAsAbsent ? 200 : 400);
  expect(ajv.validate(schema, NULLS)).toBe(nullAsAbsent);
  expect(typeErrors(app.project, /caller|\.gen/).length === 0).toBe(nullAsAbsent);
  expect((await send("POST /pets", { json: { name: null } })).status).toBe(400);
  if (!nullAsAbsent) return;
  expect(JSON.parse(answer.json.json)).toEqual({ name: "Rex", legs: 4, owner: null, toys: [{}] });
  expect((await send("POST /tags", { json: { label: null } })).json).toEqual({ label: "none" });
});
