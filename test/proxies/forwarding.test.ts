import { once } from "node:events";
import { request } from "node:http";
import type { AddressInfo } from "node:net";
import { toExpressMiddleware } from "@premap/runtime/express";
import { toFastifyPlugin } from "@premap/runtime/fastify";
import { deferContinue, serve, type ServeOptions } from "@premap/runtime/node";
import express from "express";
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { type CompiledApplication, compileApplication } from "../support/application.js";
import { listen, overPort } from "../support/clients.js";
import { inExpress, inFastify } from "../support/hosts.js";
import { onCleanUp } from "../support/project.js";

const SOURCE = `
@Interceptor({ path: "/private/**" })
export class Deny implements HandlerInterceptor {
  preHandle(): boolean { throw new ResponseStatusException(401); }
}

@RestController()
export class Pages {
  @GetMapping("/who")
  who({ remoteAddress, url }: HttpRequest) { return { address: remoteAddress, origin: new URL(url).origin }; }
  @PostMapping(["/echo", "/private/echo"]) echo(@RequestBody() text: string) { return text; }
  @PostMapping("/late")
  async late(request: HttpRequest, response: HttpResponse): Promise<void> {
    await response.write("got ");
    await response.write(await request.text());
  }
}`;

let app: CompiledApplication;
beforeAll(async () => {
  app = await compileApplication(SOURCE);
});

/** What a router says of a request from the socket address `peer`, which it learns as from Deno. */
async function who(trustProxy: unknown, headers: Record<string, string>, peer = "10.0.0.1") {
  const sent = new Request("http://inner:3000/who", { headers });
  const info = { remoteAddr: { hostname: peer } };
  return (await app.exports.createRouter({ trustProxy }).fetch(sent, info)).json();
}

test("address, protocol and host are what Express makes of them", async () => {
  const address = fc.constantFrom(
    ...["127.0.0.1", "::1", "10.0.0.1", "10.0.1.1", "::ffff:10.0.0.2", "::ffff:a00:3", "11.0.0.0"],
    ...["172.31.255.255", "172.32.0.0", "169.254.1.1", "fe80::1%eth0", "fd00::7", "2001:DB8:0::1"],
    ...["2001:db9::", "203.0.113.7", "10.0.0.1:80", "10.0.0.256", "unknown"],
  );
  const range = fc.constantFrom(
    ...["loopback", "linklocal", "uniquelocal", "10.0.0.1", "10.0.0.0/8", "10.0.0.0/255.255.255.0"],
    ...["::ffff:10.0.0.0/120", "::ffff:10.0.0.2", "2001:db8::/32", "::/1", "128.0.0.0/1"],
  );
  const setting = fc.oneof(
    fc.boolean(),
    fc.nat(4),
    fc.array(range, { maxLength: 4 }),
    fc.array(range, { minLength: 1, maxLength: 4 }).map((ranges) => ranges.join(", ")),
    fc.constant((at: string, hop: number) => hop === 0 || at.startsWith("10.")),
  );
  const chain = fc.array(fc.oneof(address, address, fc.constant("")), { maxLength: 4 });
  const host = express();
  const agrees = fc.asyncProperty(setting, address, chain, async (trust, peer, entries) => {
    const headers = {
      host: "inner:3000",
      "x-forwarded-for": entries.join(", "),
      "x-forwarded-proto": "https, http",
      "x-forwarded-host": "shop.example:8443, middle",
    };
    const theirs = Object.create(host.set("trust proxy", trust).request, {
      headers: { value: headers },
      socket: { value: { remoteAddress: peer } },
    });
    expect(await who(trust, headers, peer)).toEqual({
      address: theirs.ip,
      origin: `${theirs.protocol}://${theirs.host}`,
    });
  });
  await fc.assert(agrees, { seed: 14, numRuns: 1000 });
});

test.each([
  [1, 'for="[2001:db8::1]:4711"', "2001:db8::1", "http://inner:3000"],
  [true, 'For="192.0.2.1:80";Proto=https;host="a:444", for=10.0.0.2', "192.0.2.1", "https://a:444"],
  [1, "for=192.0.2.66;host=forged, for=192.0.2.1;proto=https;host=a", "192.0.2.1", "https://a"],
  [1, 'for="192.0.2.66, for=192.0.2.1', "192.0.2.1", "http://inner:3000"],
  ["10.0.0.0/8", 'for=b, for=192.0.2.1;host=a, for="10.0.0.2:1";host=c', "192.0.2.1", "http://a"],
  ["loopback", "for=192.0.2.1;host=a", "10.0.0.1", "http://inner:3000"],
])("with %j, Forwarded: %s is read", async (trust, forwarded, address, origin) => {
  expect(await who(trust, { forwarded })).toEqual({ address, origin });
});

test("a Forwarded that came through a proxy which writes X-Forwarded-For is not believed", async () => {
  expect(await who(1, { "x-forwarded-for": "192.0.2.1", forwarded: "host=forged" })).toEqual({
    address: "192.0.2.1",
    origin: "http://inner:3000",
  });
});

test.each([
  [1, "a", "8443", "https://a:8443"],
  [1, "[::1]:3000", "443", "https://[::1]"],
  [1, "a:81", "70000", "https://a:81"],
  [1, "a", "1/x", "https://a"],
  [0, "a", "8443", "http://inner:3000"],
])("with %j, the host %s and the port %s are %s", async (trust, host, port, origin) => {
  const headers = { "x-forwarded-proto": "https", "x-forwarded-host": host };
  expect((await who(trust, { ...headers, "x-forwarded-port": port })).origin).toBe(origin);
});

test.each([-1, 1.5, NaN, {}, "1", "true", "proxy.example", "10.0.0.0/33", "10.0.0.0/0", "::1/8/8"])(
  "trustProxy: %j is refused",
  (trustProxy) => expect(() => app.exports.createRouter({ trustProxy })).toThrow(/^trustProxy/),
);

test("when mounted, the router's setting counts from the socket, whatever the host's is", async () => {
  const router = app.exports.createRouter({ trustProxy: "loopback" });
  const headers = { "x-forwarded-for": "192.0.2.66, 192.0.2.1" };
  for (const port of [
    await inExpress((host) => host.set("trust proxy", true).use(toExpressMiddleware(router))),
    await inFastify((host) => host.register(toFastifyPlugin(router)), { trustProxy: true }),
  ])
    expect((await overPort(port)("/who", { headers })).json.address).toBe("192.0.2.1");
});

test("the host of an absolute-form target counts in place of the Host header", async () => {
  const router = app.exports.createRouter({ cors: { origins: ["https://a.example"] } });
  for (const port of [
    await listen(router),
    await inExpress((host) => host.use(toExpressMiddleware(router))),
    await inFastify((host) => host.register(toFastifyPlugin(router))),
  ]) {
    const send = overPort(port);
    expect((await send("GET http://shop.example:81/who")).json.origin).toBe(
      "http://shop.example:81",
    );
    expect((await send("GET http://user@shop.example/who")).status).toBeGreaterThanOrEqual(400);
  }
});

async function start(options: ServeOptions = {}) {
  const router = app.exports.createRouter({ limits: { body: 10 } });
  const server = await serve(router, { port: 0, host: "127.0.0.1", signals: [], ...options });
  onCleanUp(() => server.close());
  return server;
}

test("serve outlasts a load balancer's idle minute, and takes other timeouts", async () => {
  const { port, server } = await start();
  expect((await overPort(port)("/who")).headers.get("keep-alive")).toBe("timeout=65");
  expect(server.headersTimeout).toBeGreaterThan(server.keepAliveTimeout);

  const quick = await start({ keepAliveTimeout: 620_000, requestTimeout: 200 });
  expect(quick.server).toMatchObject({ keepAliveTimeout: 620_000, headersTimeout: 200 });
  const stalled = { headers: { "content-length": "5" }, body: "a" };
  expect((await overPort(quick.port)("POST /echo", stalled)).status).toBe(408);
  await expect(start({ keepAliveTimeout: -1 })).rejects.toThrow("keepAliveTimeout");
});

/** The statuses that a client sees which sends its body only when asked, and the last one's text. */
async function uploadTo(port: number, path: string, body: string) {
  const headers = {
    expect: "100-continue",
    "content-type": "text/plain",
    "content-length": body.length,
  };
  const sent = request({ host: "127.0.0.1", port, method: "POST", path, headers });
  const seen: unknown[] = [];
  sent.on("continue", () => seen.push(100) && sent.end(body));
  const [response] = await once(sent, "response");
  const text = (await response.toArray()).join("");
  sent.destroy();
  return [...seen, response.statusCode, ...(response.statusCode === 200 ? [text] : [])];
}

describe.each(
  Object.entries({
    serve: async () => (await start()).port,
    "Express with deferContinue": async () => {
      const router = app.exports.createRouter({ limits: { body: 10 } });
      const server = express().use(toExpressMiddleware(router)).listen(0, "127.0.0.1");
      deferContinue(server);
      await once(server, "listening");
      onCleanUp(() => server.close().closeAllConnections());
      return (server.address() as AddressInfo).port;
    },
  }),
)("Expect: 100-continue under %s", (_name, open) => {
  const upload = async (path: string, body: string) => uploadTo(await open(), path, body);

  test("a body that will be read is asked for", async () => {
    expect(await upload("/echo", "hi")).toEqual([100, 200, "hi"]);
    expect(await upload("/late", "hi")).toEqual([100, 200, "got hi"]);
  });

  test("a body that is sure to be refused is not", async () => {
    expect(await upload("/private/echo", "hi")).toEqual([401]);
    expect(await upload("/who", "hi")).toEqual([405]);
    expect(await upload("/echo", "x".repeat(11))).toEqual([413]);
  });
});

test("a body parser in front of the router also gets the body asked for", async () => {
  const { port } = await start({ use: [express.text()] });
  expect(await uploadTo(port, "/echo", "hi")).toEqual([100, 200, "hi"]);
});
