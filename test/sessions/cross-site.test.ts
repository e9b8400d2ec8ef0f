import { beforeAll, describe, expect, test } from "vitest";
import { CrossOriginException } from "@premap/runtime";
import { type CompiledApplication, compileApplication } from "../support/application.js";

let app: CompiledApplication;
beforeAll(async () => {
  app = await compileApplication(`
    @RestController() export class Api {
      @PostMapping("/change") change(session: HttpSession) { session.setAttribute("a", 1); }
      @CrossOrigin() @PostMapping("/bare") bare(session: HttpSession) { session.setAttribute("a", 1); }
    }`);
});

async function post(options: object, headers: object, path = "/change") {
  const { send, errors } = await app.start("socket", options);
  return {
    ...(await send(`POST ${path}`, { headers: { host: "shop.test", ...headers } })),
    errors,
  };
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
