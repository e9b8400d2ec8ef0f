// A workspace package that is really built by the compiler, and linked into node_modules.
import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { projectOf } from "../support/application.js";
import { connect } from "../support/clients.js";

const ts = createRequire(import.meta.url)("typescript");

const APP = `import { type Invite, SignUp } from "models";
@RestController export class Accounts {
  @PostMapping("/accounts") add(@RequestBody() body: SignUp) {
    return { admin: body.admin, plan: body.plan.name, isInstance: body instanceof SignUp };
  }
  @PostMapping("/invites") invite(@RequestBody() body: Invite) {}
}`;

function workspace(options: object, remove: string[] = []) {
  const compilerOptions = {
    ...{ module: "NodeNext", target: "ES2023", lib: ["ES5"], types: [], declaration: true },
    ...{ rootDir: "src", outDir: "dist", removeComments: true, ...options },
    paths: { "~/*": ["./src/*"] },
  };
  const project = projectOf(
    APP,
    {},
    {
      "models/package.json": { name: "models", type: "module", exports: "./dist/index.js" },
      "models/tsconfig.json": { compilerOptions, include: ["src"] },
      "models/src/index.ts": `export * from "./sign-up.js";
      export interface Invite { /** @format email */ to: string }`,
      "models/src/plan.ts": 'export class Plan { name = "free"; }',
      "models/src/sign-up.ts": `import { Plan } from "./plan.js";
      export class SignUp {
        /** @minLength 3 */ name!: string;
        readonly admin: boolean = false;
        plan: Plan = new Plan();
      }`,
    },
  );
  const config = ts.getParsedCommandLineOfConfigFile(
    project.path("models/tsconfig.json"),
    {},
    ts.sys,
  );
  ts.createProgram(config.fileNames, config.options).emit();
  for (const path of remove) rmSync(project.path(path), { recursive: true });
  mkdirSync(project.path("node_modules"));
  symlinkSync(project.path("models"), project.path("node_modules/models"), "junction");
  return project;
}

describe.each([
  ["its declaration maps", { declarationMap: true }, ["models/tsconfig.json"]],
  ["its tsconfig", {}, []],
])("a package whose source is found by %s", (_, options, remove) => {
  test("keeps its initial values and its tags, and is imported as it was built", async () => {
    const project = workspace(options, remove);
    expect((await project.generate()).diagnostics).toEqual([]);
    expect(project.read("src/router.gen.ts")).toContain('from "models"');
    expect(project.read("src/router.gen.ts")).toContain('from "../models/dist/plan.js"');

    const { createRouter } = await project.load("src/router.gen.ts");
    const send = await connect(createRouter(), "fetch");
    const made = await send("POST /accounts", { json: { name: "Ada", admin: true } });
    expect(made.json).toEqual({ admin: false, plan: "free", isInstance: true });
    expect((await send("POST /accounts", { json: { name: "A" } })).status).toBe(400);
    expect((await send("POST /invites", { json: { to: "nobody" } })).status).toBe(400);
  });
});

test("a package without its source gets a warning for each type that may have lost something", async () => {
  const { diagnostics } = await workspace({ declarationMap: true }, ["models/src"]).check();
  expect(diagnostics.map(({ severity, message }) => `${severity}: ${message}`)).toEqual([
    "warning: Any tags that Invite has in its source are not enforced",
    "warning: Only the declaration of the class Plan can be read",
    'warning: Only the declaration of the class SignUp can be read, so a request can set "admin"',
  ]);
});
