import { symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import type TypeScript from "typescript";
import { withImports } from "../support/application.js";
import { overFetch } from "../support/clients.js";
import { succeed } from "../support/processes.js";
import { COMPILER_OPTIONS, FROM_SOURCE, Project } from "../support/project.js";
import { typeErrors } from "../support/typecheck.js";

const ts = createRequire(import.meta.url)("typescript") as typeof TypeScript;
const hello = withImports(
  `@RestController() export class Hello { @GetMapping("/hi/{name}") hi(name: string) { return "hi " + name; } }`,
);
const tsconfig = (options: object, rest: object = {}) => ({
  compilerOptions: { ...COMPILER_OPTIONS, ...options },
  include: ["src"],
  ...rest,
});
const BUNDLER = { module: "ESNext", moduleResolution: "Bundler" };
const runtime = join(import.meta.dirname, "../../packages/runtime/src");
const NODE10 = {
  module: "CommonJS",
  moduleResolution: "Node10",
  ignoreDeprecations: "6.0",
  // This resolution ignores `exports`, and with it the condition that leads to the sources.
  ...(FROM_SOURCE && {
    paths: {
      "@premap/runtime": [`${runtime}/index.ts`],
      "@premap/runtime/*": [`${runtime}/entries/*.ts`],
    },
  }),
};

test.each([
  ["NodeNext", {}, "hello.ts", "", "./hello.js"],
  ["NodeNext and .mts", {}, "hello.mts", "", "./hello.mjs"],
  ["NodeNext and .cts", {}, "hello.cts", "", "./hello.cjs"],
  ["rewritten extensions", { rewriteRelativeImportExtensions: true }, "hello.ts", "", "./hello.ts"],
  ["a bundler", BUNDLER, "hello.ts", "", "./hello"],
  [
    "a bundler, where the project writes .js",
    BUNDLER,
    "hello.ts",
    'import "./hello.js";',
    "./hello.js",
  ],
  ["CommonJS", NODE10, "hello.ts", "", "./hello"],
])("imports fit %s", async (_, options, file, main, specifier) => {
  const project = new Project({
    "tsconfig.json": tsconfig(options),
    [`src/${file}`]: hello,
    "src/main.ts": main,
  });
  await project.generate();
  expect(project.read("src/router.gen.ts")).toContain(`import { Hello } from "${specifier}";`);
  expect(typeErrors(project, /\.gen\.ts$/, {})).toEqual([]);
});

test("generated files in a hidden folder have no say in import endings", async () => {
  const project = new Project({
    "tsconfig.json": tsconfig(BUNDLER, { include: ["src", ".next/types/**/*.ts"] }),
    "src/hello.ts": hello,
    "src/main.ts": 'import "./hello";',
    ".next/types/routes.ts": 'import "../../src/hello.js"; import "../../src/main.js";',
  });
  await project.generate();
  expect(project.read("src/router.gen.ts")).toContain('import { Hello } from "./hello";');
});

const NEXT = { ...BUNDLER, plugins: [{ name: "next" }] };

test.each([
  ["in Next.js, whatever else writes .js", NEXT, {}, 'import "./hello.js";', "./hello"],
  ["beside real JavaScript", BUNDLER, {}, 'import "./legacy.js";', "./hello"],
  [
    "beside assets",
    BUNDLER,
    {},
    'import "./a.scss"; import "./a.svg"; import "./hello.js";',
    "./hello.js",
  ],
  ["as the router is imported", BUNDLER, {}, 'import "./router.gen.js";', "./hello.js"],
  ["set to js", NEXT, { importEnding: "js" }, "", "./hello.js"],
  ["set to ts", BUNDLER, { importEnding: "ts" }, "", "./hello.ts"],
  [
    "set to none",
    BUNDLER,
    { routers: [{ importEnding: "none" }] },
    'import "./hello.js";',
    "./hello",
  ],
])("import endings %s", async (_, options, config, main, specifier) => {
  const project = new Project({
    "tsconfig.json": tsconfig({ ...options, allowJs: true }),
    "premap.config.json": { prettier: false, ...config },
    "src/hello.ts": hello,
    "src/legacy.js": "export {};",
    "src/main.ts": main,
  });
  await project.generate();
  expect(project.read("src/router.gen.ts")).toContain(`import { Hello } from "${specifier}";`);
});

test("a constant that calls itself is reported", async () => {
  const source = `const PATH: any = PATH();
    @RestController() export class C { @GetMapping(PATH) a() {} }`;
  const { diagnostics } = await new Project({ "src/c.ts": withImports(source) }).check();
  expect(diagnostics.map(({ code }) => code)).toEqual(["not-constant"]);
});

test.each([
  [
    "legacy",
    true,
    "@RequestHeader('X-Token') token: string, @RequestBody pet: Pet, @RequestParam n = 1",
  ],
  [
    "standard",
    false,
    "token: Token<'X-Token'>, pet: premap.RequestBody<Pet>, n: premap.RequestParam<number, { defaultValue: 1 }>",
  ],
])(
  "%s decorators work bare or called, compiled by tsc as CommonJS",
  async (_, experimentalDecorators, parameters) => {
    const options = { experimentalDecorators, target: "ES2022", module: "NodeNext" };
    const project = new Project({
      "package.json": { type: "commonjs" },
      "tsconfig.json": tsconfig(options),
      "src/app.ts": `import type * as premap from "@premap/runtime";\n${withImports(`
      type Token<Name extends string> = RequestHeader<string, Name>;
      interface Pet { name: string }
      @Service export class Store { readonly kind = "store"; }
      @ResponseStatus(409, "Taken") export class Taken extends Error {}
      @Controller @ResponseBody @RequestMapping
      export class C {
        @Autowired store!: Store;
        @PostMapping add(${parameters}) { return { token, pet, n, store: this.store.kind }; }
        @ExceptionHandler(Taken, RangeError) taken() { return "taken"; }
      }`)}`,
    });
    await project.generate();
    expect(typeErrors(project, /\.ts$/, {})).toEqual([]);
    for (const name of ["app", "router.gen"]) {
      const compilerOptions = {
        experimentalDecorators,
        target: ts.ScriptTarget.ES2022,
        module: ts.ModuleKind.CommonJS,
      };
      project.write({
        [`src/${name}.js`]: ts.transpileModule(project.read(`src/${name}.ts`), { compilerOptions })
          .outputText,
      });
    }
    const script = `require("./src/router.gen.js").createRouter()
    .fetch(new Request("http://localhost/", { method: "POST", headers: { "x-token": "t", "content-type": "application/json" }, body: '{"name":"Rex"}' }))
    .then((response) => response.text()).then(console.log)`;
    expect(
      JSON.parse(await succeed(process.execPath, ["-e", script], { cwd: project.folder })),
    ).toEqual({ token: "t", pet: { name: "Rex" }, n: 1, store: "store" });
  },
);

test("extends, paths, Windows separators, a BOM and CRLF", async () => {
  const windows = (text: string) => `\ufeff${text.replaceAll("\n", "\r\n")}`;
  const source = withImports(
    `import { PATH } from "@lib/paths";\n@RestController() export class C {\n@GetMapping(PATH) a() { return "a"; }\n}`,
  );
  const project = new Project({
    "config/base.json": windows(
      JSON.stringify(
        { compilerOptions: { ...COMPILER_OPTIONS, ...BUNDLER, paths: { "@lib/*": ["../lib/*"] } } },
        null,
        2,
      ),
    ),
    "tsconfig.json": windows(
      `{\n// A comment\n"extends": "./config/base.json",\n"include": ["src\\\\**\\\\*"],\n}`,
    ),
    "premap.config.json": windows(
      JSON.stringify(
        { controllers: ["src\\web\\**\\*.ts"], out: "src\\generated\\router.gen.ts" },
        null,
        2,
      ),
    ),
    "lib/paths.ts": windows(`export const PATH = "/a";\n`),
    "src/web/c.ts": windows(source),
  });
  await project.generate();
  expect(project.read("src/generated/router.gen.ts")).toContain('from "../web/c";');
  expect(project.read("src/generated/router.gen.ts")).toContain("// GET /a\n");

  project.write({ "src/web/c.ts": windows(source.replace("(PATH)", '("/{")')) });
  const [diagnostic] = (await project.check()).diagnostics;
  expect(diagnostic).toMatchObject({ file: "src/web/c.ts", line: 4 });
  expect(diagnostic!.text).not.toMatch(/\\r|\r/);
});

test("project references are read from source, built or not", async () => {
  const project = new Project({
    "tsconfig.json": { files: [], references: [{ path: "app" }, { path: "lib" }] },
    "premap.config.json": { out: "app/src/router.gen.ts" },
    "lib/tsconfig.json": tsconfig({ composite: true, rootDir: "src", outDir: "dist" }),
    "lib/src/base.ts": withImports(
      `export const PATH: string = "/lib"; export abstract class Base { @GetMapping("/up") up() { return "up"; } }`,
    ),
    "app/tsconfig.json": tsconfig(
      { composite: true, paths: { "~/*": ["./src/*"] } },
      { references: [{ path: "../lib" }] },
    ),
    "app/src/suffix.ts": `export type Suffix = string;`,
    "app/src/c.ts":
      withImports(`import { Base, PATH } from "../../lib/src/base.js"; import type { Suffix } from "~/suffix.js";
      @RestController() @RequestMapping(PATH) export class C extends Base { @GetMapping("/{s}") get(s: Suffix) { return s; } }`),
  });
  await project.generate();
  const fromSolution = project.read("app/src/router.gen.ts");
  const send = overFetch((await project.load("app/src/router.gen.ts")).createRouter());
  expect([(await send("/lib/up")).text, (await send("/lib/other")).text]).toEqual(["up", "other"]);

  await project.generate({ project: "app" });
  expect(project.read("app/src/router.gen.ts")).toBe(fromSolution);
});

test("output is the same wherever the project is, and whatever was generated before", async () => {
  const [one, other] = [
    new Project({ "src/hello.ts": hello }),
    new Project({
      "src/hello.ts": hello.replaceAll("\n", "\r\n"),
      "src/router.gen.ts": "not ( even TypeScript",
    }),
  ];
  await one.generate();
  await other.generate();
  expect(other.read("src/router.gen.ts")).toBe(one.read("src/router.gen.ts"));
  expect(one.read("src/router.gen.ts")).not.toMatch(/\.work|\beval\b|new Function/);
});

test.each([
  [
    "a global in a signature",
    "get(signal: AbortSignal) { return { aborted: signal.aborted }; }",
    {},
  ],
  [
    "a global in an inferred result",
    "get() { return { size: new TextEncoder().encode('a').length }; }",
    {},
  ],
  [
    "a global behind an import",
    "get(): import('./types.js').Parts { return { host: 'a' }; }",
    { "src/types.ts": "export type Parts = Pick<URL, 'host'>;" },
  ],
  [
    "a member of the request",
    "get(request: WebRequest) { return { size: request.query.size }; }",
    {},
  ],
  ["import.meta", "get() { return { size: import.meta.url.length }; }", {}],
  ["a member of globalThis", "get() { return { size: globalThis.process.pid }; }", {}],
])("%s is read with the platform's typings", async (_, handler, files) => {
  const source = withImports(`@RestController() export class C { @GetMapping() ${handler} }`);
  const project = new Project({ "src/c.ts": source, ...files });
  await project.generate();
  expect(project.read("src/router.gen.ts")).toMatch(/keys: \["\w+"\], write: \w+ \}/);
});

test("another project's classes are imported as they will be there at run time", async () => {
  const options = { composite: true, rootDir: "src", outDir: "dist" };
  const project = new Project({
    "tsconfig.json": { files: [], references: [{ path: "app" }, { path: "lib" }] },
    "premap.config.json": { out: "app/src/router.gen.ts" },
    "lib/package.json": { name: "lib", type: "module", exports: "./dist/index.js" },
    "lib/tsconfig.json": tsconfig(options),
    "lib/src/index.ts": `export { Base, Open } from "./all.js";`,
    "lib/src/all.ts":
      withImports(`@Service() export class Open { a = 1; } @Service() export class Inner { b = 1; }
      export abstract class Base { constructor(readonly open: Open, readonly inner: Inner) {} @GetMapping() get() {} }`),
    "node_modules/money/package.json": { name: "money", types: "index.d.ts" },
    "node_modules/money/index.d.ts":
      "declare class Money { static parse(text: string): Money; cents: number } export = Money;",
    "app/tsconfig.json": tsconfig(options, { references: [{ path: "../lib" }] }),
    "app/src/c.ts": withImports(`import { Base } from "lib"; import Money from "money";
      @RestController() export class C extends Base { @GetMapping("/pay") pay(amount: Money) {} }`),
  });
  symlinkSync(project.path("lib"), project.path("node_modules/lib"), "junction");
  for (const from of [{}, { project: "app" }]) {
    await project.generate(from);
    expect(
      project.read("app/src/router.gen.ts").match(/^import \{.*(Open|Inner|Money).*/gm),
    ).toEqual([
      'import { Open } from "lib";',
      'import { default as Money } from "money";',
      'import { Inner } from "../../lib/dist/all.js";',
    ]);
  }
});
