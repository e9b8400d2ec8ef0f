import { toExpressMiddleware } from "@premap/runtime/express";
import { toFastifyPlugin } from "@premap/runtime/fastify";
import { toNodeListener } from "@premap/runtime/node";
import { staticResources } from "@premap/runtime/static";
import { beforeAll, describe, expect, test } from "vitest";
import { type CompiledApplication, compileApplication } from "../support/application.js";
import { listen, overPort, type Send } from "../support/clients.js";
import { inExpress, inFastify } from "../support/hosts.js";
import { describeWithNginx, startNginx } from "../support/nginx.js";

const SOURCE = String.raw`
@RestController()
export class Pages {
  @GetMapping(["/admin/users", "/vault", "/café/menu", "/admin/**/log", "/{area:staff|owners}/list"])
  secret() { return "private"; }
  @GetMapping("/admin/cars/{car}") secretCar(@MatrixVariable() color?: string) { return "private"; }
  @GetMapping("/admin/files/{name}") secretFile() { return "private"; }
  @GetMapping("/report-{year}") report() { return "private"; }

  @GetMapping(["/menü/a b", "/users/@me", "/a|b", "/open/*", "/deep/**/v{n:\\d{1,2}}/**", "/tree/{*rest}"])
  open() { return "open"; }
  @GetMapping("/names/{name}") name(@PathVariable() name: string) { return name; }
  @GetMapping("/jars/{name}-{version}.1") jar(@PathVariable() name: string) { return name; }
  @GetMapping("/shops/{shop}/cars/{car}")
  car(@MatrixVariable({ pathVar: "car" }) color: string = "none") { return color; }
}

@Controller()
export class Forwards {
  @GetMapping("/forward") forward(): string { return "forward:/names/ann;x"; }
}`;

let app: CompiledApplication;
beforeAll(async () => {
  const files = { "public/admin/key.txt": "private", "public/a@2x é.txt": "open" };
  app = await compileApplication(SOURCE, { suffixes: true, encodedSlash: true }, files);
});
const router = (options = {}) =>
  app.exports.createRouter({ resources: staticResources(app.project.path("public")), ...options });

const GUARDED = ["/admin", "/vault", "/caf%C3%A9", "/staff", "/report-2024"];
const isGuarded = (url: string) =>
  GUARDED.some((prefix) => url === prefix || url.startsWith(`${prefix}/`));

/** Each of these reaches something private on a router that is not strict. */
const WAYS_ROUND = [
  "/%61dmin/users",
  "/admi%6E/users",
  "/admin;x/users",
  "/admin;/users",
  "/admin;x/cars/7;color=red",
  "/%61dmin/a/b/log",
  "/vault;x",
  "/vault#x",
  "/vault.x",
  "/vault%2Ex",
  "/c%61f%C3%A9/menu",
  "/caf%c3%a9/menu",
  "/st%61ff/list",
  "/report%2D2024",
  "/admin/files/..%2F..%2Fnames",
  "/admin/cars/7;color=%2F..%2F..%2F..%2Fnames",
  "/%61dmin/key.txt",
  "//admin/key.txt",
  "/admin%2Fkey.txt",
];
const ABSOLUTE = ["http://a/admin/users", "http://a;b/admin/users", "http://a:b/admin/users"];

function testGuard(start: (options?: object) => Promise<number>) {
  let send: Send;
  beforeAll(async () => {
    send = overPort(await start());
  });

  test("no spelling gets past the guard", async () => {
    expect((await send("/admin/users")).status).toBe(401);
    for (const target of [...WAYS_ROUND, ...ABSOLUTE])
      expect((await send(`GET ${target}`)).text, target).not.toBe("private");
  });

  test("without strictPaths, one does", async () => {
    const lax = overPort(await start({ strictPaths: false }));
    expect((await lax("/admin;x/users")).text).toBe("private");
  });

  test.each([
    ["/men%C3%BC/a%20b", "open"],
    ["/users/@me?q=%61;b", "open"],
    ["/open/", "open"],
    ["/open/%61", "open"],
    ["/deep/%61/v%31/%62", "open"],
    ["/tree/%61/%c3%a9", "open"],
    ["/names/%41%c3%a9%3B", "Aé;"],
    ["/names/a%2Fb.txt", "a/b"],
    ["/jars/%41-%32.1", "A"],
    ["/shops/1/cars/%37;color=r%65d", "red"],
    ["/forward", "ann"],
    ["/a@2x%20%C3%A9.txt", "open"],
  ])("%s is served", async (target, text) => {
    expect(await send(target)).toMatchObject({ status: 200, text });
  });

  test.each([
    ["/men%c3%bc/a%20b?q=%c3", "/men%C3%BC/a%20b?q=%c3"],
    ["/users/%40me", "/users/@me"],
    ["/a|b", "/a%7Cb"],
    ["/a%402x%20%c3%a9.txt", "/a@2x%20%C3%A9.txt"],
  ])("%s, which an honest client may send, is sent to its plain form", async (target, plain) => {
    const { status, headers, text } = await send(target);
    expect([status, headers.get("location"), text]).toEqual([308, plain, ""]);
    expect((await send(plain)).text).toBe("open");
  });

  test.each([
    ["/names/ann;x", "semicolon"],
    ["/shops/1;x/cars/7", "semicolon"],
    ["/shops/1/cars;x/7", "semicolon"],
    ["/jars/a%2D2.1", "escape"],
    ["/jars/a-2.%31", "escape"],
    ["/deep/a/%761/b", "escape"],
    ["/users/@me.x", "suffix"],
  ])("%s is refused for its %s", async (target, reason) => {
    expect((await send(target)).json).toMatchObject({
      status: 400,
      detail: expect.stringContaining(reason),
    });
  });
}

test("a router that is neither mounted nor told to be strict takes every spelling", async () => {
  const send = overPort(await listen(router()));
  for (const target of WAYS_ROUND) expect((await send(target)).text, target).toBe("private");
});

test("match follows strictPaths, which allows the suffixes that name a format", () => {
  const { match } = router({ strictPaths: true, favorPathExtension: true, basePath: "/app" });
  const targets = [
    "/app/vault?a;b",
    "/app/vault.json",
    "/app/vault.x",
    "/app/v%61ult",
    "/%61pp/vault",
  ];
  expect(targets.filter((target) => match("GET", target))).toEqual(targets.slice(0, 2));
});

describe('with "all"', () => {
  const all = () => router({ strictPaths: "all" });
  const DENIED = ["/names/root", "/tree/a/b", "/t/root/names/ann"];
  const hosts = {
    "node:http": () => {
      const listener = toNodeListener(all());
      return listen((request, response) =>
        DENIED.includes(request.url!) ? response.writeHead(401).end() : listener(request, response),
      );
    },
    Express: () =>
      inExpress((host) => {
        host.use(DENIED, (_request, response) => response.sendStatus(401));
        host.use("/t/:tenant", toExpressMiddleware(all()));
        host.use(toExpressMiddleware(all()));
      }),
    Fastify: () =>
      inFastify((host) => {
        host.addHook("onRequest", (request, reply, done) =>
          DENIED.includes(request.url) ? void reply.code(401).send() : done(),
        );
        host.register(toFastifyPlugin(all()), { prefix: "/t/:tenant" });
        host.register(toFastifyPlugin(all()));
      }),
  };

  test.each(Object.keys(hosts))("a value has one spelling behind a guard in %s", async (host) => {
    const send = overPort(await hosts[host]());
    for (const [target, plain, text] of [
      ["/names/r%6Fot?a=%61", "/names/root?a=%61", undefined],
      ["/tree/%61/b", "/tree/a/b", undefined],
      ["/names/a%40%c3%a9%3b%2f%23%25", "/names/a@%C3%A9%3B%2F%23%25", "a@é;/#%"],
      ["/shops/1/cars/%37;color=r%65d", "/shops/1/cars/7;color=r%65d", "red"],
    ]) {
      const { status, headers } = await send(target);
      expect([status, headers.get("location")]).toEqual([308, plain]);
      if (text !== undefined) expect((await send(plain)).text).toBe(text);
    }
    for (const target of ["http://a/names/ann", "/names/ann#x"])
      expect((await send(`GET ${target}`)).status, target).toBe(400);
    if (host === "node:http") return;
    expect((await send("/t/r%6Fot/names/ann")).status).toBe(400);
    expect((await send("/t/open/names/ann")).text).toBe("ann");
  });
});

describe("behind Express's app.use", () =>
  testGuard((options) =>
    inExpress((host) => {
      host.use(GUARDED, (_request, response) => response.sendStatus(401));
      host.use(toExpressMiddleware(router(options)));
    }),
  ));

const inGuardedFastify = (options?: object, prefix = "") =>
  inFastify((host) => {
    host.addHook("onRequest", (request, reply, done) =>
      isGuarded(request.url) ? void reply.code(401).send() : done(),
    );
    host.register(toFastifyPlugin(router(options)), { prefix });
  });

describe("behind a hook of Fastify's", () => {
  testGuard(inGuardedFastify);

  test("the prefix has one spelling too, and its parameters have any", async () => {
    const send = overPort(await inGuardedFastify({}, "/admin/:tenant"));
    expect((await send("/%61dmin/t/vault")).status).toBe(400);
    const open = overPort(await inGuardedFastify({}, "/open/:tenant"));
    expect((await open("/open/%74/names/ann")).text).toBe("ann");
  });
});

describe("behind Connect middleware", () =>
  testGuard((options) =>
    listen(
      toNodeListener(router({ strictPaths: true, ...options }), {
        use: [
          (request, response, next) =>
            isGuarded(request.url!) ? response.writeHead(401).end() : next(),
        ],
      }),
    ),
  ));

describeWithNginx(() =>
  testGuard(async (options) => {
    const upstream = await listen(router({ strictPaths: true, ...options }));
    const guards = ["/admin/", "= /vault", "/café/", "/staff/", "= /report-2024"];
    const nginx = await startNginx(
      (port) => `server {
        listen 127.0.0.1:${port};
        ${guards.map((location) => `location ${location} { return 401; }`).join("\n")}
        location / { proxy_pass http://127.0.0.1:${upstream}; }
      }`,
    );
    return nginx.port;
  }),
);
