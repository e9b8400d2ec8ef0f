import { beforeAll, describe, expect, test } from "vitest";
import { toNodeListener } from "@premap/runtime/node";
import { toExpressMiddleware } from "@premap/runtime/express";
import { toFastifyPlugin } from "@premap/runtime/fastify";
import { type CompiledApplication, compileApplication } from "../support/application.js";
import { listen, overFetch, overPort } from "../support/clients.js";
import { inExpress, inFastify } from "../support/hosts.js";

let app: CompiledApplication;
beforeAll(async () => {
  app = await compileApplication(`
    export const probe = { look: () => {} };
    const named = () => ResponseEntity.status(200).header("X-Name", "Zoë");
    @RestController() export class C {
      @GetMapping("/ascii") ascii() { return named().body("plain"); }
      @GetMapping("/unicode") unicode() { return named().body("é 🐕"); }
      @GetMapping("/bytes") bytes() { return named().body(new Uint8Array([98])); }
      @GetMapping("/empty") empty() { return named().build(); }
      @GetMapping("/stream") stream() { return named().body(new Blob(["é"]).stream()); }
      @GetMapping("/late") async *late() { probe.look(); yield 1; }
    }`);
});

const HOSTS = {
  fetch: (router) => overFetch(router),
  "node:http": async (router) => overPort(await listen(router)),
  Express: async (router) =>
    overPort(await inExpress((host) => host.use(toExpressMiddleware(router)))),
  Fastify: async (router) =>
    overPort(await inFastify((host) => host.register(toFastifyPlugin(router)))),
};

describe.each(Object.keys(HOSTS))("on %s", (host) => {
  test.each([
    ["ascii", "plain"],
    ["unicode", "é 🐕"],
    ["bytes", "b"],
    ["empty", ""],
    ["stream", "é"],
  ])("a header is Latin-1 when the body is %s", async (kind, text) => {
    const send = await HOSTS[host]((await app.start()).router);
    const answer = await send(`/${kind}`);
    expect([answer.headers.get("x-name"), answer.text]).toEqual(["Zoë", text]);
  });
});

test("a stream's head is on its way before the generator's first statement", async () => {
  const listener = toNodeListener((await app.start()).router);
  const seen: unknown[] = [];
  const port = await listen((request, response) => {
    const { socket } = request;
    app.exports.probe.look = () => seen.push(socket.bytesWritten > 0, socket.writableCorked);
    listener(request, response);
  });
  await overPort(port)("/late");
  expect(seen).toEqual([true, 0]);
});
