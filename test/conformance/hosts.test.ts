import { connect } from "node:http2";
import { createGunzip, gzipSync } from "node:zlib";
import { beforeAll, describe, expect, test } from "vitest";
import type { Router } from "@premap/runtime";
import { toExpressMiddleware } from "@premap/runtime/express";
import { toFastifyPlugin } from "@premap/runtime/fastify";
import { toNodeListener } from "@premap/runtime/node";
import { staticResources } from "@premap/runtime/static";
import express from "express";
import helmet from "helmet";
import { eventually, listen, overPort } from "../support/clients.js";
import { inExpress, inFastify } from "../support/hosts.js";
import { Project } from "../support/project.js";
import { applicationFiles } from "./application.js";
import { describeHost } from "./suite.js";

const project = new Project({ ...applicationFiles(), "public/logo.txt": "logo" });
let application: (options?: object) => Router;
beforeAll(async () => {
  await project.generate();
  application = (await project.load("src/app.ts")).createApplication;
});

const middleware = (options?: object) => toExpressMiddleware(application(options));
const plugin = (options?: object) => toFastifyPlugin(application(options));
const PARSING = { mounted: true, parses: true };

const BARE = { filters: undefined, cors: undefined };

describeHost("fetch", () => application(), { inProcess: true });
describeHost("fetch, with no filters", () => application(BARE), { bare: true });
describeHost("node:http, with no filters", () => listen(application(BARE)), { bare: true });
describeHost("Express, with no filters", () => inExpress((app) => app.use(middleware(BARE))), {
  mounted: true,
  bare: true,
});
describeHost(
  "node:http behind middleware",
  () => listen(toNodeListener(application(), { use: [helmet(), express.json({ strict: false })] })),
  { parses: true },
);
describeHost("node:http", () => listen(application()));
describeHost("node:http with a base path", () => listen(application({ basePath: "/v1" })), {
  prefix: "/v1",
});
describeHost("Express", () => inExpress((app) => app.use(middleware())), { mounted: true });
describeHost(
  "Express, under a prefix and after its parsers",
  () =>
    inExpress((app) => {
      app.use(express.json({ strict: false }), express.urlencoded({ extended: true }));
      app.use(express.text({ type: ["text/*", "application/xml"] }), express.raw());
      app.use("/api", middleware({ basePath: "/v1" }));
    }),
  { ...PARSING, prefix: "/api/v1" },
);
describeHost(
  "Express, after a parser that keeps every body as bytes",
  () => inExpress((app) => app.use(express.raw({ type: "*/*" }), middleware())),
  { mounted: true },
);
describeHost("Fastify", () => inFastify((app) => app.register(plugin())), {
  ...PARSING,
  inflates: false,
});
describeHost(
  "Fastify, under a prefix and with no parsers",
  () =>
    inFastify((app) => {
      app.removeAllContentTypeParsers();
      app.register(plugin({ basePath: "/v1" }), { prefix: "/api" });
    }),
  { mounted: true, prefix: "/api/v1" },
);

/** The same application around the router in either host, which trusts its proxy. */
const SHARED_WITH = {
  Express: () =>
    inExpress((app) => {
      app.set("trust proxy", true).use(express.json(), (_request, response, next) => {
        response
          .set({ "x-host": "yes", "x-kind": "host", vary: "Cookie" })
          .append("set-cookie", "host=1");
        next();
      });
      app.get("/pets/mine", (_request, response) => response.send("the host's"));
      app.use(middleware({ resources: staticResources(project.path("public")) }));
      app.use("/t/:tenant", middleware());
      app.use(middleware({ basePath: "/second" }));
      app.post("/*rest", (request, response) => response.send(request.body));
      app.use((_request, response) => response.status(404).send("lost"));
    }),
  Fastify: () =>
    inFastify(
      (app) => {
        app.addHook("onRequest", async (_request, reply) => {
          void reply.headers({
            "x-host": "yes",
            "x-kind": "host",
            vary: "Cookie",
            "set-cookie": "host=1",
          });
          await Promise.resolve();
        });
        app.get("/pets/mine", () => "the host's");
        app.register(plugin({ resources: staticResources(project.path("public")) }));
        app.register(plugin(), { prefix: "/t/:tenant" });
        app.register(plugin({ basePath: "/second" }));
        app.post("/*", (request) => request.body);
        app.setNotFoundHandler((_request, reply) => reply.code(404).send("lost"));
      },
      { trustProxy: true },
    ),
};

describe.each(Object.entries(SHARED_WITH))("beside the routes of %s", (_name, start) => {
  let send: ReturnType<typeof overPort>;
  beforeAll(async () => {
    send = overPort(await start());
  });

  test("the host keeps its routes, its wildcard and its answer to the rest", async () => {
    expect((await send("/pets/mine")).text).toBe("the host's");
    expect((await send("POST /legacy", { json: { a: 1 } })).json).toEqual({ a: 1 });
    expect((await send("POST /legacy/a%2Fb", { json: { a: 2 } })).json).toEqual({ a: 2 });
    expect(await send("/nowhere")).toMatchObject({ status: 404, text: "lost" });
  });

  test("static files and a second router are reached", async () => {
    expect((await send("/logo.txt")).text).toBe("logo");
    expect((await send("/second/pets/named/Rex")).text).toBe("Rex");
  });

  test("the host's headers and cookies join the router's", async () => {
    const { headers } = await send("/entity");
    expect([headers.get("x-host"), headers.get("x-kind")]).toEqual(["yes", "entity"]);
    expect((await send("/cookies")).headers.getSetCookie()).toEqual([
      "host=1",
      "a=1; Path=/",
      "b=plain; Path=/",
    ]);
    expect((await send("POST /shared")).headers.get("vary")).toMatch(/^Cookie, .*Origin/);
    expect((await send("/events/1")).headers.get("x-host")).toBe("yes");
  });

  test("a prefix with a parameter stays a path", async () => {
    expect((await send("/t/acme")).text).toBe("home");
    expect((await send("/t/acme/old/7")).headers.get("location")).toBe("/t/acme/pets/7");
    expect((await send("/t/a\\b/old/7")).headers.get("location")).toBe("/t/a%5Cb/pets/7");
    const cookies = (await send("/t/a;Secure/cookies")).headers.getSetCookie();
    expect(cookies).toContain("a=1; Path=/t/a%3BSecure");
  });

  test("the host says whom to trust", async () => {
    const headers = { "x-forwarded-proto": "https", "x-forwarded-host": "pets.example" };
    expect((await send("/where", { headers })).json.url).toBe("https://pets.example/where");
  });
});

describe("Express alone", () => {
  test("can keep some of the methods of a path", async () => {
    const send = overPort(
      await inExpress((app) => {
        app.use(toExpressMiddleware(application(), { fallThrough: "requests" }));
        app.put("/pets/:id", express.json(), (request, response) => response.send(request.body));
      }),
    );
    expect((await send("PUT /pets/7", { json: { a: 1 } })).json).toEqual({ a: 1 });
    expect((await send("/pets/7")).json.id).toBe(7);
    expect((await send("POST /choose", { form: { action: "other" } })).json.status).toBe(400);
  });

  test("binds JSON that a text parser has read, and a form with brackets", async () => {
    const parsers = [
      express.text({ type: "application/json" }),
      express.urlencoded({ extended: true }),
    ];
    const send = overPort(await inExpress((app) => app.use(parsers, middleware())));
    const pet = { name: "Rex", age: 3, tags: ["a"], owner: { name: "Ann" } };
    expect((await send("POST /pets", { json: pet })).json).toEqual(pet);
    expect(
      (await send("POST /form", { form: "name=Rex&age=3&tags[]=a&owner[name]=Ann" })).json,
    ).toEqual({ pet });
  });

  test.each([
    ["the router's default", { defaultCharset: "iso-8859-1" }, ""],
    ["the form's own field", {}, "&_charset_=iso-8859-1"],
  ])("does not decode a parsed form again, in the charset of %s", async (_, options, field) => {
    const parser = express.urlencoded({ defaultCharset: "iso-8859-1" });
    const send = overPort(await inExpress((app) => app.use(parser, middleware(options))));
    const { json } = await send("POST /form", { form: `name=Ren%E9&age=3${field}` });
    expect(json.pet.name).toBe("René");
  });

  test("says so when a body has been read and not kept", async () => {
    const errors: Error[] = [];
    const port = await inExpress((app) => {
      app.use((request, _response, next) => request.resume().on("end", next));
      app.use(middleware({ onError: (error) => errors.push(error) }));
    });
    expect((await overPort(port)("POST /pets", { json: {} })).status).toBe(500);
    expect(errors[0]?.message).toMatch(/Put the router before that body parser/);
  });

  test("refuses a wrong option, or something that is not a router", () => {
    expect(() => toExpressMiddleware(application(), { fallThrough: true as never })).toThrow(
      /"paths" or "requests"/,
    );
    expect(() => toExpressMiddleware(application as never)).toThrow(/createRouter/);
  });
});

describe("Fastify alone", () => {
  test("runs its hooks around the router", async () => {
    const seen: number[] = [];
    const port = await inFastify((app) => {
      app.addHook("preHandler", (request, reply, done) => {
        if (request.headers["x-deny"]) {
          void reply.code(401).send();
          return;
        }
        Object.assign(request.body ?? {}, { name: "Hooked" });
        done();
      });
      app.addHook("onSend", (_request, reply, payload, done) => {
        void reply.header("x-sent", String(payload));
        done(null, payload);
      });
      app.addHook("onResponse", (_request, reply, done) => (seen.push(reply.statusCode), done()));
      app.register(plugin(), { prefix: "/api/" });
    });
    const send = overPort(port);
    const added = await send("POST /api/pets", { json: { name: "Rex", age: 3 } });
    expect(added.headers.get("x-sent")).toBe('{"name":"Hooked","age":3}');
    expect((await send("/api/pets/7", { headers: { "x-deny": "1" } })).status).toBe(401);
    await eventually(() => seen.length === 2);
    expect(seen).toEqual([201, 401]);
  });

  test("reads a body that HTTP/2 sends with no length", async () => {
    const port = await inFastify((app) => app.register(plugin()), { http2: true });
    const client = connect(`http://127.0.0.1:${port}`);
    const head = { ":method": "POST", ":path": "/any", "content-type": "application/json" };
    const answer = await client.request(head).end("[1]").toArray();
    client.close();
    expect(answer.join("")).toBe('{"body":[1]}');
  });

  test.each([0, 2])("resets an HTTP/2 stream that fails after %i events", async (count) => {
    const port = await inFastify((app) => app.register(plugin()), { http2: true });
    const client = connect(`http://127.0.0.1:${port}`);
    const events = client.request({ ":path": `/events/${count}?fail=true` });
    await expect(events.toArray()).rejects.toThrow("NGHTTP2_INTERNAL_ERROR");
    expect((await client.request({ ":path": "/" }).toArray()).join("")).toBe("home");
    client.close();
  });

  test("hands over the stream that a hook has decompressed", async () => {
    const port = await inFastify((app) => {
      app.addHook("preParsing", (request, _reply, payload, done) => {
        const receivedEncodedLength = Number(request.headers["content-length"]);
        done(null, Object.assign(payload.pipe(createGunzip()), { receivedEncodedLength }));
      });
      app.register(plugin());
    });
    for (const type of ["application/json", "application/pet+json"]) {
      const headers = { "content-type": type, "content-encoding": "gzip" };
      const answer = await overPort(port)("POST /any", { body: gzipSync("[1]"), headers });
      expect(answer.json).toEqual({ body: [1] });
    }
  });
});
