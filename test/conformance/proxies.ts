import { expect, test } from "vitest";
import type { Send } from "../support/clients.js";

/** What must hold on every host of `strictPaths` and `trustProxy`, which the application sets. */
export function testBehindProxies(send: Send) {
  test("a pattern's text has one spelling, and a variable has many", async () => {
    for (const target of ["/pets;x/7", "/pets/7;x", "/pets/named;x/Rex"])
      expect((await send(target)).status, target).toBe(400);
    expect((await send("/pets/n%61med/Rex")).status).toBe(400);
    expect((await send("/pets/named/%52%c3%a9x%3B")).text).toBe("Réx;");
  });

  test("the nearest proxy is believed, and not the client before it", async () => {
    const ask = async (headers: Record<string, string>) =>
      (await send("/client", { headers })).json;
    const client = { address: "2001:db8::7", origin: "https://pets.example:8443" };
    expect(
      await ask({
        "x-forwarded-for": "192.0.2.66, 2001:db8::7",
        "x-forwarded-proto": "https",
        "x-forwarded-host": "pets.example",
        "x-forwarded-port": "8443",
      }),
    ).toEqual(client);
    const proxy = 'for="[2001:db8::7]:4711";proto=https;host="pets.example:8443"';
    expect(await ask({ forwarded: `for=192.0.2.66;host=forged, ${proxy}` })).toEqual(client);
  });
}
