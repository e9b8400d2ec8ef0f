import { once } from "node:events";
import { beforeAll, describe, expect, test } from "vitest";
import { toExpressMiddleware } from "@premap/runtime/express";
import { serve } from "@premap/runtime/node";
import express from "express";
import fc from "fast-check";
import { compileApplication, projectOf } from "../support/application.js";
import { COMPILER_OPTIONS, onCleanUp } from "../support/project.js";
import { typeErrors } from "../support/typecheck.js";
import { ECHOES } from "./application.js";

const CONFIG = { client: "src/client.gen.ts" };
const project = projectOf(ECHOES, CONFIG);
const baseUrl = "http://localhost";
let generated, router, client;

beforeAll(async () => {
  await project.generate();
  generated = await project.load("src/router.gen.ts", "src/client.gen.ts", "src/app.ts");
  router = generated.createRouter();
  client = generated.createClient({ baseUrl, fetch: router.fetch });
});

const text = fc.oneof(
  fc.string({ unit: "binary", maxLength: 4 }),
  fc.string({ unit: fc.constantFrom(..."./\\%;,?#&=+ a1'\"[]\n"), maxLength: 4 }),
);
const holds = (property) => fc.assert(property, { seed: 7, numRuns: 80 });

/** A value either arrives as it was given, or is refused before anything is sent. */
async function arrivesOrIsRefused(call: Promise<unknown>, wanted: unknown) {
  const result = await call.catch((error) => error);
  if (result.name === "TypeError") expect(result.message).toMatch(/^\w+\.\w+: "/);
  else expect(result).toEqual(wanted);
}

describe("paths", () => {
  const ownerId = 1;

  test("are filled by parameter name, and by variable name where nothing binds one", async () => {
    expect(await client.Paths.find({ ownerId, id: "a b;c%?", verbose: true })).toEqual({
      id: "a b;c%?",
      verbose: true,
    });
    expect(await client.Paths.mixed({ ownerId, name: "a.tar", ext: "gz" })).toEqual([
      "a.tar",
      "gz",
    ]);
    expect(await client.Paths.list({ ownerId: "é", ids: [1, 2] })).toEqual({
      ids: [1, 2],
      ownerId: "é",
    });
    for (const path of ["", "/", "/a b/c", "/a/"])
      expect(await client.Paths.rest({ ownerId, path })).toEqual([path]);
  });

  test("take the first pattern that fits the values", async () => {
    expect(await client.Paths.several({ ownerId })).toEqual(["/owners/1/all", null]);
    expect(await client.Paths.several({ ownerId, id: "7" })).toEqual(["/owners/1/all/7", "7"]);
    expect(await client.Paths.several({ ownerId, id: "x" })).toEqual(["/owners/1/named/x", "x"]);
  });

  test("fill wildcards and matrix variables", async () => {
    expect(await client.Paths.wild({ ownerId })).toBe("/owners/1/img/v_/_.png");
    expect(await client.Paths.wild({ ownerId, "**": "a/b", "?": 2, "*": "cat" })).toBe(
      "/owners/1/img/a/b/v2/cat.png",
    );
    const car = { car: "vw", colors: ["r;=d", "a,b"], rank: 3 };
    expect(await client.Paths.matrix({ ownerId, ...car })).toEqual(car);
  });

  test.each([
    ["find", { id: ".." }, 'Paths.find: "id" would make the path segment "..".'],
    ["find", { id: "" }, "empty path segment"],
    ["find", { id: "a/b" }, "without encodedSlash"],
    ["find", { id: "new" }, "would make /owners/1/pets/new, which goes to Paths.new"],
    ["find", { id: "7.json" }, "goes to Paths.json"],
    ["find", { id: "00" }, "goes to Paths.zero"],
    ["rest", { path: "/secret/a b" }, "goes to Paths.secret"],
    ["find", {}, '"id" is required'],
    ["digits", { id: "x" }, "does not match"],
    ["mixed", { name: "a", ext: "tar.gz" }, "would split differently"],
    ["rest", { path: "/a/../b" }, 'the path segment ".."'],
    ["rest", { path: "/a//b" }, "empty path segment"],
  ])("%s refuses %j", async (handler, input, message) => {
    await expect(client.Paths[handler]({ ownerId, ...input })).rejects.toThrow(message);
  });

  test("never deliver another value than was given", () =>
    holds(
      fc.asyncProperty(text, text, async (name, ext) => {
        await arrivesOrIsRefused(client.Paths.find({ ownerId, id: name }), {
          id: name,
          verbose: false,
        });
        await arrivesOrIsRefused(client.Paths.mixed({ ownerId, name, ext }), [name, ext]);
        await arrivesOrIsRefused(client.Paths.rest({ ownerId, path: `/${name}` }), [`/${name}`]);
      }),
    ));

  test("follow the router's options", async () => {
    const application = await compileApplication(
      `@RestController() export class Files { @GetMapping("/f/{name}") get(name: string) { return name; } }`,
      { ...CONFIG, encodedSlash: true, suffixes: [".do"] },
    );
    const { createClient } = await application.project.load("src/client.gen.ts");
    const { Files } = createClient({ baseUrl, fetch: application.exports.createRouter().fetch });
    expect(await Files.get({ name: "a/b.txt" })).toBe("a/b.txt");
    await expect(Files.get({ name: "a.do" })).rejects.toThrow("would take for a suffix");
  });
});

describe("values", () => {
  test("of any text round-trip in the query and in cookies, also in lists", () =>
    holds(
      fc.asyncProperty(text, fc.array(text, { maxLength: 3 }), async (q, tags) => {
        expect(await client.Values.text({ q, cookie: q })).toEqual([q, q]);
        expect(await client.Values.set({ tags })).toEqual([...new Set(tags)]);
        const values = { [q]: [q, ...tags] };
        await arrivesOrIsRefused(client.Values.all({ values }), values);
        if (tags.length === 1) await arrivesOrIsRefused(client.Values.list({ tags }), tags);
        else expect(await client.Values.list({ tags })).toEqual(tags);
      }),
    ));

  test("in a form round-trip, in the query, a body and XML", async () => {
    const filter = {
      name: " a&b<c> ",
      tags: ["one, item"],
      address: { city: "Bonn" },
      items: [{ sku: "a", qty: 2, due: new Date("2031-02-03") }],
      prices: { "a.b": 1, "it's": 2, "x[0]": 3 },
      active: false,
      _id: "7",
    };
    for (const handler of ["search", "save", "form", "xml"]) {
      expect(await client.Values[handler]({ filter })).toEqual(JSON.parse(JSON.stringify(filter)));
      const empty = { tags: [], items: [], active: true };
      expect(await client.Values[handler]({ filter: empty })).toEqual(empty);
    }
  });

  test("are spelled as their types and formats ask", async () => {
    const at = new Date("2031-02-03T00:05:00Z");
    const link = new URL("https://example.com/?a=b");
    expect(
      await client.Values.typed({ big: 2n ** 70n, size: 1, at, link, when: at, day: at }),
    ).toEqual({
      big: `${2n ** 70n}`,
      size: 1,
      at: at.toISOString(),
      link: link.href,
      when: at.toISOString(),
      day: "2031-02-03T00:00:00.000Z",
    });
  });

  test("that would change on the way are refused", async () => {
    await expect(client.Values.list({ tags: ["a,b"] })).rejects.toThrow("would split");
    await expect(client.Values.header({ token: "a\r\nb: c" })).rejects.toThrow(
      "header cannot carry",
    );
    await expect(client.Values.text({ q: "\ud800", cookie: "" })).rejects.toThrow("surrogate");
    await expect(client.Conditions.range({ body: [NaN] })).rejects.toThrow("holds NaN");
  });

  test("go into JSON, text and byte bodies", async () => {
    const pet = { name: "Rex", born: new Date(0), chip: 5n, toys: ["a"], weights: { a: 1 } };
    expect(await client.Values.add({ pet })).toEqual({
      ...pet,
      born: "1970-01-01T00:00:00.000Z",
      chip: "5",
    });
    expect(await client.Values.note({ text: "é" })).toEqual(["é"]);
    expect(await client.Values.note()).toEqual(["none"]);
    expect([...(await client.Values.bytes({ bytes: Uint8Array.of(0, 255) }))]).toEqual([0, 255]);
    expect(await client.Values.pair({ body: { city: "Bonn" } })).toBe("Bonn");
  });

  test("go over a socket with the global fetch, under a base path", async () => {
    const server = await serve(generated.createRouter({ basePath: "/api" }), {
      port: 0,
      host: "127.0.0.1",
    });
    onCleanUp(() => server.close());
    const { Values } = generated.createClient({ baseUrl: `http://127.0.0.1:${server.port}/api/` });
    const files = [new File(["one"], 'a"é.txt', { type: "text/plain" }), new Blob(["two"])];
    expect(await Values.upload({ meta: { city: "Bonn" }, title: "a\nb", files })).toEqual({
      meta: { city: "Bonn" },
      title: "a\nb",
      files: [
        ['a"é.txt', "text/plain", "one"],
        ["blob", "application/octet-stream", "two"],
      ],
    });
  });

  test("in headers beat the client's, and lose to the call's", async () => {
    const headers = () => Promise.resolve({ "x-token": "shared", "x-ids": "9" });
    const { Values } = generated.createClient({ baseUrl, fetch: router.fetch, headers });
    expect(await Values.header({ token: "own" })).toEqual({ token: "own", ids: [9] });
    expect(
      await Values.header({ token: "own", ids: [1, 2] }, { headers: { "X-Token": "call" } }),
    ).toEqual({ token: "call", ids: [1, 2] });
  });
});

test("a call meets its mapping's conditions, among several mappings on one path", async () => {
  const { Conditions } = client;
  expect(await Conditions.plain()).toEqual(["plain"]);
  expect(await Conditions.other()).toEqual(["PUT"]);
  expect(await Conditions.params()).toEqual(["dog", null]);
  expect(await Conditions.headers()).toEqual(["headers"]);
  expect(await Conditions.csv()).toBe("a,b");
  expect(await Conditions.vendor()).toEqual(["vendor"]);
  expect(await Conditions.xml()).toContain("<a>1</a>");
  expect(await Conditions.range({ body: [1] })).toEqual([1]);
  expect(await Conditions.text({ body: "a" })).toEqual(["a"]);
  expect(await Conditions.negated({ body: [2] })).toEqual([2]);
  await expect(Conditions.params({ kind: "cat" })).rejects.toThrow('"kind" must be "dog"');
  await expect(Conditions.params({ draft: "" })).rejects.toThrow('"draft" must not be sent');
});

test("a call avoids a sibling that outranks its handler, or is refused", async () => {
  const { Siblings } = client;
  const body = { city: "Bonn" };
  expect(await Siblings.any({ name: "y" })).toEqual(["any"]);
  expect(await Siblings.named()).toEqual(["named"]);
  expect(await Siblings.beta()).toEqual(["beta"]);
  expect(await Siblings.loose({ body })).toEqual(["loose", "Bonn"]);
  expect(await Siblings.json({ body })).toEqual(["json"]);
  expect(await Siblings.put({ id: "new" })).toEqual(["put"]);
  expect(await Siblings.form({ form: body })).toEqual(["form"]);
  await expect(Siblings.any({ name: "x" })).rejects.toThrow(
    'Siblings.any: "name" would send this call of /siblings/q to Siblings.named.',
  );
  await expect(Siblings.any({ beta: "1" })).rejects.toThrow("to Siblings.beta");
  await expect(Siblings.any({}, { headers: { "X-Beta": "" } })).rejects.toThrow("to Siblings.beta");
  await expect(Siblings.put({ id: "new", body })).rejects.toThrow("to Siblings.putNew");
  await expect(Siblings.form({ form: { ...body, zip: 1 } })).rejects.toThrow("to Siblings.zipped");
  expect(() => generated.urls.Siblings.any({ name: "x" })).toThrow("to Siblings.named");
  expect(generated.urls.Siblings.put({ id: "new" })).toBe("/siblings/k/new");
});

test("what is optional and not given is not sent", async () => {
  const { optional } = client.Siblings;
  expect(await optional()).toEqual([null, null]);
  expect(await optional({ body: { t: ["a", undefined] } })).toEqual([
    "application/json",
    { t: ["a"] },
  ]);
  await expect(optional({ body: { t: ["a", undefined, 1] } })).rejects.toThrow("missing item");
});

test("a form round-trips behind Express's extended parser", async () => {
  const server = express()
    .use(express.urlencoded({ extended: true }), toExpressMiddleware(router))
    .listen(0, "127.0.0.1");
  onCleanUp(() => server.close());
  await once(server, "listening");
  const { Values } = generated.createClient({
    baseUrl: `http://127.0.0.1:${server.address().port}`,
  });
  const filter = {
    tags: ["one, item"],
    address: { city: "Bonn" },
    items: [
      { sku: "a", qty: 2 },
      { sku: "b", qty: 3 },
    ],
    prices: { "a.b": 1, "it's": 2, 7: 3 },
    active: false,
    _id: "7",
  };
  expect(await Values.save({ filter })).toEqual(filter);
  expect(await Values.form({ filter })).toEqual(filter);
});

describe("answers", () => {
  test("arrive as values", async () => {
    const { Answers } = client;
    expect(await Answers.nothing()).toBeUndefined();
    expect(await Answers.maybe({ give: "data" })).toEqual({ city: "Bonn" });
    expect(await Answers.maybe({ give: "text" })).toBe("");
    expect(await Answers.maybe({ give: "none" })).toBeUndefined();
    expect(await Answers.nullable()).toBeNull();
    expect(await Answers.power()).toBe("on");
    expect(await Answers.side({ left: true })).toBe("left");
    expect(await Answers.side({ left: false })).toEqual({ city: "Bonn" });
    expect(await Answers.latin()).toBe("café");
    expect(await new Response(await Answers.stream()).text()).toBe("abc");
    expect((await Answers.raw()).status).toBe(202);
    expect(await (await Answers.self()).text()).toBe("self");
  });

  test("of an entity show their headers to onResponse", async () => {
    let location;
    const onResponse = (response: Response) => (location = response.headers.get("location"));
    expect(await client.Answers.entity({}, { onResponse })).toEqual({ city: "Bonn" });
    expect(location).toBe("/owners/1/pets/a%20b");
  });

  test("arrive an item at a time, until the loop is left", async () => {
    const items: unknown[] = [];
    for await (const item of await client.Answers.lines()) if (items.push(item) === 2) break;
    for await (const item of await client.Answers.events()) items.push(item);
    for await (const item of await client.Answers.words()) items.push(item);
    expect(items).toEqual([
      { city: "é\n", zip: 0 },
      { city: "é\n", zip: 1 },
      { data: { at: "1970-01-01T00:00:00.000Z" }, event: "tick", id: "1", retry: 5 },
      { data: "a\n b" },
      { data: "7" },
    ]);
    expect(generated.closed).toEqual(["lines"]);
  });

  test("with an error status are thrown as problems", async () => {
    const invalid = await client.Answers.int({ n: 1.5 }).catch((error) => error);
    expect(invalid).toBeInstanceOf(generated.ProblemError);
    expect(invalid).toMatchObject({
      status: 400,
      problem: { errors: [{ source: "query", path: "n" }] },
    });
    await expect(client.Answers.missing()).rejects.toThrow("404 Not Found: No such pet");

    const fetch = () => new Response("<h1>Down</h1>", { status: 502 });
    await expect(generated.createClient({ baseUrl, fetch }).Answers.raw()).rejects.toMatchObject({
      status: 502,
      problem: { type: "about:blank", title: "HTTP 502", status: 502 },
      body: "<h1>Down</h1>",
    });
  });

  test("are not asked for once the signal has fired", async () => {
    const signal = AbortSignal.abort(new Error("gone"));
    await expect(client.Answers.nothing({}, { signal })).rejects.toThrow("gone");
  });
});

test("URL builders serve links, and redirects from controllers that import them", async () => {
  const input = { ownerId: 1, id: "{a}", verbose: true };
  expect(generated.urls.Paths.find(input)).toBe("/owners/1/pets/%7Ba%7D?v=true");
  expect(generated.createUrls("/api/").Conditions.params()).toBe("/api/which?kind=dog&full=");

  const { fetch } = generated.createRouter({ basePath: "/api" });
  const { Pages } = generated.createClient({ baseUrl: `${baseUrl}/api`, fetch });
  const response = await Pages.old({ id: "{a}", theme: "dark" });
  expect(response.headers.get("location")).toBe("/api/owners/1/pets/%7Ba%7D");
});

describe("the module", () => {
  const CALLER = `
import { createClient, type Pet, ProblemError, type ServerEvent, urls } from "./client.gen.js";
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type Result<F extends (...args: never) => unknown> = Awaited<ReturnType<F>>;
const client = createClient({ baseUrl: "" });
export const results: [
  Same<Result<typeof client.Values.add>, Pet>,
  Same<Pick<Pet, "born" | "chip" | "toys" | "weights">, { born: string; chip: string; toys: string[]; weights: { [key: string]: number } }>,
  Same<Result<typeof client.Answers.power>, "on" | "off">,
  Same<Extract<Result<typeof client.Answers.side>, string>, "left">,
  Same<Result<typeof client.Answers.nothing>, void>,
  Same<Result<typeof client.Answers.entity>, { city: string; zip?: number }>,
  Same<Result<typeof client.Answers.events>, AsyncIterable<ServerEvent<{ at: string }>>>,
  Same<Result<typeof client.Answers.words>, AsyncIterable<ServerEvent<string>>>,
  Same<Result<typeof client.Answers.stream>, ReadableStream<Uint8Array>>,
  Same<Result<typeof client.Conditions.xml>, string>,
  Same<Result<typeof client.Pages.old>, Response>,
] extends true[] ? "as they arrive" : never = "as they arrive";
export const paths = (error: ProblemError): string[] | undefined => error.problem.errors?.map(({ path }) => path);
export const form: Promise<string> = client.Paths.new({ ownerId: 1 });
export const digits: string = urls.Paths.digits({ ownerId: 1, id: "7" });
export const zip: Promise<unknown> = client.Answers.entity().then((address) => address.zip);
`;
  const callerTsconfig = (options: object) => ({
    "tsconfig.json": {
      compilerOptions: { ...COMPILER_OPTIONS, ...options },
      files: ["src/caller.ts", "src/client.gen.ts"],
    },
  });

  test("imports nothing, carries JSDoc, and does not depend on its earlier self", async () => {
    const source = project.read("src/client.gen.ts");
    expect(source).not.toMatch(/^import\b|\bimport\(|\brequire\(/m);
    expect(source).toMatch(/@deprecated\s+\*\/\s+nick\?/);
    expect(source).toContain("/** What a search looks for. */");
    expect((await project.generate()).written).toEqual([]);
  });

  test("compiles with Node's types alone, and types results as they arrive", () => {
    project.write({ "src/caller.ts": CALLER, ...callerTsconfig({}) });
    expect(typeErrors(project, /client\.gen|caller/)).toEqual([]);
  });

  test("compiles with the DOM's alone, and breaks the callers of what was renamed", async () => {
    project.write({
      "src/app.ts": project
        .read("src/app.ts")
        .replace("zip?: Int", "code?: Int")
        .replace(
          '{id:\\\\d+}") digits(id: string) { return [id]',
          '{no:\\\\d+}") digits(no: string) { return [no]',
        ),
      "tsconfig.json": { compilerOptions: COMPILER_OPTIONS, include: ["src"] },
      "premap.config.json": CONFIG,
    });
    await project.generate();
    project.write(callerTsconfig({ target: "ES2020", lib: ["ES2020", "DOM"], types: [] }));
    expect(typeErrors(project, /client\.gen|caller/)).toEqual([
      expect.stringMatching(/caller.*'"as they arrive"' is not assignable/),
      expect.stringMatching(/caller.*'id' does not exist/),
      expect.stringMatching(/caller.*Property 'zip' does not exist/),
    ]);
  });
});
