import { beforeAll, expect, test } from "vitest";
import { type CompiledApplication, compileApplication } from "../support/application.js";
import { listen, overPort, type Send } from "../support/clients.js";
import { describeWithNginx, proxyTo, startNginx } from "../support/nginx.js";

const SOURCE = `
let calls = 0;
const cached = (text: string) =>
  ResponseEntity.ok().cacheControl("max-age=60").header("X-Call", String(++calls)).body(text);

@RestController()
export class Reports {
  @GetMapping("/report") usual() { return cached("usual"); }
  @GetMapping({ path: "/report", headers: "x-beta" }) beta() { return cached("beta"); }
  @PostMapping({ path: "/report", consumes: "text/csv" }) add() { return "added"; }
  @DeleteMapping("/report") remove() { return "removed"; }

  @GetMapping({ path: "/export", produces: "text/csv" })
  csv() { return ResponseEntity.ok().cacheControl("max-age=60").contentType("text/csv").body("a,b"); }
  @GetMapping({ path: "/export", produces: "application/json" })
  json() { return ResponseEntity.ok().cacheControl("max-age=60").contentType("application/json").body("[]"); }

  @GetMapping({ path: "/only", headers: "X-Key" }) only() { return "only"; }
  @GetMapping({ path: "/query", params: "a" }) query() { return "query"; }

  @GetMapping("/docs/index") index() { return "index"; }
  @GetMapping({ path: "/docs/draft", params: "a" }) draft() { return "draft"; }
  @GetMapping({ path: "/docs/{name}", headers: "X-Lang" }) page() { return "page"; }

  @GetMapping("/deep/{a}/{b}") deep() { return "deep"; }
  @GetMapping("/deep/**/x") last() { return "last"; }
  @GetMapping({ path: "/deep/**", headers: "X-Any" }) any() { return "any"; }

  @GetMapping({ path: "/own", headers: "!X-Old" })
  own(@RequestParam() vary: string, response: HttpResponse) {
    response.setHeader("Vary", vary);
    return "own";
  }
  @GetMapping({ path: "/fail", headers: "!X-Old" }) fail(): string { throw new Error("no"); }
}`;

let application: CompiledApplication;
let send: Send;
beforeAll(async () => {
  application = await compileApplication(SOURCE);
  ({ send } = await application.start());
});

test.each([
  ["/report", {}, 200, "X-Beta"],
  ["/report", { "x-beta": "1" }, 200, "X-Beta"],
  ["HEAD /report", {}, 200, "X-Beta"],
  ["/%72eport", {}, 200, "X-Beta"],
  ["POST /report", { "content-type": "text/csv" }, 200, "Content-Type"],
  ["POST /report", { "content-type": "text/html" }, 415, "Content-Type"],
  ["/export", { accept: "text/csv" }, 200, "Accept"],
  ["/export", { accept: "image/png" }, 406, "Accept"],
  ["/only", {}, 404, "X-Key"],
  ["/only", { "x-key": "1" }, 200, "X-Key"],
  ["/docs/draft?a", {}, 200, "X-Lang"],
  ["/docs/draft", {}, 404, "X-Lang"],
  ["/deep/1", { "x-any": "1" }, 200, "X-Any"],
  ["/own?vary=Cookie", {}, 200, "Cookie, X-Old"],
  ["/own?vary=x-old", {}, 200, "x-old"],
  ["/own?vary=*", {}, 200, "*"],
  ["/fail", {}, 500, "X-Old"],
  // No header could have changed these.
  ["DELETE /report", {}, 200, null],
  ["PUT /report", {}, 405, null],
  ["/query?a", {}, 200, null],
  ["/docs/index", {}, 200, null],
  ["/docs/%69ndex", {}, 200, null],
  ["/deep/1/2", {}, 200, null],
  ["/nowhere", {}, 404, null],
])("%s with %j gets %i and Vary: %s", async (line, headers, status, vary) => {
  const answer = await send(line, { headers });
  expect([answer.status, answer.headers.get("vary")]).toEqual([status, vary]);
});

describeWithNginx(() => {
  test("a cache keeps the answers of one path apart, and still serves them again", async () => {
    const server = proxyTo(await listen((await application.start()).router), "proxy_cache all;");
    const { port } = await startNginx(
      (port) => `proxy_cache_path cache keys_zone=all:1m; ${server(port)}`,
    );
    const get = (target: string, headers = {}) => overPort(port)(target, { headers });

    expect((await get("/export", { accept: "text/csv" })).text).toBe("a,b");
    expect((await get("/export", { accept: "application/json" })).text).toBe("[]");
    const first = await get("/report");
    expect((await get("/report", { "x-beta": "1" })).text).toBe("beta");
    const again = await get("/report");
    expect([again.text, again.headers.get("x-call")]).toEqual([
      "usual",
      first.headers.get("x-call"),
    ]);
  });
});
