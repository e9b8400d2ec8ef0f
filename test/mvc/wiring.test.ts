import { beforeAll, expect, test } from "vitest";
import { type CompiledApplication, compileApplication } from "../support/application.js";
import { typeErrors } from "../support/typecheck.js";

let app: CompiledApplication;
beforeAll(async () => {
  app = await compileApplication(`
    export const made: string[] = [];
    export interface Clock { now(): number }
    export class Database { kind = "database"; }
    interface Cache<T> { get(): T }
    export interface Tracer { id: string }
    export interface Store { kind: string }
    interface Mailer { via: string }
    interface Table<T> { rows: T[] }

    @Repository() export class SqlStore implements Store { kind = "sql"; constructor(readonly database: Database) { made.push("SqlStore"); } }
    @Component("smtp") export class SmtpMailer implements Mailer { via = "smtp"; }
    @Component() export class LogMailer implements Mailer { via = "log"; }
    @Component() export class Numbers implements Table<number> { rows = [1]; }
    @Component() export class Words implements Table<string> { rows = ["a"]; }
    @Service() export class Billing { constructor(readonly currency: string) {} }
    @Service() export class Unused { constructor() { made.push("Unused"); } }
    @Service() export class Pets { constructor(readonly store: Store, readonly again: SqlStore) {} }
    @Interceptor() export class Timing { constructor(private readonly clock: Clock) {} preHandle(request: HttpRequest) { request.setAttribute("at", this.clock.now()); } }

    abstract class Base { constructor(protected readonly pets: Pets, @Qualifier("smtp") protected readonly mailer: Mailer, protected readonly mailers: Mailer[],
      protected readonly billing: Billing, protected readonly cache: Cache<string>, protected readonly url: Qualifier<string, "apiUrl">, protected readonly tracer?: Tracer, protected readonly size = 10) {} }
    @RestController() export class C extends Base {
      @Autowired private readonly words!: Table<string>;
      @Resource() logMailer!: Mailer;
      @GetMapping("/") get(@RequestAttribute() at: number) {
        const { pets, mailer, mailers, billing, cache, url, tracer, size, words, logMailer } = this;
        return { at, store: pets.store.kind, single: pets.store === pets.again, mailer: mailer.via, mailers: mailers.map(({ via }) => via), currency: billing.currency,
          cached: cache.get(), url, tracer: tracer?.id, size, words: words.rows, byName: logMailer.via };
      }
    }
    @RestController() export class Counter {
      count = 0;
      @ModelAttribute() bump(): void { this.count++; }
      @GetMapping("/count") get(fail = false) { if (fail) throw new RangeError(); return this.count; }
      @ExceptionHandler(RangeError) failed() { return -this.count; }
    }`);
});

const beans = {
  Clock: { now: () => 5 },
  Database: {},
  Billing: { currency: "CHF" },
  Cache: { get: () => "hit" },
  apiUrl: "u",
};

test("beans are made once, by type, and only if they are needed", async () => {
  const { send } = await app.start("fetch", { beans });
  await send("/");
  expect((await send("/")).json).toEqual({
    at: 5,
    store: "sql",
    single: true,
    mailer: "smtp",
    mailers: ["log", "smtp"],
    currency: "CHF",
    cached: "hit",
    url: "u",
    size: 10,
    words: ["a"],
    byName: "log",
  });
  expect(app.exports.made).toEqual(["SqlStore"]);
});

test("any of them can be overridden, by class or by interface", async () => {
  const overrides = {
    Store: { kind: "fake" },
    smtp: { via: "fake" },
    Tracer: { id: "t" },
    Counter: { bump() {}, get: () => 99 },
  };
  const { send } = await app.start("fetch", { beans: { ...beans, ...overrides } });
  expect((await send("/")).json).toMatchObject({ store: "fake", mailer: "fake", tracer: "t" });
  expect((await send("/count")).json).toBe(99);
});

test("a missing bean is named at run time too", () => {
  expect(() => app.exports.createRouter({ beans: { ...beans, Database: undefined } })).toThrow(
    "createRouter needs the bean Database",
  );
});

test("resolve makes one controller for each request", async () => {
  const asked: unknown[] = [];
  const resolve = async (Type, request) => (
    asked.push([request.name, request.getHeader("X-Tenant"), request.attributes.get("at")]),
    Promise.resolve(new Type())
  );
  const { send } = await app.start("fetch", { beans: { Clock: beans.Clock }, resolve });
  const headers = { "x-tenant": "t" };
  expect([
    (await send("/count", { headers })).json,
    (await send("/count?fail=1", { headers })).json,
  ]).toEqual([1, -1]);
  expect(asked).toEqual([
    ["Counter", "t", 5],
    ["Counter", "t", 5],
  ]);
});

test("what cannot be constructed is a required, typed entry", () => {
  const calls = [
    "createRouter({ beans: all })",
    "createRouter({ beans: { ...all, Store: { kind: 'fake' } } })",
    "createRouter({ beans: { Clock }, resolve: (Type) => new Type() })",
    "createRouter()",
    "createRouter({ beans: { Clock, Database: new Database(), Billing: new Billing(''), Cache } })",
    "createRouter({ beans: { ...all, Cache: { get: () => 1 } } })",
    "createRouter({ resolve: (Type) => new Type() })",
  ];
  app.project.write({
    "src/use.ts": `import { Billing, Database } from "./app.js"; import { createRouter } from "./router.gen.js";
      const Clock = { now: () => 0 }, Cache = { get: () => "" }, all = { Clock, Cache, Database: new Database(), Billing: new Billing(""), apiUrl: "" };
      ${calls.join(";\n")}`,
  });
  expect(
    typeErrors(app.project, /(use|gen)\.ts$/).map((error) => /[\w.]+\(\d+/.exec(error)?.[0]),
  ).toEqual([6, 7, 8, 9].map((line) => `use.ts(${line}`));
});
