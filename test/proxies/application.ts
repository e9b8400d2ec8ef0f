/** An application with each kind of work that can be under way when a server is told to stop. */
export const SOURCE = `
export const log: string[] = [];
const note = (line: string) => { log.push(line); gate.onNote(line); };
const pause = () => new Promise((resolve) => setTimeout(resolve, 20));

export const gate = { open: () => {}, onNote: (_line: string) => {} };
function waitAtGate(): Promise<void> {
  note("entered");
  return new Promise((resolve) => (gate.open = resolve));
}

@RestController()
export class Pages {
  @PreDestroy() close() { note("destroyed"); }

  @GetMapping("/large") large(): Uint8Array { return new Uint8Array(30_000_000); }
  @GetMapping("/work") async work() { await waitAtGate(); note("worked"); return "done"; }
  @GetMapping("/rows") async *rows(): AsyncGenerator<number> { yield 1; await waitAtGate(); yield 2; }
  @GetMapping("/who") who({ remoteAddress, url }: HttpRequest) { return { remoteAddress, url }; }
  @PostMapping("/orders") async order(@RequestBody() id: Int) { await pause(); return { id, pid: process.pid }; }

  @GetMapping({ path: "/ticks", produces: "text/event-stream" })
  async *ticks(): AsyncGenerator<string> {
    try {
      for (;;) { yield "tick"; await pause(); }
    } finally {
      await pause();
      note("unsubscribed");
    }
  }

  @GetMapping({ path: "/silence", produces: "text/event-stream" })
  async *silence(): AsyncGenerator<string> { yield "hello"; await new Promise(() => {}); }

  @GetMapping("/written")
  async written(request: HttpRequest, response: HttpResponse): Promise<void> {
    await response.setContentType("text/event-stream").write("data: hello\\n\\n");
    await new Promise((resolve) => request.signal.addEventListener("abort", resolve));
    note("told");
  }
}`;
