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

test("what one stream's type hides is not let out because another stream shows it", async () => {
  const indistinct = [
    "{ return on ? accounts() : loaded(); }",
    "{ return on ? accounts() : handedOver(); }",
    "{ return on ? webStreamOf(account) : webStreamOf(load()); }",
    "{ return on ? Readable.from([account]) : Readable.from([load()]); }",
    ": Readable { return on ? Readable.from(accounts()) : Readable.from(loaded()); }",
  ];
  const distinct = [
    "{ return on ? accounts() : built(); }",
    "{ return on ? Readable.from([account]) : Readable.from(built()); }",
  ];
  const handlers = [...indistinct, ...distinct];
  const { diagnostics, start } = await compileApplication(
    `import { Readable } from "node:stream";
    interface User { id: number }
    interface Account extends User { email: string }
    const account: Account = { id: 1, email: "e" };
    const load = (): User => JSON.parse(JSON.stringify(account));
    async function* accounts(): AsyncGenerator<Account> { yield account; }
    async function* loaded(): AsyncGenerator<User> { yield load(); }
    async function* handedOver(): AsyncGenerator<User> { yield* loaded(); }
    async function* built(): AsyncGenerator<User> { yield { id: account.id }; }
    const webStreamOf = <T>(item: T) =>
      new ReadableStream<T>({ start(stream) { stream.enqueue(item); stream.close(); } });
    @RestController() export class Users {
      ${handlers.map((handler, at) => `@GetMapping("/${at}") get${at}(on: boolean) ${handler}`).join("\n")}
    }`,
  );
  expect(diagnostics.map(({ code }) => code)).toEqual(indistinct.map(() => "indistinct-results"));
  const { send } = await start();
  for (const [at, handler] of handlers.entries()) {
    const answers = [await send(`/${at}?on=true`), await send(`/${at}?on=false`)];
    expect(
      answers.map(({ text }) => JSON.parse(text)),
      handler,
    ).toEqual([distinct.includes(handler) ? { id: 1, email: "e" } : { id: 1 }, { id: 1 }]);
  }
});
