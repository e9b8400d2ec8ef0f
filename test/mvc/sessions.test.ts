import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { MemorySessionStore } from "@premap/runtime";
import fc from "fast-check";
import { type CompiledApplication, compileApplication } from "../support/application.js";
import { type Adapter, ADAPTERS, eventually, withCookies } from "../support/clients.js";
import { REPOSITORY } from "../support/project.js";
import { typeErrors } from "../support/typecheck.js";

let app: CompiledApplication;
beforeAll(async () => {
  app = await compileApplication(`
    export class Pet { name = ""; owner?: Owner; }
    export class Dog extends Pet { bark() { return "woof"; } }
    export class Owner { name = ""; pets: Pet[] = []; describe() { return this.name + " with " + this.pets.length; } }
    export class Address { /** @maxLength 9 */ city = ""; }
    export const hook = { run: (_session: HttpSession): unknown => undefined };

    @RestController() export class Api {
      @RequestMapping("/run") async run(session: HttpSession) { return JSON.stringify((await hook.run(session)) ?? null); }
      @GetMapping("/attribute") attribute(@SessionAttribute() user: string, theme?: SessionAttribute<string>) { return user + " " + theme; }
      @PostMapping("/shared") @CrossOrigin({ origins: "https://friend.example", allowCredentials: true }) shared(_session: HttpSession) {}
      @RequestMapping("/free") free() { return "free"; }
      @PostMapping("/late") async late(request: HttpRequest) { (await request.getSession()).setAttribute("a", 1); }
      @GetMapping("/stream") async stream(session: HttpSession, response: HttpResponse) {
        session.setAttribute("step", 1);
        await response.write("a");
        session.setAttribute("step", 2);
        response.end("b");
      }
    }
    @Controller() @SessionAttributes({ names: "owner", types: [Address] }) export class Wizard {
      @PostMapping("/owner") owner(@ModelAttribute({ binding: ["name"] }) _owner: Owner, session: HttpSession, model: Model) {
        model.addAttribute("early", session.getAttributeNames()).addAttribute("passing", 1);
        return "v";
      }
      @PostMapping("/address") address(@ModelAttribute({ name: "home", binding: true }) _home: Address, _errors: BindingResult) { return "v"; }
      @PostMapping("/finish") @ResponseBody() finish(@ModelAttribute({ binding: false }) owner: Owner, model: Model, status: SessionStatus) {
        status.setComplete();
        return owner.describe() + " in " + model.getAttribute<Address>("home")?.city;
      }
    }
    @Controller() export class Pages {
      @GetMapping("/page") page() { return "v"; }
      @PostMapping("/flash") flash(_attributes: RedirectAttributes) { return "redirect:/page"; }
    }`);
});

/** A store as express-session defines it, which keeps JSON text and answers a little later. */
function outsideStore(records = new Map<string, string>()) {
  const state = { records, mode: "up", calls: [] as string[] };
  const operation =
    (name: string, act: (...args) => unknown) =>
    (...args) => {
      state.calls.push(name);
      const done = args.pop();
      if (state.mode === "throws") throw new Error("down");
      if (state.mode !== "hangs")
        setTimeout(
          () =>
            state.mode === "fails" || state.mode === `fails to ${name}`
              ? done(new Error("down"))
              : done(null, act(...args)),
          2,
        );
    };
  return Object.assign(state, {
    get: operation("get", (id) => JSON.parse(records.get(id) ?? "null")),
    set: operation("set", (id, session) => void records.set(id, JSON.stringify(session))),
    destroy: operation("destroy", (id) => void records.delete(id)),
    touch: operation("touch", () => undefined),
  });
}

async function browser(adapter: Adapter = "fetch", options: object = {}) {
  const started = await app.start(adapter, {
    views: { render: (_, model) => JSON.stringify(model) },
    ...options,
  });
  const send = withCookies(started.send);
  /** Runs a function as a handler that takes the session. */
  const run = (action: (session) => unknown, line = "/run", sent = {}) => (
    (app.exports.hook.run = action),
    send(line, sent)
  );
  return { ...started, bare: started.send, send, run };
}

test("the router compiles under the strictest flags", () => {
  expect(typeErrors(app.project)).toEqual([]);
});

describe.each(ADAPTERS)("over %s", (adapter) => {
  test("a session begins when something is stored, and is saved before the answer ends", async () => {
    const store = outsideStore();
    const { run, send } = await browser(adapter, { session: { store } });
    const reading = await run((session) => [
      session.isNew,
      session.getAttribute("user"),
      session.removeAttribute("user"),
    ]);
    expect([reading.json, reading.headers.get("set-cookie"), store.calls]).toEqual([
      [true, null, null],
      null,
      [],
    ]);
    expect((await send("/attribute")).json).toMatchObject({
      status: 400,
      detail: 'The session attribute "user" is missing.',
    });

    const writing = await run((session) => session.setAttribute("user", "u"));
    expect(store.records.size).toBe(1);
    expect(writing.headers.get("set-cookie")).toMatch(
      /^premap\.sid=[\da-f]{48}; Path=\/; HttpOnly; SameSite=Lax$/,
    );
    store.calls.length = 0;
    // A request that takes long reads the session once more, so the clock stands still.
    const clock = vi.spyOn(performance, "now").mockReturnValue(performance.now() + 0.001);
    onTestFinished(() => clock.mockRestore());
    expect([(await send("/attribute")).text, store.calls]).toEqual([
      "u undefined",
      // The session, and the note of a logout.
      ["get", "get", "touch"],
    ]);

    expect((await send("/stream")).text).toBe("ab");
    expect([...store.records.values()].join()).toContain('["a:step","2"]');
  });

  test("@SessionAttributes are kept from the next request on, until setComplete", async () => {
    const { send, run } = await browser(adapter, { session: { store: outsideStore() } });
    const names = async () => (await run((session) => session.getAttributeNames().sort())).json;
    await run((session) => session.setAttribute("work", new app.exports.Address()));
    expect((await send("POST /owner", { form: "name=North" })).json.early).toEqual(["work"]);
    await send("POST /address", { form: "city=Far+too+long" });
    expect(await names()).toEqual(["owner", "work"]);
    expect((await send("POST /address", { form: "city=Bern" })).json).toMatchObject({
      owner: { name: "North" },
    });
    expect(await names()).toEqual(["home", "owner", "work"]);
    expect((await send("POST /finish?name=ignored")).text).toBe("North with 0 in Bern");
    expect(await names()).toEqual(["work"]);
  });

  test.each([
    [{ "sec-fetch-site": "cross-site" }, 403],
    [{ "sec-fetch-site": "same-site", origin: "http://sub.localhost" }, 403],
    [{ origin: "https://evil.example" }, 403],
    [{ origin: "null" }, 403],
    [{ origin: "http://localhost:81" }, 403],
    [{ origin: "http://localhost" }, 200],
    [{ "sec-fetch-site": "same-origin", origin: "https://public.example" }, 200],
    [{ "sec-fetch-site": "none" }, 200],
    [{}, 200],
  ])("a change with %j gets %i", async (given, status) => {
    const { run, send } = await browser(adapter);
    const sent = { headers: { host: "localhost", ...given } };
    let ran = 0;
    for (const method of ["POST", "PUT", "PATCH", "DELETE"])
      expect((await run(() => ran++, `${method} /run`, sent)).status).toBe(status);
    expect(ran).toBe(status === 200 ? 4 : 0);
    expect([
      (await send("POST /late", sent)).status,
      (await send("/run", sent)).status,
      (await send("POST /free", sent)).status,
    ]).toEqual([status, 200, 200]);
  });
});

test("@CrossOrigin lets its origins change the session", async () => {
  const { send } = await browser();
  const from = async (origin: string) =>
    (await send("POST /shared", { headers: { origin, "sec-fetch-site": "cross-site" } })).status;
  expect([await from("https://friend.example"), await from("https://evil.example")]).toEqual([
    200, 403,
  ]);
});

test("an id that was not issued is never adopted, and old ids die", async () => {
  const store = outsideStore();
  const { run, send, bare } = await browser("fetch", { session: { store } });
  const userOf = async (id) =>
    (await bare("/attribute", { headers: { cookie: `premap.sid=${id}` } })).status;
  const id = () => send.jar.get("premap.sid");

  send.jar.set("premap.sid", "a".repeat(48));
  await run((session) => session.setAttribute("user", "u"));
  const first = id();
  await run((session) => session.regenerate());
  const second = id();
  expect([await userOf("a".repeat(48)), await userOf(first), await userOf(second)]).toEqual([
    400, 400, 200,
  ]);

  await run((session) => (session.invalidate(), session.setAttribute("notice", "bye")));
  expect([
    await userOf(second),
    (await run((session) => session.getAttributeNames())).json,
  ]).toEqual([400, ["notice"]]);
  await run((session) => session.invalidate());
  expect(id()).toBeUndefined();
  // All that is left of the two sessions is empty notes: one of each logout, and a brief one that
  // the first was followed by another session.
  expect([...store.records].map(([key, text]) => [key, Object.keys(JSON.parse(text))])).toEqual([
    [`superseded-${second}`, ["cookie"]],
    [`ended-${first}`, ["cookie"]],
    [expect.stringMatching(/^ended-/), ["cookie"]],
  ]);
});

test("parallel requests keep each other's changes, and cannot revive an ended session", async () => {
  const { run } = await browser("fetch", { session: { store: outsideStore() } });
  const during = async (other: (session) => unknown) => {
    let resume;
    const slow = run(
      async (session) => (
        await new Promise((resolve) => (resume = resolve)),
        session.setAttribute("slow", 1)
      ),
    );
    await eventually(() => resume);
    const cookie = (await run(other)).headers.get("set-cookie");
    resume();
    await slow;
    return cookie;
  };
  const id = (await run((session) => (session.setAttribute("list", []), session.id))).json;
  await during((session) => session.getAttribute("list").push("in place"));
  expect(
    (await run((session) => [session.getAttribute("list"), session.getAttribute("slow")])).json,
  ).toEqual([["in place"], 1]);
  await run((session) => session.removeAttribute("slow"));
  await during((session) => session.invalidate());
  expect(
    (await run((session) => session.isNew, "/run", { headers: { cookie: `premap.sid=${id}` } }))
      .json,
  ).toBe(true);
});

test("the cookie follows basePath, TLS, a trusted proxy and its options", async () => {
  const cookieOf = async (options: object, url: string, headers = {}) => {
    app.exports.hook.run = (session) => session.setAttribute("a", 1);
    return (await app.exports.createRouter(options).fetch(new Request(url, { headers }))).headers
      .get("set-cookie")
      .replace(/=\w{48}/, "");
  };
  const proxied = { "x-forwarded-proto": "https" };
  expect(await cookieOf({ basePath: "/app" }, "https://localhost/app/run")).toBe(
    "premap.sid; Path=/app; HttpOnly; Secure; SameSite=Lax",
  );
  expect(await cookieOf({}, "http://localhost/run", proxied)).not.toContain("Secure");
  expect(await cookieOf({ trustProxy: true }, "http://localhost/run", proxied)).toContain("Secure");
  expect(
    await cookieOf({ trustProxy: true }, "http://localhost/run", {
      forwarded: "for=a;proto=https",
    }),
  ).toContain("Secure");
  expect(
    await cookieOf(
      { session: { cookie: { name: "sid", sameSite: "strict", maxAge: 60 } } },
      "http://localhost/run",
    ),
  ).toBe("sid; Max-Age=60; Path=/; HttpOnly; SameSite=Strict");
});

test.each(["fails", "throws", "hangs"])(
  "a store that %s is a 503 only where a session is needed",
  async (mode) => {
    const store = outsideStore();
    const { run, send, errors } = await browser("fetch", {
      session: { store, timeout: mode === "hangs" ? 300 : 60_000 },
    });
    await run((session) => session.setAttribute("user", "u"));
    store.mode = mode;
    expect([
      (await send("/page")).status,
      (await send("/attribute")).status,
      (await send("/free")).status,
    ]).toEqual([200, 503, 200]);
    expect(errors).not.toEqual([]);
    store.mode = "up";
    expect((await send("/attribute")).text).toBe("u undefined");
  },
);

test("an answer whose session could not be saved is a 503 with no cookie", async () => {
  const { run } = await browser("fetch", {
    session: { store: Object.assign(outsideStore(), { mode: "fails to set" }) },
  });
  const { status, headers } = await run((session) => session.setAttribute("user", "u"));
  expect([status, headers.get("set-cookie")]).toEqual([503, null]);
});

test("the memory store is bounded, and sessions expire unless they are used", async () => {
  const store = new MemorySessionStore({ maxSessions: 3 });
  const { run, bare, send } = await browser("fetch", { session: { store, maxAge: 60 } });
  await run((session) => session.setAttribute("user", "u"));
  for (let visitor = 0; visitor < 5; visitor++) await bare("/run").then(() => send("/attribute"));
  expect(store.size).toBe(3);

  const start = Date.now();
  const clock = vi.spyOn(Date, "now");
  const after = async (seconds: number) => (
    clock.mockReturnValue(start + seconds * 1000),
    (await send("/attribute")).status
  );
  expect([await after(50), await after(100), await after(161), store.size]).toEqual([
    200, 200, 400, 0,
  ]);
  clock.mockRestore();
});

test("sessions expire unless they are used, also in a store that has no touch and drops nothing", async () => {
  const store = { ...outsideStore(), touch: undefined };
  const { run, send } = await browser("fetch", { session: { store, maxAge: 60 } });
  await run((session) => session.setAttribute("user", "u"));

  const start = Date.now();
  const clock = vi.spyOn(Date, "now");
  const statuses: number[] = [];
  for (const seconds of [50, 100, 161]) {
    clock.mockReturnValue(start + seconds * 1000);
    statuses.push((await send("/attribute")).status);
  }
  clock.mockRestore();
  expect(statuses).toEqual([200, 200, 400]);
  expect(store.records.size).toBe(1);
});

describe("stored values", () => {
  const roundTrip = async ({ run }, value: unknown) => {
    let back;
    await run((session) => session.setAttribute("value", value));
    await run((session) => {
      back = session.getAttribute("value");
    });
    return back;
  };

  function sample() {
    const owner = Object.assign(new app.exports.Owner(), { name: "North" });
    owner.pets.push(Object.assign(new app.exports.Dog(), { name: "Rex", owner }));
    const odd = [
      undefined,
      NaN,
      -0,
      -Infinity,
      2n ** 70n,
      { $: "Date", v: 0 },
      JSON.parse('{"__proto__":1}'),
      Object.assign(Object.create(null), { a: 1 }),
    ];
    return {
      owner,
      when: new Date(86_400_000),
      byPet: new Map([[owner.pets[0], new Set(["é", null])]]),
      odd,
    };
  }

  test("come back as they went in", async () => {
    const visitor = await browser();
    const anything = fc.anything({
      withBigInt: true,
      withDate: true,
      withMap: true,
      withSet: true,
      withNullPrototype: true,
      maxDepth: 3,
    });
    await fc.assert(
      fc.asyncProperty(
        anything,
        async (value) =>
          void expect(fc.stringify(await roundTrip(visitor, value))).toBe(fc.stringify(value)),
      ),
      { seed: 5, numRuns: 150 },
    );
    const back = await roundTrip(visitor, sample());
    expect(back).toEqual(sample());
    expect([
      back.owner.describe(),
      back.owner.pets[0].bark(),
      back.owner.pets[0].owner === back.owner,
      back.byPet.has(back.owner.pets[0]),
    ]).toEqual(["North with 1", "woof", true, true]);
  });

  test.each([
    [{ a: [() => {}] }, "value.a[0]: it is a function"],
    [new (class Unlisted {})(), "an instance of Unlisted"],
    [new (class Bag extends Map {})(), "an instance of Bag"],
    [new Set([/a/]), "an instance of RegExp"],
    [Symbol("s"), "a symbol"],
  ])("%p is refused when it is stored", async (value, message) => {
    const { run, errors } = await browser();
    const { status, headers } = await run((session) => session.setAttribute("value", value));
    expect([status, headers.get("set-cookie"), errors[0]?.message]).toEqual([
      500,
      null,
      expect.stringContaining(message),
    ]);
  });

  // The recording is what a release stored. It must open in every later one, so never edit it.
  test("a session in format 1 opens whole, and a newer format is left alone", async () => {
    const recording = join(REPOSITORY, "fixtures/sessions/format-1.json");
    const id = "1".repeat(48);
    const store = outsideStore(new Map([[id, readFileSync(recording, "utf8")]]));
    const { run, send } = await browser("fetch", { session: { store } });
    send.jar.set("premap.sid", id);
    let back;
    await run((session) => {
      back = session.getAttribute("value");
    });
    expect(back).toEqual(sample());
    expect(back.owner.pets[0].bark()).toBe("woof");
    expect((await send("/page")).json).toEqual({ notice: "Saved" });
    expect((await send("POST /finish")).text).toBe(" with 0 in Bern");

    const newer = JSON.stringify({ cookie: {}, premap: 999 });
    store.records.set(id, newer);
    expect([
      (await run((session) => session.setAttribute("a", 1))).status,
      store.records.get(id),
    ]).toEqual([503, newer]);
  });
});
