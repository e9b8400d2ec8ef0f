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
  expect(found.map(({ code, severity, line }) => [code, severity, line])).toEqual(
    uses.map((_, index) => ["not-constant", "error", index + 4]),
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
