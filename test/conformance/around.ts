import { expect, test } from "vitest";
import { eventually, type Send, withCookies } from "../support/clients.js";
import type { Traits } from "./suite.js";

const PARTNER = "https://partner.example";
const ALLOW_ORIGIN = "access-control-allow-origin";

/** What must hold on every host of the filters, the CORS policy and the host's own request. */
export function testWhatIsAround(send: Send, traits: Traits) {
  const { mounted = false, inProcess = false, hostArguments = 0, hasContext = true } = traits;
  const journal = async () => (await send("/journal")).json;
  const preflight = (path: string, method: string, origin = PARTNER) =>
    send(`OPTIONS ${path}`, { headers: { origin, "access-control-request-method": method } });

  test.each([
    ["/pets/7", 200],
    ["/pets/seven", 400],
    ["PUT /pets/7", 405],
    ["/fail", 500],
    ["/events/1", 200],
    ["/old/7", 302],
  ])("filters run in order around %s, and see its %i", async (line, status) => {
    const answer = await send(line);
    expect([answer.status, answer.headers.get("x-trail")]).toEqual([
      status,
      `outer, inner, inner ${status}, outer ${status}`,
    ]);
  });

  test("filters run around a preflight, and around a 404 that is the router's", async () => {
    expect((await preflight("/pets/7", "DELETE")).headers.get("x-trail")).toMatch(/outer 200$/);
    const { status, headers } = await send("/nowhere");
    expect([status, headers.get("x-trail")]).toEqual([
      404,
      mounted ? null : "outer, inner, inner 404, outer 404",
    ]);
  });

  test.each([
    ["answer", 418],
    ["throw-before", 401],
    ["throw-after", 500],
  ])(
    "a filter that is told to %s gives a %i, which other origins can read",
    async (act, status) => {
      const answer = await send("/pets/named/Rex", { headers: { "x-act": act, origin: PARTNER } });
      expect(answer.status).toBe(status);
      expect(answer.text).not.toMatch(/^Rex|secret/);
      expect(answer.headers.get("x-trail")).toMatch(new RegExp(`outer ${status}$`));
      expect(answer.headers.get(ALLOW_ORIGIN)).toBe(PARTNER);
    },
  );

  test.runIf(hasContext)("each request keeps its own asynchronous context", async () => {
    const browser = withCookies(send);
    await browser("/visits");
    const ask = async (user?: string) => {
      const headers: Record<string, string> = user ? { "x-user": user } : {};
      return (await browser("POST /context", { json: [1], headers })).text;
    };
    const users = ["ann", "bob", "cy"];
    expect(await Promise.all(users.map(ask))).toEqual(users);
    expect(await ask()).toBe("nobody");
    const streamed = await send("/context/stream", { headers: { "x-user": "dee" } });
    expect(streamed.text).toBe('"dee"\n"dee"\n');
    await eventually(async () => (await journal()).loggedUsers.includes("dee"));
  });

  test("the global policy allows each mapping's own methods, to its origins alone", async () => {
    const allowed = await preflight("/pets/7", "DELETE");
    expect([allowed.status, allowed.headers.get(ALLOW_ORIGIN)]).toEqual([200, PARTNER]);
    expect(allowed.headers.get("access-control-allow-methods")).toBe("DELETE");
    for (const refused of [
      await preflight("/pets/7", "PUT"),
      await preflight("/pets/7", "DELETE", "https://stranger.example"),
      await send("/pets/7", { headers: { origin: "https://stranger.example" } }),
    ])
      expect([refused.status, refused.headers.get(ALLOW_ORIGIN)]).toEqual([403, null]);
  });

  test("the global policy covers what routing refuses, and not the host's paths", async () => {
    const headers = { origin: PARTNER };
    expect((await send("PUT /pets/7", { headers })).headers.get(ALLOW_ORIGIN)).toBe(PARTNER);
    for (const answer of [await send("/nowhere", { headers }), await preflight("/nowhere", "PUT")])
      expect(answer.headers.get(ALLOW_ORIGIN)).toBe(mounted ? null : PARTNER);
  });

  test("the host's own request, its arguments and the client's address can be reached", async () => {
    const answer = await send("/host", {
      headers: inProcess ? { "cf-connecting-ip": "10.1.1.1" } : {},
    });
    expect(answer.json).toEqual({
      method: "GET",
      hostArguments,
      remoteAddress: inProcess ? undefined : expect.stringMatching(/127\.0\.0\.1$/),
    });
  });
}
