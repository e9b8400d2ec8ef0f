import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { MemorySessionStore } from "@premap/runtime";
import { type CompiledApplication, compileApplication } from "../support/application.js";
import { eventually, withCookies } from "../support/clients.js";
import { REPOSITORY } from "../support/project.js";
import { carrying, gatedStore, idIn, STORE_KINDS } from "./stores.js";

let app: CompiledApplication;
beforeAll(async () => {
  app = await compileApplication(`
    export class Home { city = ""; street = ""; }
    export class Car { plate = ""; }
    export const hook = { run: (..._all: unknown[]): unknown => undefined };

    @RestController() export class Api {
      @RequestMapping("/run") async run(session: HttpSession) { return JSON.stringify((await hook.run(session)) ?? null); }
      @GetMapping("/write") async write(session: HttpSession, response: HttpResponse) { await hook.run(session, response); }
      @GetMapping("/stream") stream(session: HttpSession) {
        return new ReadableStream<Uint8Array>({
          pull: async (controller) => { await hook.run(session); controller.close(); },
        }, { highWaterMark: 0 });
      }
    }
    @Controller() @SessionAttributes({ names: "step", types: [Home, Car] }) export class Wizard {
      @GetMapping("/wizard") async page(model: Model, status: SessionStatus) { await hook.run(model, status); return "v"; }
    }
    @Controller() export class Pages {
      @GetMapping("/page") async page() { await hook.run(); return "v"; }
      @GetMapping("/flash") async flash(attributes: RedirectAttributes) { await hook.run(attributes); return "redirect:/page"; }
    }`);
});

async function browser(session: object = { store: gatedStore("plain") }, options: object = {}) {
  const views = { render: (_, model) => JSON.stringify(model) };
  const started = await app.start("fetch", { views, session, ...options });
  const send = withCookies(started.send);
  const run = (action: (...args) => unknown, line = "/run", sent = {}) => (
    (app.exports.hook.run = action),
    send(line, sent)
  );
  /** Starts a request, and holds it in its handler. The result lets it act and finish. */
  const hold = async (action: (...args) => unknown, line = "/run") => {
    let resume;
    const answer = run(async (...args) => {
      await new Promise((resolve) => (resume = resolve));
      return action(...args);
    }, line);
    while (!resume) await new Promise(setImmediate);
    return () => (resume(), answer);
  };
  /** Both load the session, and then `first` saves before `second`. */
  const both = async (first: (...args) => unknown, second: (...args) => unknown, line = "/run") => {
    const finish = await hold(second, line);
    await run(first, line);
    return finish();
  };
  const read = async (name: string, sent = {}) => {
    let value;
    await run((session) => void (value = session.getAttribute(name)), "/run", sent);
    return value;
  };
  await run((session) => session.setAttribute("user", "u"));
  return { ...started, run, hold, both, read, id: () => send.jar.get("premap.sid") };
}

describe("two edits of one attribute in place", () => {
  const line = (sku: string, count = 1, note = "") => ({ sku, count, note });
  const cases: [string, unknown, (it) => unknown, (it) => unknown, unknown][] = [
    ["appends", [1], (it) => it.push(2), (it) => it.push(2, 3), [1, 2, 2, 3]],
    ["a removal and an insertion", [1, 2], (it) => it.pop(), (it) => it.unshift(0), [0, 1]],
    ["the same removal", [1, 2], (it) => it.shift(), (it) => it.shift(), [2]],
    ["a sort and an append", [2, 1], (it) => it.push(3), (it) => it.sort(), [1, 2, 3]],
    ["positions", [0, 0], (it) => it[0]++, (it) => it[1]++, [1, 1]],
    ["one position", [0, 9], (it) => (it[0] = 1), (it) => (it[0] = 2), [2, 9]],
    ["fields", { a: 1, b: 1, c: 1 }, (it) => delete it.a, (it) => (it.b = 2), { b: 2, c: 1 }],
    ["one field", { a: 1 }, (it) => (it.a = 2), (it) => (it.a = 3), { a: 3 }],
    ["a Set", new Set([1]), (it) => it.add(2), (it) => it.add(3).delete(1), new Set([2, 3])],
    [
      "a Map",
      new Map([[1, [1]]]),
      (it) => it.get(1).push(2),
      (it) => it.set(2, []),
      new Map([
        [1, [1, 2]],
        [2, []],
      ]),
    ],
    [
      "a Date",
      { at: new Date(0) },
      (it) => (it.b = 1),
      (it) => it.at.setTime(5),
      { at: new Date(5), b: 1 },
    ],
    [
      "one item",
      [line("tea")],
      (it) => it[0].count++,
      (it) => (it[0].note = "green"),
      [line("tea", 2, "green")],
    ],
    [
      "an item that has shifted",
      [line("tea"), line("jam")],
      (it) => it.shift(),
      (it) => it[1].count++,
      [line("jam", 2)],
    ],
    [
      "an item that was replaced",
      [line("tea")],
      (it) => (it[0] = line("jam")),
      (it) => it[0].count++,
      [line("jam")],
    ],
    [
      "a new object, which wins whole",
      { user: { id: 1, admin: false } },
      (it) => (it.user.admin = true),
      (it) => (it.user = { id: 2, admin: false }),
      { user: { id: 2, admin: false } },
    ],
  ];
  test.each(cases)("%s", async (_, start, first, second, merged) => {
    const { run, both, read } = await browser();
    await run((session) => session.setAttribute("it", start));
    await both(
      (session) => void first(session.getAttribute("it")),
      (session) => {
        second(session.getAttribute("it"));
        session.setAttribute("it", session.getAttribute("it"));
      },
    );
    expect(await read("it")).toEqual(merged);
  });

  test("shared and circular references stay so", async () => {
    const { run, both, read } = await browser();
    await run((session) => session.setAttribute("owner", { pets: [] }));
    const adopt = (name: string) => (session) => {
      const owner = session.getAttribute("owner");
      owner.pets.push({ name, owner });
    };
    await both(adopt("Rex"), adopt("Tom"));
    const owner = await read("owner");
    expect(owner.pets.map((pet) => [pet.name, pet.owner === owner])).toEqual([
      ["Rex", true],
      ["Tom", true],
    ]);
  });
});

test("an assignment or a removal counts even if it changes nothing that the request saw", async () => {
  const { both, read } = await browser();
  await both(
    (session) => (session.setAttribute("user", "other"), session.setAttribute("extra", 1)),
    (session) => (session.setAttribute("user", "u"), session.removeAttribute("extra")),
  );
  expect([await read("user"), await read("extra")]).toEqual(["u", undefined]);
});

test("@SessionAttributes keep both requests' attributes, and a finished form stays finished", async () => {
  const { run, both } = await browser();
  const { Home, Car } = app.exports;
  const model = async () => (await run(() => {}, "/wizard")).json;
  await run((model) => model.set("step", 1), "/wizard");
  await both(
    (model) => model.set("home", new Home()).set("step", 2),
    (model) => model.set("car", new Car()),
    "/wizard",
  );
  await both(
    (model) => (model.get("home").city = "Bern"),
    (model) => (model.get("home").street = "Main"),
    "/wizard",
  );
  expect(await model()).toEqual({
    step: 2,
    home: { city: "Bern", street: "Main" },
    car: { plate: "" },
  });
  await both(
    (_, status) => status.setComplete(),
    (model) => (model.get("car").plate = "X"),
    "/wizard",
  );
  expect(await model()).toEqual({});
});

test("flash attributes are all kept, and one that was shown does not come back", async () => {
  const { run, both, hold } = await browser();
  const flash = (name: string) => (attributes) => attributes.addFlashAttribute(name, 1);
  await both(flash("a"), flash("b"), "/flash");
  const finish = await hold(flash("c"), "/flash");
  expect((await run(() => {}, "/page")).json).toEqual({ a: 1, b: 1 });
  await finish();
  expect((await run(() => {}, "/page")).json).toEqual({ c: 1 });
});

test("the memory store follows a login and a logout, and keeps no note among its sessions", async () => {
  const store = new MemorySessionStore();
  const { both, read, id } = await browser({ store, cookie: { maxAge: 60 } });
  const old = id();
  const late = await both(
    (session) => session.regenerate(),
    (session) => session.setAttribute("late", 1),
  );
  expect([
    idIn(late.headers),
    await read("late"),
    await read("user", carrying(old)),
    store.size,
  ]).toEqual([undefined, 1, undefined, 1]);
  const login = await both(
    (session) => session.invalidate(),
    (session) => session.regenerate(),
  );
  expect([idIn(login.headers), store.size]).toEqual([undefined, 0]);
});

const LOGINS = {
  regenerate: (session) => session.regenerate(),
  invalidate: (session) => (session.invalidate(), session.setAttribute("user", "u")),
};

describe.each(
  STORE_KINDS.flatMap((kind) => Object.keys(LOGINS).map((login) => [kind, login] as const)),
)("on a store of the kind %j, a request that crosses a login by %s()", (kind, login) => {
  async function loggedIn() {
    const store = gatedStore(kind);
    const client = await browser({ store });
    const old = carrying(client.id());
    await client.run(LOGINS[login]);
    return { ...client, store, old };
  }

  test.each([
    ["GET", 200],
    ["POST", 409],
  ])("cannot undo it or add to it with a %s", async (method, status) => {
    const { run, read, old, store } = await loggedIn();
    const keys = [...store.records.keys()];
    const late = await run((session) => session.setAttribute("late", 1), `${method} /run`, old);
    expect([late.status, late.headers.get("set-cookie")]).toEqual([status, null]);
    expect([await read("user"), await read("late")]).toEqual(["u", undefined]);
    expect([...store.records.keys()]).toEqual(keys);
  });

  test("cannot undo it with the head of a stream", async () => {
    const { run, old } = await loggedIn();
    const write = (session, response) => (session.setAttribute("late", 1), response.write("a"));
    expect((await run(write, "/write", old)).headers.get("set-cookie")).toBeNull();
  });

  test.each([
    (session) => (session.regenerate(), session.setAttribute("user", "again")),
    (session) => (session.setAttribute("user", "again"), session.regenerate()),
    (session) => (session.invalidate(), session.setAttribute("user", "again")),
  ])("can log in itself, as a form that is sent twice does (%#)", async (logIn) => {
    const { run, read, old } = await loggedIn();
    await run(logIn, "POST /run", old);
    expect(await read("user")).toBe("again");
  });

  test("is a new visitor's after ten seconds", async () => {
    const { run, read, old } = await loggedIn();
    const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 10_000);
    onTestFinished(() => clock.mockRestore());
    await run((session) => session.setAttribute("late", 1), "POST /run", old);
    expect([await read("user"), await read("late")]).toEqual([undefined, 1]);
  });
});

test("a login by invalidate() is protected in the memory store, and after a regenerate() too", async () => {
  const store = new MemorySessionStore();
  const { run, read, id } = await browser({ store });
  await run(LOGINS.regenerate);
  const old = carrying(id());
  await run(LOGINS.invalidate);
  const late = await run((session) => session.setAttribute("late", 1), "POST /run", old);
  expect([late.status, await read("user"), store.size]).toEqual([409, "u", 1]);
});

test("after a logout that begins no session, a request with the old id may begin one", async () => {
  const { run, read, id } = await browser();
  const old = carrying(id());
  await run((session) => session.invalidate());
  await run((session) => session.setAttribute("late", 1), "POST /run", old);
  expect([await read("user"), await read("late")]).toEqual([undefined, 1]);
});

test.each([
  ["compares", false, ["get", "touch"]],
  ["compares", true, ["get", "get", "touch"]],
  ["plain", true, ["get", "get", "touch"]],
] as const)("on %j, regenerated: %s, reading a session calls %j", async (kind, moves, expected) => {
  let calls = [];
  const store = gatedStore(kind, (step, name) => step === "act" && calls.push(name));
  const { run, read } = await browser({ store });
  if (moves) await run((session) => session.regenerate());
  // A handler that takes long is followed by another read, so the clock stands still.
  const clock = vi.spyOn(performance, "now").mockReturnValue(performance.now() + 0.001);
  onTestFinished(() => clock.mockRestore());
  calls = [];
  expect([await read("user"), calls]).toEqual(["u", expected]);
});

// The recording is what stores hold. Every later release must understand it, so never edit it.
describe.each(["plain", "compares"] as const)("the recorded notes of a %s store", (kind) => {
  const recording = readFileSync(join(REPOSITORY, "fixtures/session-notes/format-1.json"), "utf8");
  const { afterLogin, afterLogout } = JSON.parse(recording)[kind];
  const [oldId, newId] = ["1".repeat(48), "2".repeat(48)];
  beforeEach(() => {
    vi.useFakeTimers({ toFake: ["Date"], now: new Date("2031-01-01T00:00:00Z") });
    return () => vi.useRealTimers();
  });

  async function holding(records: object) {
    const store = gatedStore(kind);
    const client = await browser({ store });
    store.records.clear();
    for (const [key, record] of Object.entries(records))
      store.records.set(key, JSON.stringify(record));
    return { ...client, store };
  }

  test("are what a login and a logout store", async () => {
    const store = gatedStore(kind);
    const { run, id } = await browser({ store });
    const first = id();
    await run((session) => session.regenerate());
    const second = id();
    const named = (text: string) => text.replaceAll(first, oldId).replaceAll(second, newId);
    const stored = () =>
      Object.fromEntries(
        [...store.records].map(([key, text]) => [named(key), JSON.parse(named(text))]),
      );
    expect(stored()).toEqual(afterLogin);
    await run((session) => session.invalidate());
    expect(stored()).toEqual(afterLogout);
  });

  test("lead a logout to the new id, and keep an ended session closed", async () => {
    const moved = await holding(afterLogin);
    expect(await moved.read("user", carrying(newId))).toBe("u");
    await moved.run((session) => session.invalidate(), "/run", carrying(oldId));
    expect([...moved.store.records.keys()]).toEqual(Object.keys(afterLogout));
    const ended = await holding({ ...afterLogin, ...afterLogout });
    expect(await ended.read("user", carrying(newId))).toBeUndefined();
  });

  test("cannot be presented as sessions", async () => {
    const { run } = await holding({
      ...afterLogin,
      [`ended-${"3".repeat(48)}`]: afterLogin[newId],
    });
    for (const id of [oldId, `moved-${oldId}`, `moved%2D${oldId}`, `ended-${"3".repeat(48)}`]) {
      const seen = await run(
        (session) => [session.isNew, session.getAttributeNames()],
        "/run",
        carrying(id),
      );
      expect(seen.json).toEqual([true, []]);
    }
  });
});

test("a filter that outlasts a logout sends no id", async () => {
  let resume;
  const slow = async (request, _response, next) => {
    await next();
    if (request.getParameter("slow")) await new Promise((resolve) => (resume = resolve));
  };
  const { run } = await browser({ cookie: { maxAge: 60 } }, { filters: [slow] });
  const answer = run(() => {}, "/run?slow=1");
  await eventually(() => resume);
  await run((session) => session.invalidate());
  resume();
  expect((await answer).headers.get("set-cookie")).toBeNull();
});

describe("a streamed answer", () => {
  test("has its login and its logout stored while it is still being written", async () => {
    const store = gatedStore("plain", () => new Promise(setImmediate));
    const { router, run, read, id } = await browser({ store });
    const open = async (id: string, action: (session) => void) => {
      app.exports.hook.run = async (session, response) => {
        action(session);
        void response.write("a");
        await new Promise(() => {});
      };
      return router.fetch(new Request("http://localhost/write", carrying(id)));
    };
    const newId = idIn((await open(id(), (session) => session.regenerate())).headers);
    await run((session) => session.setAttribute("beside", 1), "/run", carrying(newId));
    expect([
      await read("user", carrying(newId)),
      await read("beside", carrying(newId)),
      await read("user"),
    ]).toEqual(["u", 1, undefined]);
    await open(newId, (session) => session.invalidate());
    expect(await read("user", carrying(newId))).toBeUndefined();
  });

  test("sends no new id after a logout", async () => {
    const { hold, run } = await browser();
    const finish = await hold(
      (session, response) => (session.regenerate(), response.write("a")),
      "/write",
    );
    await run((session) => session.invalidate());
    expect((await finish()).headers.get("set-cookie")).toBeNull();
  });

  test("saves what a returned stream changes", async () => {
    const { run, read } = await browser();
    await run(
      async (session) => (await new Promise(setImmediate), session.setAttribute("sent", 1)),
      "/stream",
    );
    await eventually(() => read("sent"));
    expect(await read("sent")).toBe(1);
  });
});

describe("a store that fails", () => {
  test("to hold a large value keeps the rest of the session", async () => {
    const { run, read } = await browser({ store: new MemorySessionStore({ maxSize: 1000 }) });
    const { status } = await run((session) => session.setAttribute("large", "x".repeat(1000)));
    expect([status, await read("user")]).toEqual([503, "u"]);
  });

  test.each(["plain", "compares"] as const)(
    "%s: a write that lands late undoes nothing",
    async (kind) => {
      const held = {};
      let isSlow = false;
      const store = gatedStore(kind, (step, name) => {
        if (!isSlow || !/set/i.test(name) || step in held) return;
        return new Promise((resolve) => (held[step] = resolve));
      });
      const { run, read } = await browser({ store, timeout: 200 });
      isSlow = true;
      expect((await run((session) => session.setAttribute("late", 1))).status).toBe(503);
      isSlow = false;
      await run((session) => session.setAttribute("next", 1));
      isSlow = true;
      held.act();
      await eventually(() => held.answer);
      isSlow = false;
      expect(await read("next")).toBe(1);
      held.answer();
      await eventually(() => [...store.records.values()].join().includes("a:next"));
      expect([await read("next"), await read("late")]).toEqual([1, undefined]);
    },
  );

  test("keeps the old id working if the new one cannot be stored, and still logs out", async () => {
    let isFull = false;
    const store = gatedStore("plain", (_, name) => {
      if (isFull && name === "set") throw new Error("full");
    });
    const { run, read, id } = await browser({ store });
    const old = id();
    isFull = true;
    const login = await run((session) => session.regenerate());
    expect([login.status, id(), await read("user")]).toEqual([503, old, "u"]);
    const logout = await run((session) => session.invalidate());
    expect([logout.status, await read("user", carrying(old))]).toEqual([503, undefined]);
  });

  test.each([
    [false, "refused a session 500 times"],
    [undefined, "must call done(null, true)"],
  ])("is named if its compareAndSet always answers %s", async (answer, message) => {
    const compareAndSet = (_id, _expected, _session, done) => done(null, answer);
    const { run, errors } = await browser({ store: { ...gatedStore("plain"), compareAndSet } });
    expect((await run((session) => session.setAttribute("a", 1))).status).toBe(503);
    expect((errors[0].cause as Error).message).toContain(message);
  });
});
