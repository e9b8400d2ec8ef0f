import { AsyncLocalStorage } from "node:async_hooks";
import { once } from "node:events";
import type { ServerResponse } from "node:http";
import { createServer } from "node:https";
import { type AddressInfo, connect } from "node:net";
import { connect as connectSecurely } from "node:tls";
import { afterEach, beforeAll, beforeEach, expect, test, vi } from "vitest";
import { toNodeListener } from "@premap/runtime/node";
import { type CompiledApplication, compileApplication } from "../support/application.js";
import { eventually, listen } from "../support/clients.js";
import { launch } from "../support/processes.js";
import { onCleanUp } from "../support/project.js";

let app: CompiledApplication;
beforeAll(async () => {
  app = await compileApplication(`
    export const clock = { now: 0 };
    const shared = new Uint8Array(1);
    @RestController() export class C {
      @GetMapping("/quick/{n}") quick(n: Int) { return { n }; }
      @GetMapping("/slow/{n}") slow(n: Int) { clock.now += 5; return { n }; }
      @GetMapping("/bytes/{n}") bytes(n: Int) { return shared.fill(48 + n); }
    }`);
});

beforeEach(() => void vi.spyOn(Date, "now").mockImplementation(() => app.exports.clock.now));
afterEach(() => void vi.restoreAllMocks());

/**
 * Has every target arrive in one turn of the event loop, each on a connection that then half-closes.
 * `ended` says, after each was handled, how many answers had been written.
 */
async function sendTogether(
  targets: string[],
  options = {},
  around = (_, go) => go(),
  writing: object = { batchWrites: true },
) {
  const listener = toNodeListener((await app.start("fetch", options)).router, writing);
  const responses: ServerResponse[] = [];
  const ended: number[] = [];
  const port = await listen((request, response) => {
    if (request.url === "/ready") {
      response.end();
      return;
    }
    responses.push(response);
    around(response, () => listener(request, response));
    ended.push(responses.filter(({ writableEnded }) => writableEnded).length);
  });
  const requestOf = (target: string) => `GET ${target} HTTP/1.1\r\nHost: x\r\n\r\n`;
  const sockets = await Promise.all(
    targets.map(async () => {
      const socket = connect(port, "127.0.0.1");
      socket.write(requestOf("/ready"));
      await once(socket, "readable");
      socket.read();
      return socket;
    }),
  );
  await new Promise((resolve) => setTimeout(resolve));
  sockets.forEach((socket, at) => socket.end(requestOf(targets[at]!)));
  const texts = await Promise.all(sockets.map(async (socket) => (await socket.toArray()).join("")));
  return { ended, bodies: texts.map((text) => text.split("\r\n\r\n")[1]) };
}

const numbers = (count: number) => Array.from({ length: count }, (_, n) => n);
const targetsOf = (kind: string, count: number) => numbers(count).map((n) => `/${kind}/${n}`);

test("by default no answer waits", async () => {
  const { ended } = await sendTogether(targetsOf("quick", 4), {}, undefined, {});
  expect(ended).toEqual([1, 2, 3, 4]);
});

test("the first answer of a turn goes at once, and at most eight wait", async () => {
  const { ended, bodies } = await sendTogether(targetsOf("quick", 12));
  expect(ended).toEqual([1, 1, 1, 1, 1, 1, 1, 1, 1, 10, 10, 10]);
  expect(bodies).toEqual(numbers(12).map((n) => `{"n":${n}}`));
});

test("answers do not wait behind a row of slow handlers", async () => {
  expect((await sendTogether(targetsOf("slow", 4))).ended).toEqual([1, 2, 3, 4]);
});

test("bytes go out before their owner can change them", async () => {
  expect((await sendTogether(targetsOf("bytes", 4))).bodies).toEqual(["0", "1", "2", "3"]);
});

test("a response's listeners run in their own request's context", async () => {
  const storage = new AsyncLocalStorage();
  const own: boolean[] = [];
  await sendTogether(targetsOf("quick", 4), {}, (response, go) => {
    response.on("finish", () => own.push(storage.getStore() === response));
    storage.run(response, go);
  });
  expect(own).toEqual([true, true, true, true]);
});

test("onResponse is told only once the answer is written", async () => {
  const responses = new Map();
  const written: boolean[] = [];
  const onResponse = ({ path }) => void written.push(responses.get(path).writableEnded);
  await sendTogether(targetsOf("quick", 4), { onResponse }, (response, go) => {
    responses.set(response.req.url, response);
    go();
  });
  await eventually(() => written.length === 4);
  expect(written).toEqual([true, true, true, true]);
});

test("a write that throws is logged, and the rest of its batch goes out", async () => {
  const logged: string[] = [];
  const options = { onError: (_, { path }) => logged.push(path) };
  const { bodies } = await sendTogether(targetsOf("quick", 4), options, (response, go) => {
    if (response.req.url === "/quick/1") {
      response.end = () => {
        throw new Error("A wrapper failed.");
      };
    }
    go();
  });
  expect(bodies).toEqual(['{"n":0}', undefined, '{"n":2}', '{"n":3}']);
  expect(logged).toEqual(["/quick/1"]);
});

test("over TLS, clients that half-close at once get their answers", async () => {
  // A shared key spares the test a certificate.
  const psk = Buffer.alloc(32, 1);
  const shared = { ciphers: "PSK+HIGH", maxVersion: "TLSv1.2" } as const;
  const listener = toNodeListener((await app.start()).router, { batchWrites: true });
  const server = createServer({ ...shared, pskCallback: () => psk }, listener);
  await once(server.listen(0, "127.0.0.1"), "listening");
  onCleanUp(() => server.close().closeAllConnections());

  const connecting = numbers(12).map(async () => {
    const socket = connectSecurely({
      ...shared,
      host: "127.0.0.1",
      port: (server.address() as AddressInfo).port,
      pskCallback: () => ({ psk, identity: "test" }),
      checkServerIdentity: () => undefined,
    });
    await once(socket, "secureConnect");
    return socket;
  });
  const bodies = (await Promise.all(connecting)).map(async (socket, n) => {
    socket.end(`GET /quick/${n} HTTP/1.1\r\nHost: x\r\n\r\n`);
    return (await socket.toArray()).join("").split("\r\n\r\n")[1];
  });
  expect(await Promise.all(bodies)).toEqual(numbers(12).map((n) => `{"n":${n}}`));
});

test.each([
  { options: {}, waiting: 0 },
  { options: { batchWrites: true }, waiting: 3 },
])("process.exit() loses no finished answer, with $options", async ({ options, waiting }) => {
  // The server gathers four requests, answers them in one turn, and exits within that turn.
  const main = await app.project.bundle(`
    import { serve } from "@premap/runtime/node";
    import { createRouter } from "./src/router.gen.ts";
    const options = { port: 0, host: "127.0.0.1", ...${JSON.stringify(options)} };
    const { server, port } = await serve(createRouter(), options);
    const listeners = server.listeners("request");
    const gathered = [];
    server.removeAllListeners("request").on("request", (request, response) => {
      gathered.push({ request, response });
      if (gathered.length < 4) return;
      Date.now = () => 0;
      for (const { request, response } of gathered)
        for (const listener of listeners) listener(request, response);
      process.exit(gathered.filter(({ response }) => !response.writableEnded).length);
    });
    console.log("port " + port);`);
  const { printed, ended } = launch(process.execPath, [main]);
  const port = (await printed(/port (\d+)/))[1];
  const answers = targetsOf("quick", 4).map(async (target) =>
    (await fetch(`http://127.0.0.1:${port}${target}`)).json(),
  );
  expect(await Promise.all(answers)).toEqual(numbers(4).map((n) => ({ n })));
  expect(await ended).toMatchObject({ status: waiting, stderr: "" });
});
