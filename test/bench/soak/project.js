import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { ORDER_TYPES } from "../support/order.js";
import { compile, generateProject } from "../support/projects.js";

const API = `import { CookieValue, GetMapping, HttpSession, type Int, type Locale, MultipartFile,
  PathVariable, PostMapping, RequestBody, RequestHeader, RequestParam, ResponseStatusException,
  RestController } from "@premap/runtime";
${ORDER_TYPES}

/** Event streams whose clean-up has not run. */
export const open = { streams: 0 };

@RestController()
export class Shop {
  @GetMapping("/items/{id}")
  item(@PathVariable() id: Int, @RequestParam() limit: Int = 20) { return { id, limit }; }

  @GetMapping("/files/{folder:[a-z0-9]+}/**")
  file(@PathVariable() folder: string): string { return folder; }

  @GetMapping({ path: "/report", produces: "application/json" })
  data() { return { total: 1 }; }

  @GetMapping({ path: "/report", produces: "text/plain" })
  text(): string { return "total 1"; }

  @GetMapping({ path: "/search", params: "q" })
  search(@RequestParam() q: string, locale: Locale) { return { q, locale: String(locale) }; }

  @GetMapping("/me")
  me(@CookieValue() theme: string, @RequestHeader("X-Trace") trace: string) {
    return { theme, trace };
  }

  @GetMapping("/visit")
  visit(session: HttpSession): string {
    session.setAttribute("seen", true);
    return "welcome";
  }

  @GetMapping("/locked/{id}")
  async locked(@PathVariable() id: string): Promise<string> {
    throw new ResponseStatusException(409, id);
  }

  @PostMapping({ path: "/orders", consumes: "application/json" })
  order(@RequestBody() order: Order): Order { return order; }

  @PostMapping("/sign-up")
  signUp(@RequestParam() name: string, @RequestParam() age: Int) { return { name, age }; }

  @PostMapping("/upload")
  upload(@RequestParam() file: MultipartFile) { return { size: file.size }; }

  @GetMapping({ path: "/events", produces: "text/event-stream" })
  async *events(): AsyncGenerator<{ tick: number }> {
    open.streams++;
    try {
      for (let tick = 0; ; tick++) {
        yield { tick };
        await new Promise((resolve) => setTimeout(resolve, 5));
      }
    } finally {
      open.streams--;
    }
  }
}`;

const MAIN = `import { MemorySessionStore } from "@premap/runtime";
import { serve } from "@premap/runtime/node";
import { open } from "./api.js";
import { createRouter } from "./router.gen.js";

const errors: string[] = [];

export function listen(temporary: string) {
  process.env["TMPDIR"] = temporary;
  const router = createRouter({
    // Small enough to be full by the first reading of the heap.
    session: { store: new MemorySessionStore({ maxSessions: 500 }) },
    onError: (error) => errors.length < 10 && errors.push(String(error)),
  });
  return serve(router, { host: "127.0.0.1", port: 0 });
}

export const commands = {
  state() {
    // The second collection frees what the first one's finalizers let go.
    gc!();
    gc!();
    const { heapUsed, external } = process.memoryUsage();
    const held = process.getActiveResourcesInfo().filter((kind) => /TCPSocket|FS/.test(kind));
    return { heap: (heapUsed + external) / 2 ** 20, left: { errors, held, ...open } };
  },
};`;

/** Gives the module that serves, and an empty folder for its temporary files. */
export async function buildSoakServer() {
  const folder = await generateProject("soak", { "src/api.ts": API, "src/main.ts": MAIN });
  const temporary = join(folder, "temporary");
  mkdirSync(temporary);
  return { main: await compile(folder, "src/main.ts"), temporary };
}
