// Sends a few requests with one session at once. A seeded scheduler picks the order of every step:
// each arrival, each handler, each call's effect on the store and each call's answer. What is left
// afterwards must be what a plain object would hold, had the same changes been made to it in turn.
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { build } from "esbuild";
import fc from "fast-check";
import { projectOf } from "../support/application.js";
import { overFetch } from "../support/clients.js";
import { FROM_SOURCE } from "../support/project.js";
import { carrying, gatedStore, idIn, STORE_KINDS } from "./stores.js";

/** Two copies of the application and the runtime, which share no memory, as two processes do not. */
const copies = [];
beforeAll(async () => {
  const project = projectOf(`
    export const base = HttpSession;
    export const actions = new Map<string, (session: HttpSession) => unknown>();
    @RestController() export class Api {
      @GetMapping("/{name}") async run(@PathVariable() name: string, session: HttpSession) {
        return JSON.stringify((await actions.get(name)?.(session)) ?? null);
      }
    }`);
  await project.generate();
  const { outputFiles } = await build({
    stdin: {
      contents: 'export * from "./src/router.gen.ts"; export * from "./src/app.ts";',
      resolveDir: project.folder,
    },
    bundle: true,
    write: false,
    format: "esm",
    platform: "node",
    conditions: FROM_SOURCE ? ["premap-source"] : [],
  });
  for (const file of ["bundle-1.mjs", "bundle-2.mjs"]) {
    project.write({ [file]: outputFiles[0].text });
    copies.push(await import(pathToFileURL(project.path(file)).href));
  }
  expect(copies[0].base).not.toBe(copies[1].base);
});

const initial = () => ({
  list: [],
  tally: {},
  ...Object.fromEntries(SLOTS.map((n) => [`old${n}`, n])),
});
const SLOTS = [0, 1, 2, 3, 4];

/** Each works on a session, and on the model, which has the same methods. */
const ACTIONS = {
  read: (session) => session.getAttribute("list"),
  set: (session, n) => session.setAttribute(`new${n}`, n),
  remove: (session, n) => session.removeAttribute(`old${n}`),
  push: (session, n) => session.getAttribute("list").push(n),
  edit: (session, n) => (session.getAttribute("tally")[`by${n}`] = n),
  login: (session, n) => (session.regenerate(), session.setAttribute("user", n)),
  logout: (session) => session.invalidate(),
};

/** These also act if they find no session, and so may begin one. */
const BEGINNING = {
  visit: (session, n) => session.setAttribute("seen", n),
  replace: (session, n) => (session.invalidate(), session.setAttribute("user", n)),
};

function modelAfter(requests) {
  const model = initial();
  const session = {
    getAttribute: (name) => model[name],
    setAttribute: (name, value) => (model[name] = value),
    removeAttribute: (name) => delete model[name],
    regenerate() {},
  };
  for (const { action, n } of requests) ACTIONS[action](session, n);
  return model;
}

async function play(kind, processes: number, actions: string[], choices: Iterator<number>) {
  const waiting: (() => void)[] = [];
  let isScheduling = false;
  const gate = () => isScheduling && new Promise<void>((resolve) => waiting.push(resolve));
  const records = new Map<string, string>();
  const errors = [];
  const routers = [0, 1].map((at) => {
    const copy = copies[at % processes];
    const session = {
      store: gatedStore(kind, gate, records),
      cookie: { maxAge: 60 },
      timeout: 60_000,
    };
    const send = overFetch(copy.createRouter({ session, onError: (error) => errors.push(error) }));
    return (name: string, id: string | undefined, action) => (
      copy.actions.set(name, action),
      send(`/${name}`, carrying(id))
    );
  });
  const contentsOf = async (id: string, router = routers[0]) => {
    const { json } = await router("contents", id, (session) =>
      session.isNew
        ? null
        : Object.fromEntries(
            session.getAttributeNames().map((name) => [name, session.getAttribute(name)]),
          ),
    );
    json?.list?.sort();
    return json;
  };
  const begun = await routers[0]("begin", undefined, (session) => {
    for (const [name, value] of Object.entries(initial())) session.setAttribute(name, value);
  });
  const firstId = idIn(begun.headers);
  await contentsOf(firstId, routers[1]);

  isScheduling = true;
  let step = 0;
  const requests = actions.map((action, n) => ({ action, n }) as ReturnType<typeof JSON.parse>);
  let running = requests.length;
  for (const request of requests) {
    void (async () => {
      await gate();
      const answer = await routers[request.n % 2](`r${request.n}`, firstId, async (session) => {
        await gate();
        Object.assign(request, { hadSession: !session.isNew, ranAt: step });
        if (request.action in BEGINNING) BEGINNING[request.action](session, request.n);
        else if (!session.isNew || request.action === "logout")
          ACTIONS[request.action](session, request.n);
      });
      Object.assign(request, { status: answer.status, id: idIn(answer.headers), endedAt: step });
      running--;
    })();
  }
  for (; running > 0; step++) {
    waiting.splice(choices.next().value % waiting.length, 1)[0]?.();
    await new Promise(setImmediate);
  }
  isScheduling = false;
  expect([errors, waiting, requests.filter(({ status }) => status !== 200)]).toEqual([[], [], []]);
  return { requests, firstId, contentsOf };
}

test.each(STORE_KINDS.flatMap((kind) => [[kind, 1] as const, [kind, 2] as const]))(
  "on a store of the kind %j, with %i processes",
  async (kind, processes) => {
    const losesNothing = processes === 1 || kind === "compares";
    const actions = fc.array(fc.constantFrom(...Object.keys(ACTIONS), "login", "push"), {
      minLength: 2,
      maxLength: SLOTS.length,
    });
    const choices = fc.noBias(fc.infiniteStream(fc.nat(1000)));
    const property = fc.asyncProperty(actions, choices, async (actions, choices) => {
      const { requests, firstId, contentsOf } = await play(kind, processes, actions, choices);
      const logouts = requests.filter(({ action }) => action === "logout");
      const logins = requests.filter(({ action, hadSession }) => action === "login" && hadSession);
      const others = requests.filter(({ action, hadSession }) => action !== "login" && hadSession);

      // One process knows of a death at once. Another learns of it from the store, when it saves.
      for (const request of losesNothing ? requests : []) {
        const moment = processes === 1 ? request.endedAt : request.ranAt;
        const killers = request.id === firstId ? [...logouts, ...logins] : logouts;
        if (killers.some(({ endedAt }) => endedAt < moment)) expect(request.id).toBeUndefined();
      }

      if (logouts.length > 0) {
        for (const id of [firstId, ...requests.map(({ id }) => id)])
          expect(await contentsOf(id)).toBeNull();
      } else if (losesNothing) {
        expect(await contentsOf(firstId)).toEqual(logins.length > 0 ? null : modelAfter(others));
        for (const login of logins)
          expect(await contentsOf(login.id)).toEqual(modelAfter([...others, login]));
      }
    });
    await fc.assert(property, { seed: 14, numRuns: 50, endOnFailure: true });
  },
);

test.each(STORE_KINDS)(
  "on a store of the kind %j, no request of either process replaces a login by invalidate()",
  async (kind) => {
    const choices = fc.noBias(fc.infiniteStream(fc.nat(1000)));
    const property = fc.asyncProperty(choices, async (choices) => {
      const actions = ["replace", "visit", "visit", "visit"];
      const { requests, firstId, contentsOf } = await play(kind, 2, actions, choices);
      const [login, ...visits] = requests;
      for (const { id } of visits) expect([undefined, firstId]).toContain(id);
      expect([await contentsOf(firstId), await contentsOf(login.id)]).toEqual([null, { user: 0 }]);
    });
    await fc.assert(property, { seed: 14, numRuns: 30, endOnFailure: true });
  },
);
