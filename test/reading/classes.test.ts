import { expect, test } from "vitest";
import { compileApplication, diagnose, withImports } from "../support/application.js";
import { overFetch } from "../support/clients.js";
import { Project } from "../support/project.js";
import { typeErrors } from "../support/typecheck.js";

test("handlers, mappings and parameter markers are inherited", async () => {
  const { start, project, diagnostics } = await compileApplication(`
    interface Pet { id: Int; name: string }
    @RequestMapping("/base")
    abstract class Crud<T, Id = Int> {
      @PostMapping() @ResponseStatus(201) add(@RequestBody() item: T): T { return item; }
      @GetMapping("/{id}") find(@PathVariable() id: Id): string { return "base " + typeof id; }
      @DeleteMapping("/{id}") remove(@PathVariable() id: Id): string { return "base " + id; }
      @GetMapping("/old") moved(): string { return "base"; }
    }
    abstract class Middle<T> extends Crud<T> {}
    @RestController() @RequestMapping("/pets")
    export class Pets extends Middle<Pet> {
      override remove(_key: Int): string { return "override " + _key; }
      @GetMapping("/new") override moved(): string { return "moved"; }
    }
    @RestController()
    export class Tags extends Crud<{ tag: string }, string> {}

    const withHealth = <B extends new (...args: any[]) => object>(Base: B) => {
      class Health extends Base { @GetMapping("/health") health(): string { return "up"; } }
      return Health;
    };
    @RestController() export class Mixed extends withHealth(class {}) {}`);
  const { send, router } = await start();

  expect(diagnostics).toEqual([]);
  expect(await send("POST /pets", { json: { id: 1, name: "Rex", extra: 1 } })).toMatchObject({
    status: 201,
    text: '{"id":1,"name":"Rex"}',
  });
  expect((await send("POST /pets", { json: { tag: "a" } })).status).toBe(400);
  expect((await send("POST /base", { json: { tag: "a" } })).status).toBe(201);
  expect((await send("/pets/1")).text).toBe("base number");
  expect((await send("/base/1")).text).toBe("base string");
  expect((await send("DELETE /pets/7")).text).toBe("override 7");
  expect((await send("/pets/new")).text).toBe("moved");
  expect(router.match("GET", "/pets/old")?.handler).toBe("Pets.find");
  expect((await send("/health")).text).toBe("up");
  expect(typeErrors(project)).toEqual([]);
});

test("default exports, renamed exports, namespaces and namesakes", async () => {
  const controller = (head: string, path: string, tail = "") =>
    withImports(`${head} { @GetMapping("${path}") get() { return "${path}"; } } ${tail}`);
  const project = new Project({
    "src/pet-controller.ts": controller("@RestController() export default class", "/anonymous"),
    "src/named.ts": controller("@RestController() class Named", "/named", "export default Named;"),
    "src/renamed.ts": controller(
      "@RestController() class Inner",
      "/renamed",
      "export { Inner as Outer };",
    ),
    "src/spaced.ts": controller(
      "export namespace Admin { @RestController() export class Spaced",
      "/spaced",
      "}",
    ),
    "src/a/users.ts": controller("@RestController() export class Users", "/a"),
    "src/b/users.ts": controller('@RestController("Admin Users") export class Users', "/b"),
    // Each of these is also a name that the generated module needs for itself.
    "src/map.ts": controller("@RestController() export class Map", "/map"),
    "src/router.ts": controller("@RestController() export class Router", "/router"),
    "src/options.ts": controller("@RestController() export class Options", "/options"),
    "src/c.ts": controller("@RestController() export class C", "/c"),
  });
  await project.generate();
  const router = (await project.load("src/router.gen.ts")).createRouter();

  const names = {
    anonymous: "PetController",
    named: "Named",
    renamed: "Inner",
    spaced: "Spaced",
    a: "Users",
    b: "Admin Users",
    map: "Map",
    router: "Router",
    options: "Options",
    c: "C",
  };
  for (const [path, name] of Object.entries(names)) {
    expect(router.match("GET", `/${path}`).handler).toBe(`${name}.get`);
    expect((await overFetch(router)(`/${path}`)).text).toBe(`/${path}`);
  }
  expect(typeErrors(project)).toEqual([]);
});

test("users' text stays text in the generated source", async () => {
  const name = 'a"b\\`${1}*/\u2028';
  const { start, project } = await compileApplication(
    `@RestController(${JSON.stringify(name)}) export class C {
      @GetMapping({ path: ${JSON.stringify('/"`*/x\u2028')}, params: "a=\\n// premap-held-back-0." })
      ${JSON.stringify(name)}() { return "fine"; }
    }`,
    { prettier: true },
  );
  const { send, router } = await start();
  const target = "/%22%60/x%E2%80%A8?a=%0A//%20premap-held-back-0.";
  expect(router.match("GET", target)?.handler).toBe(`${name}.${name}`);
  expect((await send(target)).text).toBe("fine");
  expect(typeErrors(project)).toEqual([]);
});

test("all errors come in one run, each with its place and a fix", async () => {
  const found = await diagnose(
    `@RestController() class Hidden {
      @GetMapping("/a/{") pattern() {}
      @GetMapping({ path: "/b", produces: "json" }) media() {}
      @GetMapping("/c/{id}") variable(@PathVariable("di") id: string) {}
      @GetMapping("/d") private secret() {}
      @GetMapping("/e") static shared() {}
      @GetMapping("/f") arrow = () => {};
      @GetMapping("/g") get accessor() { return 1; }
      @GetMapping({ paht: "/h" }) misspelt() {}
      @GetMapping("/i") @PostMapping("/i") twice() {}
      @ResponseStatus(1000) @GetMapping("/j") status() {}
    }`,
    {},
    { "src/broken.ts": "export const a = (;" },
  );
  expect(found.map(({ file, line }) => `${file}:${line}`)).toEqual([
    ...[2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12].map((line) => `src/app.ts:${line}`),
    "src/broken.ts:1",
  ]);
  for (const { severity, text, fixes } of found) {
    expect(severity).toBe("error");
    expect(text).toMatch(/\| +\^+/);
    expect(fixes).not.toEqual([]);
  }
});

test("a controller inside a function is not skipped", async () => {
  const found = await diagnose(
    `export function make() { @RestController() class Local { @GetMapping() a() {} } return Local; }`,
  );
  expect(found.map(({ code }) => code)).toEqual(["not-exported"]);
});

test("a stale router fails tsc", async () => {
  const source = (type: string, name: string) =>
    withImports(
      `@RestController() export class C { @GetMapping("/{id}") ${name}(@PathVariable() id: ${type}) { return { id }; } }`,
    );
  const project = new Project({ "src/app.ts": source("number", "find") });
  await project.generate();
  expect(typeErrors(project)).toEqual([]);
  for (const changed of [source("string", "find"), source("number", "renamed")]) {
    project.write({ "src/app.ts": changed });
    expect(typeErrors(project)).not.toEqual([]);
  }
});

test("a type marker is honoured wherever it speaks of the parameter, and refused elsewhere", async () => {
  const forms = [
    "Token[]",
    "ReadonlyArray<Token>",
    "Readonly<Token>",
    "NonNullable<Token | undefined>",
    'Headers["token"]',
    "Token & { brand?: never }",
  ];
  const types = 'type Token = RequestHeader<string, "X-A">; interface Headers { token: Token }';
  const { start } = await compileApplication(`${types}
    abstract class Base<T> { @GetMapping("/${forms.length}") inherited(a: T) { return String(a); } }
    abstract class Middle<U> extends Base<U> {}
    @RestController() export class C extends Middle<Token> {
      ${forms.map((form, at) => `@GetMapping("/${at}") m${at}(a: ${form}) { return String(a); }`).join("\n")}
    }`);
  const { send } = await start();
  for (let at = 0; at <= forms.length; at++)
    expect([at, (await send(`/${at}?a=query`, { headers: { "x-a": "header" } })).text]).toEqual([
      at,
      "header",
    ]);

  const found = await diagnose(`${types} type Either<T> = T extends string ? Token : never;
    @Controller() export class C {
      @GetMapping("/a") a(a: Either<string>) {}
      @GetMapping("/b") b(@ModelAttribute("form") b: { token: Token }) {}
    }`);
  expect(found.map(({ code, line }) => [code, line])).toEqual([
    ["misplaced-decorator", 4],
    ["misplaced-decorator", 5],
  ]);
});
