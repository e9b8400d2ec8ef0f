import { expect, test } from "vitest";
import type { Send } from "../support/clients.js";

/** The part of the application that the tests below use. */
export function cachingController(runtime: string) {
  return `
import { GetMapping, HttpRequest, PutMapping, ResponseEntity, RestController } from "${runtime}";

@RestController()
export class CachingController {
  @GetMapping("/report")
  report(): string { return "usual"; }

  @GetMapping({ path: "/report", headers: "X-Beta" })
  betaReport(): string { return "beta"; }

  @GetMapping("/clip/blob")
  blob(): ResponseEntity<Blob> { return ResponseEntity.ok().eTag("v1").body(new Blob(["0123456789"])); }

  @GetMapping("/clip/bytes")
  bytes(): ResponseEntity<Uint8Array> { return ResponseEntity.ok().eTag("v1").body(new TextEncoder().encode("0123456789")); }

  @PutMapping("/clip/bytes")
  replace(request: HttpRequest): string | undefined { return request.checkNotModified("v1") ? undefined : "replaced"; }
}
`;
}

/** What must hold on every host of Vary, conditions and ranges. */
export function testCaching(send: Send) {
  test("names in Vary a header that could have chosen another handler", async () => {
    const answer = await send("/report");
    expect(answer.text).toBe("usual");
    expect(answer.headers.get("vary")?.split(", ")).toContain("X-Beta");
  });

  test.each(["/clip/blob", "/clip/bytes"])("answers conditions and ranges for %s", async (path) => {
    const get = (headers: Record<string, string>) => send(path, { headers });
    const part = await get({ range: "bytes=2-4", "if-range": '"v1"' });
    expect([part.status, part.headers.get("content-range"), part.text]).toEqual([
      206,
      "bytes 2-4/10",
      "234",
    ]);
    expect((await get({ range: "bytes=0-1,-2" })).text).toMatch(/\r\n01\r\n.*\r\n89\r\n/s);
    expect(await get({ range: "bytes=2-4", "if-range": '"v0"' })).toMatchObject({
      status: 200,
      text: "0123456789",
    });
    expect((await get({ range: "bytes=10-" })).status).toBe(416);
    expect((await get({ "if-match": '"v0"' })).status).toBe(412);
    const unchanged = await get({ "if-none-match": '"v1"' });
    expect([unchanged.status, unchanged.headers.get("etag"), unchanged.text]).toEqual([
      304,
      '"v1"',
      "",
    ]);
  });

  test("checks a precondition before a change", async () => {
    const put = (tag: string) => send("PUT /clip/bytes", { headers: { "if-match": tag } });
    expect((await put('"v0"')).status).toBe(412);
    expect((await put('"v1"')).text).toBe("replaced");
  });

  test("tells a proxy not to hold events back", async () => {
    expect((await send("/events/1")).headers.get("x-accel-buffering")).toBe("no");
  });
}
