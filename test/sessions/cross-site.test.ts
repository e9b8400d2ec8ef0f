import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { CrossOriginException } from "@premap/runtime";
import { serve } from "@premap/runtime/node";
import helmet from "helmet";
import { type Browser, chromium } from "playwright-core";
import { type CompiledApplication, compileApplication } from "../support/application.js";
import { listen } from "../support/clients.js";
import { describeWithNginx, proxyTo, startNginx } from "../support/nginx.js";
import { onCleanUp } from "../support/project.js";
import { describeWith, OFFLINE_FLAGS } from "../support/services.js";

let app: CompiledApplication;
beforeAll(async () => {
  app = await compileApplication(`
    @RestController() export class Api {
      @GetMapping({ path: "/form", produces: "text/html" }) form(action = "/change") {
        return '<form method="post" action="' + action + '"><button>Send</button></form>';
      }
      @PostMapping("/change") change(session: HttpSession) { session.setAttribute("a", 1); }
      @CrossOrigin() @PostMapping("/bare") bare(session: HttpSession) { session.setAttribute("a", 1); }
    }`);
});

async function post(options: object, headers: object, path = "/change") {
  const { send, errors } = await app.start("socket", options);
  const answer = await send(`POST ${path}`, { headers: { host: "shop.test", ...headers } });
  return { status: answer.status, headers: answer.headers, text: answer.text, errors };
}

describe("trustedOrigins", () => {
  const session = { trustedOrigins: ["http://Shop.test:8080/", "https://*.shop.test", "null"] };

  test.each([
    [{ origin: "http://shop.test:8080" }, 200],
    [{ origin: "https://admin.shop.test", "sec-fetch-site": "same-site" }, 200],
    [{ origin: "null" }, 200],
    [{ origin: "null", "sec-fetch-site": "same-site" }, 403],
    [{ origin: "http://shop.test:8081" }, 403],
    [{ origin: "http://admin.shop.test" }, 403],
    [{ origin: "https://admin.shop.test.other.test" }, 403],
    [{ "sec-fetch-site": "cross-site" }, 403],
  ])("%j gets %i", async (headers, status) => {
    expect((await post({ session }, headers)).status).toBe(status);
  });

  test.each([
    ["*", /allows any host/],
    ["https://*", /allows any host/],
    ["shop.test", /"shop.test" in session.trustedOrigins is not an origin/],
    ["https://shop.test/admin", /with no path/],
  ])("refuses %s when the router is made", (origin, message) => {
    expect(() => app.exports.createRouter({ session: { trustedOrigins: [origin] } })).toThrow(
      message,
    );
  });

  test("may post where CORS does not name them, but may not read the answer", async () => {
    const options = { session, cors: { origins: "https://app.test" } };
    const { status, headers } = await post(options, { origin: "http://shop.test:8080" });
    expect([status, headers.get("access-control-allow-origin")]).toEqual([200, null]);
  });
});

test.each([
  [
    "/bare",
    { origin: "https://blog.shop.test", "sec-fetch-site": "same-site" },
    /"same-site", and Origin is "https:\/\/blog.shop.test".*trustedOrigins/,
  ],
  ["/change", { "sec-fetch-site": "cross-site" }, /does not name its origin/],
  ["/change", { origin: "null" }, /"no-referrer".*"same-origin"/],
  [
    "/change",
    { origin: "http://shop.test:8080" },
    /"http:\/\/shop.test:8080", but .* "http:\/\/shop.test".*proxy/,
  ],
  ["/change", { origin: "x".repeat(5000) }, /"x{200}"/],
])(
  "a refusal at %s is explained in the log, and not to the client (%#)",
  async (path, headers, why) => {
    const { status, text, errors } = await post({}, headers, path);
    expect([status, JSON.parse(text).detail]).toEqual([
      403,
      "A page of another origin may not change this session.",
    ]);
    expect(errors.map((error) => [error instanceof CrossOriginException, error.message])).toEqual([
      [true, expect.stringMatching(why)],
    ]);
  },
);

test.each([
  ["no-referrer", { "upgrade-insecure-requests": "1" }, "same-origin"],
  ["no-referrer", { "upgrade-insecure-requests": "1", "sec-fetch-site": "none" }, "no-referrer"],
  ["no-referrer", {}, "no-referrer"],
  ["strict-origin", { "upgrade-insecure-requests": "1" }, "strict-origin"],
])(
  "a filter's referrer policy %s, for a request with %j, is sent as %s",
  async (policy, headers, sent) => {
    const filter = (_request, response, next) => (
      response.setHeader("Referrer-Policy", policy),
      next()
    );
    const { send } = await app.start("fetch", { filters: [filter] });
    expect((await send("/form", { headers })).headers.get("referrer-policy")).toBe(sent);
  },
);

test("only the pages of a router with sessions have their referrer policy changed", async () => {
  const sessionless = await compileApplication(`@RestController() export class Api {
    @GetMapping({ path: "/form", produces: "text/html" }) form() { return "<form></form>"; }
    @GetMapping("/data") data() { return [1]; }
  }`);
  const hide = (_request, response, next) => (
    response.setHeader("Referrer-Policy", "no-referrer"),
    next()
  );
  const openSession = async (request, _response, next) => (await request.getSession(), next());
  const policyOf = async (path: string, options: object) => {
    const { send } = await sessionless.start("fetch", { filters: [hide], ...options });
    const { headers } = await send(path, { headers: { "upgrade-insecure-requests": "1" } });
    return headers.get("referrer-policy");
  };
  expect(await policyOf("/form", {})).toBe("no-referrer");
  expect(await policyOf("/data", { session: {} })).toBe("no-referrer");
  expect(await policyOf("/form", { session: {} })).toBe("same-origin");
  expect(await policyOf("/form", { filters: [hide, openSession] })).toBe("same-origin");
});

// The hosts have names, because browsers treat localhost as they do HTTPS.
describeWith("chromium", "CHROMIUM", (executablePath) => {
  let browser: Browser;
  beforeAll(async () => {
    const args = [
      ...OFFLINE_FLAGS,
      "--no-proxy-server",
      "--host-resolver-rules=MAP *.test 127.0.0.1",
    ];
    browser = await chromium.launch({ executablePath, args });
  });
  afterAll(() => browser?.close());

  /** Opens a form, sends it, and gives the answer's status. */
  async function submit(url: string) {
    const page = await browser.newPage();
    await page.goto(url);
    const [answer] = await Promise.all([
      page.waitForResponse((response) => response.request().method() === "POST"),
      page.click("button"),
    ]);
    await page.close();
    return answer.status();
  }

  test("under helmet on plain HTTP, the site's own form passes and a sibling's does not", async () => {
    const { router, errors } = await app.start();
    const directives = { upgradeInsecureRequests: null, formAction: null };
    const use = [helmet({ contentSecurityPolicy: { directives } })];
    const server = await serve(router, { host: "127.0.0.1", port: 0, use, signals: [] });
    onCleanUp(() => server.close());
    const shop = `http://shop.test:${server.port}`;
    expect(await submit(`${shop}/form`)).toBe(200);
    for (const path of ["/change", "/bare"])
      expect(await submit(`http://blog.shop.test:${server.port}/form?action=${shop}${path}`)).toBe(
        403,
      );
    expect(errors).toHaveLength(2);
  });

  describeWithNginx(() => {
    test.each([
      ["", false, 403],
      ["", true, 200],
      ["proxy_set_header Host $host;", false, 403],
      ["proxy_set_header Host $host;", true, 200],
      ["proxy_set_header Host $http_host;", false, 200],
    ])(
      "behind nginx with %j and a trusted origin %s, a form gets %i",
      async (directives, isTrusted, status) => {
        const trustedOrigins = isTrusted ? ["http://shop.test:*"] : [];
        const { router, errors } = await app.start("fetch", { session: { trustedOrigins } });
        const { port } = await startNginx(proxyTo(await listen(router), directives));
        expect(await submit(`http://shop.test:${port}/form`)).toBe(status);
        expect(errors.map(({ message }) => message)).toEqual(
          status === 200 ? [] : [expect.stringContaining(`Origin is "http://shop.test:${port}"`)],
        );
      },
    );

    test("a form passes behind nginx on another port, if nginx forwards that port", async () => {
      const { router } = await app.start("fetch", { trustProxy: 1 });
      const directives = `proxy_set_header X-Forwarded-Host $host;
        proxy_set_header X-Forwarded-Port $server_port;`;
      const upstream = await listen(router);
      const { port } = await startNginx(proxyTo(upstream, directives));
      const shop = `http://shop.test:${port}`;
      expect(await submit(`${shop}/form`)).toBe(200);
      expect(await submit(`http://shop.test:${upstream}/form?action=${shop}/change`)).toBe(403);
    });
  });
});
