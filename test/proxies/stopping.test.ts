import { once } from "node:events";
import { get, type IncomingMessage } from "node:http";
import { connect } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { serve } from "@premap/runtime/node";
import { beforeAll, expect, test } from "vitest";
import { type CompiledApplication, compileApplication } from "../support/application.js";
import { eventually, overPort } from "../support/clients.js";
import { SOURCE } from "./application.js";

let app: CompiledApplication;
beforeAll(async () => {
  app = await compileApplication(SOURCE);
});

/** The timeout never comes, so a test hangs if closing waits for the wrong thing. */
async function start(routerOptions = {}, shutdownTimeout = Infinity) {
  const log: string[] = app.exports.log;
  log.length = 0;
  const router = app.exports.createRouter(routerOptions);
  const server = await serve(router, { port: 0, host: "127.0.0.1", signals: [], shutdownTimeout });
  const open = async (path: string) =>
    (await once(get(server.url + path), "response"))[0] as IncomingMessage;
  return { server, log, open };
}

/** Long enough for several sweeps of idle connections. */
const aWhile = () => sleep(350);

test("a large answer reaches a slow reader whole", async () => {
  const { server, open } = await start();
  const response = await open("/large");
  const closed = server.close();
  await aWhile();
  expect(Buffer.concat(await response.toArray()).length).toBe(30_000_000);
  await closed;
});

test("a handler whose client has left finishes, then its clean-ups, then the beans close", async () => {
  const onResponse = () => sleep(20).then(() => log.push("logged"));
  const { server, log } = await start({ onResponse });
  const request = get(`${server.url}/work`).on("error", () => {});
  await eventually(() => log.includes("entered"));
  request.destroy();
  const closed = server.close();
  await aWhile();
  app.exports.gate.open();
  await closed;
  expect(log).toEqual(["entered", "worked", "logged", "destroyed"]);
});

test("connections that are unused or idle do not hold it up", async () => {
  const { server } = await start();
  const unused = connect(server.port, "127.0.0.1");
  await overPort(server.port)("/who");
  await Promise.all([server.close(), once(unused.resume(), "close")]);
  expect(unused.bytesRead).toBe(0);
});

test("a request that crosses the stop on an idle connection is answered, as its last", async () => {
  const { server } = await start();
  const send = overPort(server.port);
  await send("/who");
  const closed = server.close();
  const { status, headers } = await send("POST /orders", { json: 1 });
  expect([status, headers.get("connection")]).toEqual([200, "close"]);
  await closed;
});

test.each([
  ["/ticks", ["unsubscribed", "destroyed"]],
  ["/silence", ["destroyed"]],
  ["/written", ["told", "destroyed"]],
])("the event stream %s is ended properly", async (path, expected) => {
  const { server, log, open } = await start();
  const response = await open(path);
  await once(response, "data");
  await Promise.all([server.close(), once(response, "end")]);
  expect([response.complete, log]).toEqual([true, expected]);
});

test("any other stream runs to its end", async () => {
  const { server, log, open } = await start();
  const text = (await open("/rows")).toArray();
  await eventually(() => log.includes("entered"));
  const closed = server.close();
  await aWhile();
  app.exports.gate.open();
  expect((await text).join("")).toBe("1\n2\n");
  await closed;
});

test("a stream that outlasts the timeout does not look whole, and the beans still close", async () => {
  const { server, log, open } = await start({}, 1);
  const text = (await open("/rows")).toArray();
  await Promise.all([server.close(), expect(text).rejects.toThrow("aborted")]);
  expect(log).toEqual(["entered", "destroyed"]);
});
