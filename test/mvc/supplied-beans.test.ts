import { pino } from "pino";
import { beforeAll, expect, test } from "vitest";
import { type CompiledApplication, compileApplication, diagnose } from "../support/application.js";
import { typeErrors } from "../support/typecheck.js";

let app: CompiledApplication;
beforeAll(async () => {
  app = await compileApplication(`
    import { z } from "zod";
    import type { Logger } from "pino";
    import { drizzle } from "drizzle-orm/sqlite-proxy";
    const schema = z.object({ port: z.number() }), limits = z.object({ most: z.number() }).readonly();
    export type Config = z.infer<typeof schema>;
    type Limits = z.infer<typeof limits>;
    export const connect = () => drizzle(async () => ({ rows: [[7]] }));
    export type Db = ReturnType<typeof connect>;
    export const flags = { beta: true };
    export type Flags = typeof flags;

    @Service() export class Settings { constructor(readonly config: Config, readonly limits: Limits) {} }
    @Service() export class Banner { constructor(readonly config: Readonly<Config>, readonly flags: Flags | undefined) {} }
    @Repository() export class Pets { constructor(readonly db: Db, readonly log: Logger) {} }
    @RestController() export class C {
      constructor(readonly settings: Settings, readonly banner: Banner, readonly pets: Pets) {}
      @GetMapping("/") async get() {
        const { settings, banner, pets } = this;
        const rows = await pets.db.values<[number]>("select 7");
        return [settings.config.port, settings.limits.most, banner.config.port, banner.flags?.beta, rows[0]?.[0], pets.log.level];
      }
    }`);
});

test("configurations and libraries' values are passed under the names that were written", async () => {
  const beans = {
    Config: { port: 80 },
    Limits: { most: 3 },
    Flags: { beta: true },
    Db: app.exports.connect(),
    Logger: pino({ level: "warn" }),
  };
  const { send } = await app.start("fetch", { beans });
  expect((await send("/")).json).toEqual([80, 3, 80, true, 7, "warn"]);
  expect(app.diagnostics).toEqual([]);
  expect(() => app.exports.createRouter({ beans: { ...beans, Config: undefined } })).toThrow(
    "createRouter needs the bean Config",
  );
  expect(app.project.read("src/router.gen.ts")).toContain("/** Settings takes it as `config`. */");
});

test("the classes that take them, and the names of the types behind the aliases, do as well", async () => {
  const beans = {
    Settings: new app.exports.Settings({ port: 1 }, { most: 2 }),
    Banner: new app.exports.Banner({ port: 3 }),
    SqliteRemoteDatabase: app.exports.connect(),
    Logger: pino(),
  };
  const { send } = await app.start("fetch", { beans });
  expect((await send("/")).json).toEqual([1, 2, 3, null, 7, "info"]);
});

test("both ways are typed", () => {
  app.project.write({
    "src/use.ts": `import { pino } from "pino"; import { Banner, connect, Settings } from "./app.js";
      import { type Beans, type BeansByAlias, createRouter } from "./router.gen.js";
      const Config = { port: 1 }, Limits = { most: 1 }, Db = connect(), Logger = pino();
      export const port: number = createRouter({ beans: { Config, Limits, Db, Logger } }).beans.Config.port;
      const beans: Beans = { Settings: new Settings(Config, Limits), Banner: new Banner(Config, undefined), SqliteRemoteDatabase: Db, Logger };
      createRouter({ beans });
      interface More extends Beans { readonly extra: number }
      export const extended = (more: More) => [createRouter({ beans: more }), more.Settings.config.port];
      const values: BeansByAlias = { Config, Limits, Db, Logger };
      export const settings: Settings = createRouter({ beans: values }).beans.Settings;
      // @ts-expect-error Config is missing.
      createRouter({ beans: { Limits, Db, Logger } });
      // @ts-expect-error The port is a number.
      createRouter({ beans: { Config: { port: "1" }, Limits, Db, Logger } });`,
  });
  expect(typeErrors(app.project, /(use|gen)\.ts$/)).toEqual([]);
});

test("the compiler names what was left out, and does not ask for resolve", () => {
  app.project.write({
    "src/forgot.ts": `import { createRouter } from "./router.gen.js"; createRouter({ basePath: "/a" });`,
  });
  expect(typeErrors(app.project, /forgot\.ts$/)).toEqual([
    expect.stringContaining("Property 'beans' is missing"),
  ]);
});

test("an object whose type has no name is warned of, unless a qualifier names it", async () => {
  const diagnostics = await diagnose(`
    type Config = { db: { url: string } };
    @Service() export class A { constructor(db: Config["db"]) {} }
    @Service() export class B { constructor(db: Qualifier<Config["db"], "db">) {} }
    @RestController() export class C { constructor(a: A, b: B) {} @GetMapping("/") get() {} }`);
  expect(diagnostics.map(({ severity, message }) => [severity, message])).toEqual([
    ["warning", "The type of `db` has no name of its own, so the router cannot make A"],
  ]);
});

test("two aliases of one name are never taken for each other", async () => {
  const diagnostics = await diagnose(`
    const values = { mail: { url: "", from: "" }, db: { url: "" } };
    namespace Mail { export type Config = typeof values.mail; }
    namespace Db { export type Config = typeof values.db; }
    @Service() export class Store { constructor(config: Db.Config) {} }
    @RestController() export class C { constructor(store: Store, config: Mail.Config) {} @GetMapping("/") get() {} }`);
  expect(diagnostics.map(({ message }) => message)).toEqual([
    "The type of `config` has no name of its own, so the router cannot make Store",
  ]);
});
