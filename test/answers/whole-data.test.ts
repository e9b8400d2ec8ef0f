// An answer holds all that its author declared, and nothing else, however the type came about.
import { beforeAll, describe, expect, test } from "vitest";
import { compileApplication, diagnose } from "../support/application.js";
import { COMPILER_OPTIONS } from "../support/project.js";
import { typeErrors } from "../support/typecheck.js";

const user = { id: 1 };
const account = { id: 2, email: "e" };
const ticket = { id: 3, title: "t", type: "bug", status: 404 };
const problem = { type: "about:blank", title: "Not Found", status: 404 };

const DECLARATIONS = `
  interface User { id: number }
  interface Account extends User { email: string }
  interface Noted extends User { note?: string }
  interface Ticket { id: number; title: string; type: string; status: number }
  interface Overdrawn extends ProblemDetail { balance: number }
  const secret = { hash: "secret" };
  const user: User = { id: 1, ...secret };
  const account: Account = { id: 2, email: "e", ...secret };
  const noted: Noted = { id: 2, note: "n", ...secret };
  const ticket: Ticket = { id: 3, title: "t", type: "bug", status: 404, ...secret };
  const rows = [{ k: "a", v: 1 }, { k: "b", v: 2 }];
  const counts: Record<string, number> = { a: 1 };
  const choose = (on: boolean) => { if (on) return account; return user; };
  const load = (): User => JSON.parse(JSON.stringify(account));
  const publish = (row: User): User => ({ id: row.id });
  const copy = (): User => JSON.parse(JSON.stringify(user));
  function omit<T, K extends keyof T>(all: T, key: K): Omit<T, K> { const rest = { ...all }; delete rest[key]; return rest; }
  class Cache { private last = {}; fill() { this.last = user; return this.last; } }
  class Vets { #all = [user]; get vetList() { return this.#all; } set only(_: string) {} }
  class Refusal extends Error { code = 7; }
  class Tree { children: Tree[] = []; toJSON() { return { kids: this.children }; } }
  class Nest { items: Nest[] = []; toJSON(): Nest[] { return this.items; } }
  interface Owner { pets: { owner: Owner }[] }
  class Endless { get next(): Endless { return new Endless(); } }
`;

/** A handler's signature and body, and what it answers with `on` and without. */
type Case = [handler: string, whenOn: unknown, otherwise?: unknown];

const STRICT: Case[] = [
  ["{ return new Vets(); }", { vetList: [user] }],
  ['{ return new Refusal("no", { cause: secret }); }', { code: 7, name: "Error", message: "no" }],
  ["{ return rows.reduce((all, r) => ({ ...all, [r.k]: r.v }), {}); }", { a: 1, b: 2 }],
  ["{ const all = {}; Object.assign(all, counts); return all; }", { a: 1 }],
  ["{ const r = { meta: {} }; Object.assign(r.meta, counts); return r; }", { meta: { a: 1 } }],
  ["{ return { ...counts, total: 1 }; }", { a: 1, total: 1 }],
  [": { data: {} } { return { data: on ? [1] : 5 }; }", { data: [1] }, { data: 5 }],
  [": User | {} { return on ? user : counts; }", user, { a: 1 }],
  [': Omit<User, "id"> { return user; }', {}],
  [
    "{ if (!on) return ResponseEntity.status(404).body({}); return ResponseEntity.ok(account); }",
    account,
    {},
  ],
  ['{ return ResponseEntity.ok(on ? account : user).eTag("x"); }', account, user],
  ["{ return on ? new ResponseEntity(account, 201) : ResponseEntity.of(user); }", account, user],
  [
    "{ return on ? ResponseEntity.ok({ ...user, n: 1 }) : ResponseEntity.ok(user); }",
    { ...user, n: 1 },
    user,
  ],
  ["{ return ResponseEntity.ok<User>(account); }", { id: 2 }],
  ["{ const all = [account]; return on ? all : all.map(publish); }", [account], [{ id: 2 }]],
  [
    "{ const all = [account]; return on ? all : all.map(({ id }): User => ({ id })); }",
    [account],
    [{ id: 2 }],
  ],
  ["{ if (on) return account; return user; }", account, user],
  ["{ return on ? noted : user; }", { id: 2, note: "n" }, user],
  ["{ const found = on ? account : undefined; return found ?? user; }", account, user],
  ["{ return choose(on); }", account, user],
  ["{ return Promise.resolve(on).then((yes) => (yes ? account : user)); }", account, user],
  ["{ return { who: on ? account : user }; }", { who: account }, { who: user }],
  ["{ const who = choose(on); return { who }; }", { who: account }, { who: user }],
  ["{ return [user, account]; }", [user, account]],
  ["{ return [true, false].map((one) => (one ? account : user)); }", [account, user]],
  ["{ if (on) return [account]; return [user]; }", [account], [user]],
  ["{ const row = load(); return on ? account : { id: row.id }; }", account, { id: 2 }],
  ["{ return on ? account : publish(load()); }", account, { id: 2 }],
  [
    "{ const row: User = JSON.parse(JSON.stringify(user)); return on ? { ...row, n: 1 } : row; }",
    { ...user, n: 1 },
    user,
  ],
  [
    "{ const row = copy(); return on ? { ...row, pets: [1] } : row; }",
    { ...user, pets: [1] },
    user,
  ],
  ['{ return on ? { ...user, email: "e" } : user; }', { ...user, email: "e" }, user],
  [
    '{ const row = load(); return on ? { ...row, email: "e", own: true } : row; }',
    { ...account, own: true },
    { id: 2 },
  ],
  [
    "{ const { email, ...rest } = account; const shown: User = rest; return on ? { ...shown, email } : shown; }",
    account,
    { id: 2 },
  ],
  [
    '{ const shown = omit(account, "email"); return on ? { ...shown, email: "e" } : shown; }',
    account,
    { id: 2 },
  ],
  ["{ let r = {}; if (on) r = account; return r; }", account, {}],
  ["{ let r = {}; r = on ? ticket : [user]; return { r }; }", { r: ticket }, { r: [user] }],
  ["{ let r = {}; r = on ? { user } : counts; return ResponseEntity.ok(r); }", { user }, { a: 1 }],
  ["{ let r = (on ? account : undefined) ?? {}; return r; }", account, {}],
  [
    "{ const page = { data: {} }; if (on) page.data = user; return page; }",
    { data: user },
    { data: {} },
  ],
  ["{ return new Cache().fill(); }", user],
  ["{ let r = {}; for (const { k, v } of rows) r = { ...r, [k]: v }; return r; }", { a: 1, b: 2 }],
  ["{ let r = {}; r = { a: 1 }; r = { ...r, b: 2 }; return r; }", { a: 1, b: 2 }],
  ["{ let r = {}; r = { a: 1 }; Object.assign(r, { b: 2 }); return r; }", { a: 1, b: 2 }],
  [
    "{ let more = {}; if (on) more = { b: 2 }; return { a: 1, ...more }; }",
    { a: 1, b: 2 },
    { a: 1 },
  ],
  [": User | Account { return on ? account : load(); }", account],
  [": User { if (on) return account; return user; }", { id: 2 }, user],
  ["{ return account as User; }", { id: 2 }],
  ["{ const shown: User = account; return shown; }", { id: 2 }],
  [
    "{ const r = { who: account }; return r as { [K in keyof typeof r]: User }; }",
    { who: { id: 2 } },
  ],
  ["{ const t = new Tree(); t.children.push(new Tree()); return t; }", { kids: [{ kids: [] }] }],
  ["{ const n = new Nest(); n.items.push(new Nest()); return n; }", [[]]],
];

const LOOSE: Case[] = [
  [
    "{ const own: Account = { id: 2, email: null }; return on ? own : user; }",
    { id: 2, email: null },
    user,
  ],
  [": User | { id: string; at: number } { return { id: null, ...secret }; }", { id: null }],
  [
    ": { card: null } | { card: string; hash: string } { return { card: null, ...secret }; }",
    { card: null },
  ],
  ["{ const page = { owner: null }; page.owner = { id: 1 }; return page; }", { owner: user }],
  [
    "{ const page = { all: [] }; page.all.push({ id: 1 }); return { page }; }",
    { page: { all: [user] } },
  ],
  ["{ let found = null; if (on) found = { id: 1 }; return found; }", user, null],
  ["{ let found = undefined; found = { id: 1 }; return { found }; }", { found: user }],
  ["{ const all = []; all.push({ id: 1 }); return ResponseEntity.ok(all); }", [user]],
  ["{ const page = new Page(); page.owner = { id: 1 }; return page; }", { owner: user }],
  ["{ if (!on) return { user: null }; return { user }; }", { user }, { user: null }],
  ["{ const found: User = on ? user : null; if (!found) return found; return user; }", user, null],
];

/** Each pair is the status and the body. */
const PROBLEMS: Case[] = [
  [
    ": Ticket | ProblemDetail { return on ? ticket : ProblemDetail.forStatus(404); }",
    [200, ticket],
    [404, problem],
  ],
  [
    ': Ticket | ProblemDetail { return on ? { ...ticket, type: "about:blank" } : { ...ProblemDetail.forStatus(404), balance: 1 }; }',
    [200, { ...ticket, type: "about:blank" }],
    [404, { ...problem, balance: 1 }],
  ],
  [
    ": User | ProblemDetail { return on ? user : { ...ProblemDetail.forStatus(404), ...user }; }",
    [200, user],
    [404, { ...problem, ...user }],
  ],
  [
    ': { status: string } | ProblemDetail { return on ? { status: "up" } : { ...ProblemDetail.forStatus(404), balance: 1 }; }',
    [200, { status: "up" }],
    [404, { ...problem, balance: 1 }],
  ],
  [
    ": ResponseEntity<Ticket | ProblemDetail> { return ResponseEntity.ok(on ? ticket : ProblemDetail.forStatus(404)); }",
    [200, ticket],
    [404, problem],
  ],
  [
    "{ return { ...ProblemDetail.forStatus(404), balance: 1 }; }",
    [404, { ...problem, balance: 1 }],
  ],
  [
    ": Overdrawn { return { ...ProblemDetail.forStatus(404), balance: 1 }; }",
    [404, { ...problem, balance: 1 }],
  ],
];

/** Data that requires nothing but what a problem has. */
const LIKE_PROBLEMS: Case[] = [
  [
    ': Omit<Ticket, "id"> | ProblemDetail { return on ? ticket : { type: "/gone", title: "g", status: 410 }; }',
    [200, { title: "t", type: "bug", status: 404 }],
    [410, { type: "/gone", title: "g", status: 410 }],
  ],
  [
    ': { title: string } | ProblemDetail { return on ? { ...ticket, status: 1 } : { type: "gone", title: "g", status: 410 }; }',
    [200, { title: "t" }],
    [410, { type: "gone", title: "g", status: 410 }],
  ],
  [
    '{ const own: Omit<Ticket, "id"> = ticket; return on ? own : ProblemDetail.forStatus(404); }',
    [200, { title: "t", type: "bug", status: 404 }],
    [404, problem],
  ],
  [
    ': Omit<Ticket, "id"> | ProblemDetail { return { ...ticket, type: "about:blank", status: on ? 200 : 404 }; }',
    [200, { title: "t", type: "about:blank", status: 200 }],
    [404, { title: "t", type: "about:blank", status: 404 }],
  ],
  [
    ': Partial<Ticket> | ProblemDetail { return on ? { ...ticket, type: "a/b" } : Object.assign(ProblemDetail.forStatus(404), { balance: 1 }); }',
    [404, { ...ticket, type: "a/b" }],
    [404, { ...problem, balance: 1 }],
  ],
];

function handlersOf(group: string, cases: Case[]) {
  return cases
    .map(([rest], at) => `@GetMapping("/${group}/${at}") ${group}${at}(on: boolean) ${rest}`)
    .join("\n");
}

function numbered(cases: Case[]) {
  return cases.map(([handler, whenOn, otherwise = whenOn], at) => ({
    handler,
    whenOn,
    otherwise,
    at,
  }));
}

describe("in a strict project", () => {
  let app, send, errors;
  beforeAll(async () => {
    app = await compileApplication(
      `${DECLARATIONS}
      abstract class Crud<T extends User> {
        abstract all: T[];
        @GetMapping("/one") one(on: boolean) {
          return on ? ResponseEntity.ok(this.all[0]!) : ResponseEntity.status(404).body({});
        }
        @GetMapping("/page") page(on: boolean) { if (on) return { all: this.all }; return {}; }
        @GetMapping("/all") list(on: boolean) { return on ? this.all : [user]; }
      }
      abstract class Middle<T extends User> extends Crud<T> {}
      @RestController() export class Accounts extends Middle<Account> { all = [account]; }
      @RestController() export class Answers {
        ${handlersOf("data", STRICT)}
        ${handlersOf("problem", PROBLEMS)}
        @GetMapping("/events") async *events() { yield user; yield account; }
        @PostMapping("/echo") echo(@RequestBody() body: { data: {} }) { return body; }
        @PostMapping("/any") any(@RequestBody() body: {}) { return body; }
        @PostMapping("/form") form(@ModelAttribute() form: {}) { return form; }
        @GetMapping("/cycle") cycle() { const owner: Owner = { pets: [] }; owner.pets.push({ owner }); return { owner }; }
        @GetMapping("/endless") endless() { return new Endless(); }
      }`,
      { client: "src/client.gen.ts", openapi: "openapi.json" },
    );
    ({ send, errors } = await app.start());
  });

  test("there is no warning, and the generated code compiles", () => {
    expect(app.diagnostics.map(({ text }) => text)).toEqual([]);
    expect(typeErrors(app.project)).toEqual([]);
  });

  test.each(numbered(STRICT))("$handler", async ({ at, whenOn, otherwise }) => {
    expect((await send(`/data/${at}?on=true`)).json).toEqual(whenOn);
    expect((await send(`/data/${at}?on=false`)).json).toEqual(otherwise);
  });

  test.each(numbered(PROBLEMS))("$handler", async ({ at, whenOn, otherwise }) => {
    for (const [on, expected] of [
      [true, whenOn],
      [false, otherwise],
    ]) {
      const { status, json } = await send(`/problem/${at}?on=${String(on)}`);
      expect([status, { ...json, instance: undefined }]).toEqual(expected);
    }
  });

  test("an inherited handler's returns have the subclass's type arguments", async () => {
    const answers = ["/one", "/page", "/all"].map(
      async (path) => (await send(`${path}?on=true`)).json,
    );
    expect(await Promise.all(answers)).toEqual([account, { all: [account] }, [account]]);
  });

  test("each yield has its own type", async () => {
    expect((await send("/events")).text).toBe('{"id":1}\n{"id":2,"email":"e"}\n');
  });

  test("`{}` in a request is any value but null", async () => {
    for (const data of [{ a: { b: 1 } }, [1], "a", 0, false])
      expect((await send("POST /echo", { json: { data } })).json).toEqual({ data });
    expect((await send("POST /echo", { json: { data: null } })).status).toBe(400);
    expect((await send("POST /any", { json: { a: [1] } })).json).toEqual({ a: [1] });
    expect((await send("POST /form", { form: { a: "1" } })).json).toEqual({ a: "1" });
  });

  test("the document promises a returned entity's own body, and no setter", () => {
    const { paths, components } = JSON.parse(app.project.read("openapi.json"));
    const at = STRICT.findIndex(([handler]) => handler.includes("body({})"));
    const { schema } = paths[`/data/${at}`].get.responses[200].content["application/json"];
    expect(schema).toEqual({ $ref: "#/components/schemas/Account" });
    expect(Object.keys(components.schemas.Vets.properties)).toEqual(["vetList"]);
  });

  test.each([
    ["/cycle", "result.owner.pets[0].owner is result.owner."],
    ["/endless", "nested too deeply, along result.next.next"],
  ])("the log says where %s goes on for ever", async (path, words) => {
    expect((await send(path)).status).toBe(500);
    expect(errors.at(-1).message).toContain(words);
  });
});

describe("without strictNullChecks", () => {
  let send;
  beforeAll(async () => {
    const compilerOptions = { ...COMPILER_OPTIONS, strict: false };
    const app = await compileApplication(
      `${DECLARATIONS}
      export class Page { owner = null; }
      @RestController() export class Answers {
        ${handlersOf("data", LOOSE)}
        @PostMapping("/echo") echo(@RequestBody() page: Page) { return page; }
      }`,
      {},
      { "tsconfig.json": { compilerOptions, include: ["src"] } },
    );
    ({ send } = await app.start());
  });

  test.each(numbered(LOOSE))("$handler", async ({ at, whenOn, otherwise }) => {
    expect((await send(`/data/${at}?on=true`)).json).toEqual(whenOn);
    expect((await send(`/data/${at}?on=false`)).json).toEqual(otherwise);
  });

  test("a field that starts as null takes any value", async () => {
    expect((await send("POST /echo", { json: { owner: user } })).json).toEqual({ owner: user });
  });
});

test("data that a problem may be taken for is warned of, and is never sent whole", async () => {
  const { diagnostics, start } = await compileApplication(
    `${DECLARATIONS} @RestController() export class Answers { ${handlersOf("like", LIKE_PROBLEMS)} }`,
  );
  expect(diagnostics.map(({ code }) => code)).toEqual(
    LIKE_PROBLEMS.map(() => "indistinct-results"),
  );
  const { send } = await start();
  for (const { at, handler, whenOn, otherwise } of numbered(LIKE_PROBLEMS)) {
    const answers = [await send(`/like/${at}?on=true`), await send(`/like/${at}?on=false`)];
    const found = answers.map(({ status, json }) => [status, { ...json, instance: undefined }]);
    expect(found, handler).toEqual([whenOn, otherwise]);
  }
});

test("what one return statement hides is not let out by another", async () => {
  const cases: Case[] = [
    ["{ if (on) return account; return account as User; }", { id: 2 }],
    ["{ const shown: User = account; return on ? account : shown; }", { id: 2 }],
    ["{ return on ? ResponseEntity.ok(account) : ResponseEntity.ok(show()); }", { id: 2 }],
    ["{ const all = [account]; return on ? all : (all as User[]); }", [{ id: 2 }]],
    ["{ return on ? account : load(); }", { id: 2 }],
    ["{ const copy: User = { ...load() }; return on ? account : copy; }", { id: 2 }],
    ["{ const all: User[] = []; all.push(account); return on ? [account] : all; }", [{ id: 2 }]],
    ["{ const all = [1].map(load); return [...all, account]; }", [{ id: 2 }, { id: 2 }]],
    ["{ return on ? [account] : [1].map(load); }", [{ id: 2 }]],
    ["{ const all = [account]; return on ? all : all.map((one): User => one); }", [{ id: 2 }]],
    [
      "{ const who = { who: load() }; const me = { who: account }; return on ? me : who; }",
      { who: { id: 2 } },
    ],
  ];
  const { diagnostics, start } = await compileApplication(
    `${DECLARATIONS}
    function show(): User { return account; }
    @RestController() export class Answers { ${handlersOf("data", cases)} }`,
  );
  expect(diagnostics.map(({ code }) => code)).toEqual(cases.map(() => "indistinct-results"));
  const { send } = await start();
  for (const { at, otherwise } of numbered(cases))
    expect((await send(`/data/${at}?on=false`)).json).toEqual(otherwise);
});

test("a value that would be sent with what its type hides is warned of", async () => {
  const exposed = [
    '{ const u: User = { id: 1, ...secret }; return on ? { ...u, hash: "h" } : u; }',
    '{ const u = load(); if (on) return { ...u, email: "e" }; return u; }',
    '{ const u: Omit<Ticket, "title"> = JSON.parse("{}"); return on ? { ...u, title: "t" } : u; }',
    '{ return on ? { ...user, hash: "h" } : { ...user }; }',
    '{ return on ? { ...user, hash: "h" } : { ...user, n: 1 }; }',
    '{ return on ? ResponseEntity.ok({ ...user, hash: "h" }) : ResponseEntity.ok(user); }',
    '{ class Users { find() { return on ? { ...user, hash: "h" } : user; } } return new Users().find(); }',
    '{ const all: User[] = [user]; const u = all.find(Boolean)!; return on ? { ...u, hash: "h" } : u; }',
    '{ return { who: on ? { ...user, hash: "h" } : user }; }',
    '{ return on ? { who: { ...user, hash: "h" } } : { who: user }; }',
    '{ return [1].map(() => (on ? { ...user, hash: "h" } : user)); }',
    '{ const all = [user]; return on ? all.map((u) => ({ ...u, hash: "h" })) : all; }',
  ];
  const uncut = [
    "{ const r = {}; Object.assign(r, user); return r; }",
    "{ let r = {}; r = { ...r, ...user }; return r; }",
    '{ let r = {}; r = user; (r as any)["n"] = 1; return r; }',
    "{ let r = {}; if (on) r = { user }; return { n: 1, ...r }; }",
  ];
  const handlers = [...exposed, ...uncut].map((handler): Case => [handler, undefined]);
  const diagnostics = await diagnose(
    `@RestController() export class Answers {\n${handlersOf("data", handlers)}\n} ${DECLARATIONS}`,
  );
  // The imports and the class take the first two lines.
  const found = diagnostics.map(({ code, line }) => [code, handlers[line! - 3]?.[0]]);
  expect(found).toEqual([
    ...exposed.map((handler) => ["indistinct-results", handler]),
    ...uncut.map((handler) => ["uncut-result", handler]),
  ]);
});

test("streams, blobs, bytes and what writes itself get no warning about their properties", async () => {
  const handlers = [
    '{ return on ? createReadStream("a") : Readable.from(["b"]); }',
    '{ if (on) return Readable.from(["b"]); return new PassThrough(); }',
    '{ return ResponseEntity.ok(on ? createReadStream("a") : Readable.from(["b"])); }',
    '{ return on ? new File([], "a") : await openAsBlob("b"); }',
    '{ let more = {}; if (on) more = { url: new URL("a:b"), tree: new Tree() }; return { n: 1, ...more }; }',
    '{ const r = {}; Object.assign(r, { a: Buffer.from("a"), b: new Uint8Array(1) }); return r; }',
  ];
  const diagnostics = await diagnose(
    `import { createReadStream, openAsBlob } from "node:fs";
    import { PassThrough, Readable } from "node:stream";
    @RestController() export class Answers {
      ${handlers.map((handler, at) => `@GetMapping("/${at}") async get${at}(on: boolean) ${handler}`).join("\n")}
    } ${DECLARATIONS}`,
  );
  expect(diagnostics.map(({ text }) => text)).toEqual([]);
});

test("what would be lost is warned of, and nothing else is", async () => {
  const lines = [
    ["hidden-fields", "export class A { private a = 1; getA() { return this.a; } }"],
    ["hidden-fields", "export class B { #b = 1; setB(b: number) { this.#b = b; } }"],
    [
      "hidden-fields",
      "export class C { id = 1; private _c = true; isC() { return this._c; } setC() {} }",
    ],
    ["", "export class D { id = 1; private hash = ''; getHash() { return this.hash; } }"],
    [
      "",
      "export class E { #e = 1; get e() { return this.#e; } set e(e: number) { this.#e = e; } }",
    ],
    [
      "",
      "export class F { private f = ''; static parse(text: string) { return new F(); } toJSON() { return this.f; } }",
    ],
    ["one-way-type", "export class G { cents = 0; toJSON() { return { amount: this.cents }; } }"],
    ["one-way-type", "export class H { n = 0; toJSON() { return { n: String(this.n) }; } }"],
    ["one-way-type", "export class I { x = 0; y = 0; toJSON() { return [this.x, this.y]; } }"],
    [
      "",
      "export class J { at = new Date(); pin = ''; toJSON() { return { at: this.at.toJSON() }; } }",
    ],
    ["", "export class K { n = 0; toJSON() { return { n: this.n, twice: this.n * 2 }; } }"],
    ["misplaced-body", "const a = () => new ResponseEntity(HttpStatus.FORBIDDEN);"],
    ["misplaced-body", "const b = (ok: boolean) => new ResponseEntity(ok ? 204 : 404);"],
    ["misplaced-body", "const c = (e: { status: number }) => new ResponseEntity(e.status);"],
    ["misplaced-body", "const d = () => new ResponseEntity(new Headers(), HttpStatus.CREATED);"],
    ["", "const e = (count: number) => [new ResponseEntity(count), new ResponseEntity(404, 200)];"],
    ["lost-keys", "const pick = (d: D, more?: D & { more: 1 }) => ({ ...(more ?? d), n: 1 });"],
    ["", "const some = (d?: D) => ({ ...(d ? d : {}), ...(d && { n: 1 }) });"],
    ["lost-keys", "const merge = (d: D, more: Record<string, string>) => ({ ...d, ...more });"],
  ];
  const diagnostics = await diagnose(
    `${lines.map(([, source]) => source).join("\n")}
    @RestController() export class Answers {
      @PostMapping("/") all(@RequestBody() body: { b: B; e: E; f: F; g: G; h: H; i: I; j: J; k: K }) {
        return { a: new A(), c: new C(), e: body.e, f: body.f, merged: merge(new D(), {}), d: new D(), picked: pick(new D()), some: some() };
      }
    }`,
  );
  const found = diagnostics.map(({ code, severity, text }) => [
    code,
    severity,
    // The imports take the first line.
    Number(/app\.ts:(\d+)/.exec(text)?.[1]) - 2,
  ]);
  const texts = diagnostics.map(({ text }) => text).join("\n");
  expect(found, texts).toEqual(
    lines.flatMap(([code], at) => (code ? [[code, "warning", at]] : [])),
  );
});
