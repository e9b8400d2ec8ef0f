import { describe, expect, test } from "vitest";
import { compileApplication, diagnose, withImports } from "../support/application.js";
import { COMPILER_OPTIONS } from "../support/project.js";
import { typeErrors } from "../support/typecheck.js";

const wrappers = withImports(`
  export const Api = (name: string, version = 1) =>
    applyDecorators(RestController, RequestMapping(\`/v\${version}/\${name}\`));
  export function Declared(path: string) {
    const full = prefixed(path);
    return GetMapping({ path: full });
  }
  const prefixed = (path: string) => "/p" + path;
  export const Created = applyDecorators(ResponseStatus(201), ResponseBody);
  export const Rest = (first: string, ...more: string[]) => GetMapping([first, ...more]);
  export function Options({ path, status = 202, ...rest }: { path: string; status?: number; params?: string }) {
    if (status > 299) throw new Error("Not a success");
    return applyDecorators(GetMapping({ path, ...rest }), ResponseStatus(status));
  }
  export const Optional = (options?: { path?: string }) => GetMapping(options?.path ?? "/fallback");
  export const Curried = (base: string) => (path: string) => Declared(base + path);
  export const Shop = Curried("/shop");
  export const With = (...more: ReturnType<typeof ResponseStatus>[]) => applyDecorators(Shop("/with"), ...more);
  export const Group = { get(path: string) { return GetMapping(path); }, Rest };
  export class Statics { static get(path: string) { return GetMapping(path); } }
  export default (path: string) => applyDecorators(Rest(path), Created);`);

const application = `
  import Default from "./wrappers.js";
  import { Api, Declared, Group, Optional, Options, Renamed, Shop, Statics, With } from "./barrel.js";
  export const applied: string[] = [];
  const Noted = (note: string) => (..._args: unknown[]) => void applied.push(note);
  const Mixed = (path: string) => applyDecorators(Noted("upper"), GetMapping(path), Noted(path));
  @Api("pets") export class Pets {
    @applyDecorators(Noted("field")) field = 7;
    @Declared("/declared") declared() { return "declared"; }
    @Renamed("/r1", "/r2", "/r3") rest() { return "rest"; }
    @Options({ path: "/options", params: "a" }) options() { return "options"; }
    @Optional() optional() { return "optional"; }
    @Shop("/cart") curried() { return "curried"; }
    @With(ResponseStatus(203)) with() { return "with"; }
    @Group.get("/member") member() { return "member"; }
    @Group.Rest("/shorthand") shorthand() { return "shorthand"; }
    @Statics.get("/static") fromClass() { return "static"; }
    @Default("/default") fromDefault() { return "default"; }
    @Mixed("/mixed") mixed() { return "mixed " + this.field; }
    PARAMETER
  }`;

const parameters = {
  legacy: `@GetMapping("/token") token(@Header("Token") value: string) { return value; }`,
  standard: `@GetMapping("/token") token(value: RequestHeader<string, "X-Token">) { return value; }`,
};

describe.each(["legacy", "standard"] as const)("with %s decorators", (kind) => {
  test("a function that returns decorators stands for them", async () => {
    const compilerOptions = { ...COMPILER_OPTIONS, experimentalDecorators: kind === "legacy" };
    const { start, diagnostics, project, exports } = await compileApplication(
      `export const Header = (name: string) => RequestHeader("X-" + name);
       ${application.replace("PARAMETER", parameters[kind])}`,
      {},
      {
        "tsconfig.json": { compilerOptions, include: ["src"] },
        "src/wrappers.ts": wrappers,
        "src/barrel.ts": `export * from "./wrappers.js"; export { Rest as Renamed } from "./wrappers.js";`,
      },
    );
    expect(diagnostics).toEqual([]);
    expect(typeErrors(project, /src\/(app|wrappers|router\.gen)\.ts$/, {})).toEqual([]);
    expect(exports.applied.filter((note) => note !== "field")).toEqual(["/mixed", "upper"]);

    const { router } = await start();
    const expected = {
      "/p/declared": "200 declared",
      "/r3": "200 rest",
      "/options?a": "202 options",
      "/fallback": "200 optional",
      "/p/shop/cart": "200 curried",
      "/p/shop/with": "203 with",
      "/member": "200 member",
      "/shorthand": "200 shorthand",
      "/static": "200 static",
      "/default": "201 default",
      "/mixed": "200 mixed 7",
      "/token": "200 secret",
    };
    for (const [path, answer] of Object.entries(expected)) {
      const headers = { "X-Token": "secret" };
      const response = await router.fetch(
        new Request(`http://localhost/v1/pets${path}`, { headers }),
      );
      expect(`${response.status} ${await response.text()}`).toBe(answer);
    }
  });
});

test("whatever cannot be evaluated is reported at the decorator", async () => {
  const refused = {
    Environment: `() => (process.env["OPEN"] ? applyDecorators() : ResponseStatus(201))`,
    Loop: `() => { for (const status of [201]) return ResponseStatus(status); }`,
    Pushed: `() => { const all = [ResponseBody()]; all.push(ResponseStatus(201)); return applyDecorators(...all); }`,
    Mapped: `() => applyDecorators(...[201].map((status) => ResponseStatus(status)))`,
    ByHand: `(): MethodDecorator => (target, key) => { ResponseStatus(201)(target, key); }`,
    Indirect: `(): any => (target: object) => helper(target)`,
    Nested: `() => applyDecorators(ResponseBody, ByHand())`,
    Uncalled: `() => applyDecorators(helper)`,
    Endless: `(): any => applyDecorators(Endless(), Endless())`,
    Missing: `() => applyDecorators(Nowhere())`,
    Compiled: `() => applyDecorators(Typed())`,
    Grown: `() => applyDecorators(...grown)`,
    Switched: `() => (flags.on ? ResponseStatus(201) : applyDecorators())`,
    Changeable: `() => later()`,
  };
  const uses = [
    ...Object.keys(refused).map((name) => `@${name}()`),
    "@Typed()",
    "@helper",
    "@Loop",
  ];
  const found = await diagnose(
    `import { Typed } from "auth";
    @RestController() export class C {
${uses.map((use, index) => `${use} @GetMapping("/${index}") m${index}() {}`).join("\n")}
      @Foreign(() => C) @GetMapping("/foreign") foreign() {}
    }
    function Foreign(_: unknown) { return (..._args: unknown[]) => { for (;;) break; }; }
    function helper(target: object) { ResponseStatus(201)(target); }
    const grown = [ResponseBody()], flags = { on: false };
    grown.push(ResponseStatus(201));
    flags.on = true;
    let later: any;
    later = () => ResponseStatus(201);
    ${Object.entries(refused)
      .map(([name, source]) => `const ${name} = ${source};`)
      .join("\n")}`,
    {},
    {
      "node_modules/auth/package.json": { name: "auth", type: "module", types: "index.d.ts" },
      "node_modules/auth/index.d.ts": `export declare const Typed: () => import("@premap/runtime").Decorator;`,
    },
  );
  // Release 0.1.0 built these, because their types do not show them to be premap's.
  const ignored = ["@Loop()", "@ByHand()", "@Indirect()", "@Changeable()", "@helper", "@Loop"];
  expect(found.map(({ code, severity, line }) => [code, severity, line])).toEqual(
    uses.map((use, index) => [
      "not-constant",
      ignored.includes(use) ? "warning" : "error",
      index + 4,
    ]),
  );
});

test("a compiled package's decorators are warned of, although its types hide them", async () => {
  const found = await diagnose(
    `import { Base, Role } from "auth";
    const Admin = () => applyDecorators(ResponseBody, Role("admin"));
    @RestController() export class C extends Base {
      @Role("admin") @GetMapping("/a") a() {}
      @Admin() @GetMapping("/b") b() {}
    }`,
    {},
    {
      "node_modules/auth/package.json": { name: "auth", type: "module", types: "index.d.ts" },
      "node_modules/auth/index.d.ts": `export declare function Role(role: string): MethodDecorator;
        export declare class Base {}`,
      "node_modules/auth/index.js": `import { UseInterceptors } from "@premap/runtime";`,
    },
  );
  expect(found.map(({ code, line }) => [code, line])).toEqual(
    [4, 5, 6].map((line) => ["compiled-decorator", line]),
  );
});

test("a hand-written decorator is an error only if a guard, a resolver or a hook would be lost", async () => {
  const byHand = (inner: string) =>
    `(): any => (target: any, key: any) => { ${inner}(target, key); }`;
  const lost = await diagnose(`@RestController() export class C {
      @Guarded() @GetMapping("/a") a() {}
      @GetMapping("/b") b(@User() user: string) {}
      @OnStart() start() {}
    }
    const Guarded = ${byHand("UseInterceptors(C)")}, User = ${byHand("ResolvedBy(C)")}, OnStart = ${byHand("PostConstruct()")};`);
  expect(lost.map(({ code, severity, line }) => [code, severity, line])).toEqual(
    [3, 4, 5].map((line) => ["not-constant", "error", line]),
  );

  const { diagnostics, start } = await compileApplication(`
    const Created = ${byHand("ResponseStatus(201)")}, Api = ${byHand("RestController()")};
    @RestController() export class C { @Created() @GetMapping("/a") a() { return "a"; } }
    @Api() export class Unmarked { @GetMapping("/b") b() { return "b"; } }`);
  expect(diagnostics.filter(({ code }) => code === "not-constant")).toHaveLength(2);
  const { send } = await start();
  expect([(await send("/a")).status, (await send("/b")).status]).toEqual([200, 404]);
});

test("a list of guards is refused if anything in the project changes it", async () => {
  const changed = {
    aliased: `const other = lists.aliased; other.push(G);`,
    renamed: `import { renamed as mine } from "./lists.js"; mine.push(G);`,
    passed: `function add(list: unknown[]) { list.push(G); } add(lists.passed);`,
    returned: `const get = () => lists.returned; get().push(G);`,
    held: `const { inner } = { inner: lists.held }; inner[1] = G;`,
    looped: `for (const list of [lists.looped]) list.unshift(G);`,
    assigned: `let later: unknown[]; later = lists.assigned as unknown[]; Object.assign(later, [G, G]);`,
  };
  const uses = [
    ...Object.keys(changed).map((name) => `@UseInterceptors(...lists.${name})`),
    "@UseInterceptors(...lists.Statics.ALL)",
    "@UseInterceptors(...lists.mixed.guards)",
    "@applyDecorators(...lists.decorators)",
  ];
  const found = await diagnose(
    `import * as lists from "./lists.js";
    @RestController() export class C {
${uses.map((use, index) => `${use} @GetMapping("/${index}") m${index}() {}`).join("\n")}
      @UseInterceptors(...lists.copied) @GetMapping("/copied") copied() {}
    }`,
    {},
    {
      "src/lists.ts": withImports(`@Component() export class G { preHandle() {} }
        ${[...Object.keys(changed), "copied"].map((name) => `export const ${name} = [G];`).join("\n")}
        export class Statics { static readonly ALL = [G]; }
        export const mixed = { guards: [G], run() {} };
        export const decorators: any[] = [];`),
      "src/third.ts":
        withImports(`import * as lists from "./lists.js"; import { G } from "./lists.js";
        ${Object.values(changed).join("\n")}
        lists.Statics.ALL.push(G);
        lists.mixed.guards = [G, G];
        lists.decorators.push(UseInterceptors(G));
        const copy = [...lists.copied], holder = { list: lists.copied, count: 0 };
        copy.push(G); holder.count++; lists.copied.slice().sort(); console.log(lists.copied);`),
    },
  );
  expect(found.map(({ code, severity, line }) => [code, severity, line])).toEqual(
    uses.map((_, index) => ["not-constant", "error", index + 4]),
  );
});

test("a compiled wrapper is warned of if it is given a guard, or has premap behind it", async () => {
  const packaged = (name: string, manifest: object) => ({
    [`node_modules/${name}/package.json`]: {
      name,
      type: "module",
      types: "index.d.ts",
      ...manifest,
    },
    [`node_modules/${name}/index.d.ts`]: `export declare function Wrap(given?: unknown): MethodDecorator;`,
  });
  const found = await diagnose(
    `import type { Guard } from "@premap/runtime";
    import * as plain from "plain"; import * as bundled from "bundled"; import * as outer from "outer";
    @RestController() export class C {
      @plain.Wrap(G) @GetMapping("/a") a() {}
      @Admin() @GetMapping("/b") b() {}
      @bundled.Wrap() @GetMapping("/c") c() {}
      @outer.Wrap() @GetMapping("/d") d() {}
      @plain.Wrap(C) @GetMapping("/e") e() {}
    }
    @Component() export class G implements Guard { preHandle() {} }
    const Admin = () => plain.Wrap([G]);`,
    {},
    {
      ...packaged("plain", {}),
      ...packaged("bundled", { devDependencies: { "@premap/runtime": "*" } }),
      ...packaged("outer", { dependencies: { inner: "*" } }),
      ...packaged("inner", { peerDependencies: { "@premap/runtime": "*" } }),
    },
  );
  expect(found.map(({ code, line }) => [code, line])).toEqual(
    [5, 6, 7, 8].map((line) => ["compiled-decorator", line]),
  );
});
