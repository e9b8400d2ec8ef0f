import { beforeAll, describe, expect, test } from "vitest";
import { diagnose } from "../support/application.js";
import { COMPILER_OPTIONS, Project } from "../support/project.js";
import { typeErrors } from "../support/typecheck.js";

const files = {
  "tsconfig.json": {
    compilerOptions: { ...COMPILER_OPTIONS, resolveJsonModule: true },
    include: ["src"],
  },
  "premap.config.json": {
    prettier: false,
    properties: { "api.base": "/v1", overridden: "/config" },
  },
  "node_modules/paths/package.json": {
    name: "paths",
    type: "module",
    types: "index.d.ts",
    main: "index.js",
  },
  "node_modules/paths/index.js": `export const ONE = "/package"; export const MANY = { deep: { list: ["/p1", "/p2"] } }; export const Area = { Shop: "/shop" };`,
  "node_modules/paths/index.d.ts": `
    export declare const ONE = "/package";
    export declare const MANY: { readonly deep: { readonly list: readonly ["/p1", "/p2"] } };
    export declare enum Area { Shop = "/shop" }`,
  "src/paths.json": { login: "/from-json" },
  "src/barrel.ts": `export { GetMapping as Read, RestController } from "@premap/runtime"; export * from "./paths.js";`,
  "src/other-library.ts": `export const Controller = () => (_: unknown) => {}; export const GetMapping = (_: string) => (..._args: unknown[]) => {};`,
  "src/paths.ts": `
    import { GetMapping, MediaType } from "@premap/runtime";
    export const BASE = "/base";
    export enum Page { Home = "/home", Next = Home + "/next" }
    export const ROUTES = { pets: { list: BASE + "/pets" }, started: Date.now() } as const;
    export const LIST = ["/l1", "/l2"] as const;
    export const JSON_ONLY = Object.freeze({ produces: MediaType.APPLICATION_JSON_VALUE });
    export const { first, rest: [second] } = { first: "/first", rest: ["/second"] };
    export class Statics { static readonly PATH = "/static"; }
    export namespace Nested { export const PATH = "/nested"; }
    export const JsonGet = GetMapping({ ...JSON_ONLY, path: "/configured" });
    export default "/default";`,
  "src/app.ts": `
    import * as premap from "@premap/runtime";
    import { GetMapping as Get } from "@premap/runtime";
    import { Area, MANY, ONE } from "paths";
    import * as barrel from "./barrel.js";
    import { BASE, first, JSON_ONLY, JsonGet, LIST, Nested, Page, Read, RestController, ROUTES, second, Statics } from "./barrel.js";
    import * as other from "./other-library.js";
    import fallback from "./paths.js";
    import json from "./paths.json" with { type: "json" };
    const path = "/shorthand";
    const Alias = Get;
    const VERSION = 1;

    @RestController
    export class C {
      @Get("/renamed") renamed() {}
      @premap.GetMapping("/namespace") namespace() {}
      @Read("/barrel") barrel() {}
      @barrel.Read(barrel.BASE + "/both") both() {}
      @Alias("/alias") alias() {}
      @Get bare() {}
      @Get(\`\${BASE}/v\${VERSION + 1}\`) template() {}
      @Get(Page.Next) member() {}
      @Get(ROUTES.pets["list"]) object() {}
      @Get([...LIST, "/l3"]) spread() {}
      @Get({ path, ...JSON_ONLY }) shorthand() {}
      @Get([first, second]) destructured() {}
      @Get([Statics.PATH, Nested.PATH, fallback, json.login]) elsewhere() {}
      @Get([ONE, ...MANY.deep.list, Area.Shop]) packaged() {}
      @Get(VERSION === 1 ? "/then" : "/else") conditional() {}
      @Get(String.raw\`/raw/{n:\\d+}\`) raw() {}
      @Get(["\${api.base}/filled", "\${missing:/fallback}/filled", "\${overridden}"]) placeholders() {}
      @JsonGet configured() {}
      @other.GetMapping("/foreign") foreign() {}
    }

    @other.Controller()
    export class Foreign { @other.GetMapping("/foreign-class") get() {} }`,
};

describe("constant expressions", () => {
  const project = new Project(files);
  let router;
  beforeAll(async () => {
    expect((await project.generate({ properties: { overridden: "/flag" } })).diagnostics).toEqual(
      [],
    );
    router = (await project.load("src/router.gen.ts")).createRouter();
  });

  test.each(
    Object.entries({
      renamed: "/renamed",
      namespace: "/namespace",
      barrel: "/barrel",
      both: "/base/both",
      alias: "/alias",
      bare: "/",
      template: "/base/v2",
      member: "/home/next",
      object: "/base/pets",
      spread: "/l1 /l2 /l3",
      shorthand: "/shorthand",
      destructured: "/first /second",
      elsewhere: "/static /nested /default /from-json",
      packaged: "/package /p1 /p2 /shop",
      conditional: "/then",
      raw: "/raw/12",
      placeholders: "/v1/filled /fallback/filled /flag",
      configured: "/configured",
    }),
  )("%s", (method, targets) => {
    for (const target of targets.split(" "))
      expect(router.match("GET", target)?.handler).toBe(`C.${method}`);
  });

  test("spread attributes count", () => {
    for (const target of ["/configured", "/shorthand"])
      expect(router.match("GET", target, { accept: "text/html" })).toBeUndefined();
  });

  test("another library's decorators are ignored", () => {
    for (const target of ["/foreign", "/foreign-class"])
      expect(router.match("GET", target)).toBeUndefined();
  });

  test("the decorators' own types accept all of it", () => {
    expect(typeErrors(project, /\.ts$/, {})).toEqual([]);
  });
});

test.each([
  ["a call", `const p = () => "/a";`, `@GetMapping(p())`],
  ["a variable", `let p = "/a";`, `@GetMapping(p)`],
  ["a member of a variable", `let p = { a: "/a" } as const;`, `@GetMapping(p.a)`],
  ["the environment", ``, `@GetMapping(process.env.P!)`],
  [
    "a constant made from the environment",
    `const p = "/" + process.env.P;`,
    `@GetMapping({ path: [p] })`,
  ],
  ["a mutable static", `class S { static p = "/a" }`, `@GetMapping(S.p)`],
  ["an unknown name", ``, `@GetMapping(nowhere)`],
  ["a circle", `const a: string = b; const b: string = a;`, `@GetMapping(a)`],
  ["a declared string", `declare const p: string;`, `@GetMapping(p)`],
  ["a spread of something unknown", `declare const o: { path: string };`, `@GetMapping({ ...o })`],
  [
    "a member that a spread may replace",
    `declare const o: object; const p = { a: "/a", ...o };`,
    `@GetMapping(p.a)`,
  ],
  [
    "a function that wraps a decorator and calls a method",
    `const Get = (path: string) => GetMapping(path.trim());`,
    `@Get("/a")`,
  ],
  [
    "a configured decorator with an unknown argument",
    `const Get = GetMapping(process.cwd());`,
    `@Get`,
  ],
  ["a configured decorator that is called again", `const Get = GetMapping("/a");`, `@Get()`],
])("%s is refused at the decorator", async (_, before, decorator) => {
  const found = await diagnose(
    `${before}\n@RestController() export class C {\n${decorator} a() {} }`,
  );
  expect(found.map(({ code, line }) => [code, line])).toEqual([["not-constant", 4]]);
});
