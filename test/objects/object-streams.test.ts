// A Node stream's type does not say what it gives, so the build looks at how it is made.
import { expect, test } from "vitest";
import { compileApplication } from "../support/application.js";
import { typeErrors } from "../support/typecheck.js";

const PETS = '{"name":"Rex"}\n{"name":"Rex"}\n';

/** A handler's signature and body, and what it answers. */
const CASES = [
  ["{ return Readable.from(pets); }", PETS],
  [": Readable { return Readable.from(new Set([rex, { ...rex }])); }", PETS],
  [": NodeJS.ReadableStream { return open(); }", PETS],
  ["{ return Readable.from(slowly()); }", PETS],
  ["{ return Readable.from(pets.map(async (pet) => pet)); }", PETS],
  ["{ return Readable.toWeb(Readable.from(pets)); }", PETS],
  [
    ": ResponseEntity<Readable> { return pets.length ? ResponseEntity.ok(open()) : ResponseEntity.notFound().build(); }",
    PETS,
  ],
  ["{ return Readable.from([1, 2]); }", "1\n2\n"],
  ['{ return Readable.from(["a", Buffer.from("b")]); }', "ab"],
  ['{ return Readable.from(Buffer.from("ab")); }', "ab"],
  ['{ return Readable.from("ab"); }', "ab"],
  ["{ return Readable.from(pets).map((pet: Pet) => pet.name); }", "RexRex"],
];

test("a stream that is made from objects is sent as items, each cut to its type", async () => {
  const { diagnostics, project, start } = await compileApplication(
    `import { Readable } from "node:stream";
    interface Pet { name: string }
    const rex: Pet = { name: "Rex", ...{ secret: 1 } };
    const pets = [rex, rex];
    async function* slowly() { yield* pets; }
    function open(): Readable { const stream: Readable = Readable.from(pets); return stream; }
    @RestController() export class Pets {
      ${CASES.map(([handler], at) => `@GetMapping("/${at}") pets${at}() ${handler}`).join("\n")}
    }`,
    { client: "src/client.gen.ts", openapi: "openapi.json" },
  );
  expect([diagnostics, typeErrors(project)]).toEqual([[], []]);
  const { send } = await start();
  for (const [at, [handler, expected]] of CASES.entries())
    expect((await send(`/${at}`)).text, handler).toBe(expected);
  const { paths } = JSON.parse(project.read("openapi.json"));
  expect(paths["/0"].get.responses[200].content).toHaveProperty(["application/x-ndjson"]);
});
