import { cachingController } from "./caching.js";

/**
 * The sources of the application that every host and toolchain runs. `src/app.ts` exports
 * `createApplication(options)`, and nothing in it needs Node.
 */
export function applicationFiles(runtime = "@premap/runtime") {
  return {
    "src/controllers.ts": `
import {
  Controller, CookieValue, CrossOrigin, DeleteMapping, GetMapping, HttpRequest, HttpResponse,
  HttpSession, ModelAttribute, MultipartFile, PathVariable, PostMapping, RequestBody, RequestHeader,
  RequestMapping, RequestParam, RequestPart, ResponseEntity, ResponseStatus, ResponseStatusException,
  RestController, type Int, type ResponseEvent,
} from "${runtime}";

export interface Pet { name: string; age: Int; tags?: string[]; owner?: { name: string } }
export interface Nest { inner?: Nest }

export class Journal {
  readonly responses: ResponseEvent[] = [];
  readonly errors: string[] = [];
  readonly endedStreams: string[] = [];
  readonly loggedUsers: string[] = [];
}

interface Storage { run<T>(user: string, action: () => T): T; getStore(): string | undefined }
interface WithBuiltins { process?: { getBuiltinModule?(name: string): { AsyncLocalStorage: new () => Storage } } }

const hooks = (globalThis as unknown as WithBuiltins).process?.getBuiltinModule?.("node:async_hooks");
/** Undefined on a host that has no AsyncLocalStorage. */
export const users = hooks && new hooks.AsyncLocalStorage();

@RestController()
export class ContextController {
  @PostMapping("/context")
  async user(@RequestBody() _body: Int[], _session: HttpSession): Promise<string> {
    await new Promise((resolve) => setTimeout(resolve, 1));
    return users?.getStore() ?? "nobody";
  }

  @GetMapping("/context/stream")
  async *stream(): AsyncGenerator<string> {
    yield users?.getStore() ?? "nobody";
    yield users?.getStore() ?? "nobody";
  }

  @GetMapping("/client")
  client({ remoteAddress, url }: HttpRequest) {
    return { address: remoteAddress, origin: url.split("/", 3).join("/") };
  }

  @GetMapping("/host")
  host({ native, hostArguments, remoteAddress }: HttpRequest) {
    return { method: (native as { method: string }).method, hostArguments: hostArguments.length, remoteAddress };
  }
}

@RestController()
@RequestMapping("/pets")
export class PetController {
  @GetMapping("/{id}")
  find(@PathVariable() id: Int, @RequestParam() tag: string[] = [], @RequestHeader("X-Who") who?: string) {
    return { id, tag, who };
  }

  @GetMapping("/named/{name}")
  named(@PathVariable() name: string): string { return name; }

  @PostMapping()
  @ResponseStatus(201)
  add(@RequestBody() pet: Pet): Pet { return pet; }

  @DeleteMapping("/{id}")
  @ResponseStatus(204)
  remove(@PathVariable() id: Int): void {
    if (id === 0) throw new ResponseStatusException(409, "That one stays.");
  }
}

@RestController()
export class BodyController {
  @PostMapping("/text")
  text(@RequestBody() body: string) { return { body }; }

  @PostMapping("/bytes")
  bytes(@RequestBody() body: Uint8Array): Uint8Array { return body.reverse(); }

  @PostMapping("/any")
  anything(@RequestBody() body?: unknown) { return { body }; }

  @PostMapping("/nest")
  nest(@RequestBody() _body: Nest): void {}

  @PostMapping("/raw")
  async raw(request: HttpRequest) { return { text: await request.text() }; }

  @PostMapping("/form")
  form(@ModelAttribute() pet: Pet, @RequestParam() via?: string) { return { pet, via }; }

  @PostMapping({ path: "/choose", params: "action=save" })
  save(): string { return "saved"; }

  @PostMapping({ path: "/choose", params: "action=drop" })
  drop(): string { return "dropped"; }

  @PostMapping("/upload")
  async upload(@RequestPart() photo: MultipartFile, @RequestParam() title: string) {
    const bytes = await photo.bytes();
    const sum = bytes.reduce((total, byte) => total + byte, 0);
    return { title, name: photo.originalFilename, size: photo.size, sum, isFile: photo instanceof MultipartFile };
  }
}

@RestController()
export class AnswerController {
  constructor(private readonly journal: Journal) {}

  @GetMapping("/")
  home(): string { return "home"; }

  @GetMapping("/journal")
  read() { return { ...this.journal }; }

  @GetMapping("/entity")
  entity(): ResponseEntity<{ ok: boolean }> {
    return ResponseEntity.status(202).header("X-Kind", "entity").body({ ok: true });
  }

  @GetMapping("/fail")
  fail(): void { throw new Error("a secret"); }

  @GetMapping("/where")
  where(request: HttpRequest) { return { path: request.path, basePath: request.basePath, url: request.url }; }

  @GetMapping("/cookies")
  cookies(response: HttpResponse, @CookieValue() taste = "plain"): void {
    response.addCookie("a", "1").addCookie("b", taste).end();
  }

  @GetMapping("/visits")
  visits(session: HttpSession) {
    const visits = (session.getAttribute<number>("visits") ?? 0) + 1;
    session.setAttribute("visits", visits);
    return { visits };
  }

  @CrossOrigin("https://friend.example")
  @PostMapping("/shared")
  shared(): string { return "shared"; }

  @GetMapping({ path: "/events/{count}", produces: "text/event-stream" })
  async *events(@PathVariable() count: Int, @RequestParam() fail = false): AsyncGenerator<{ n: number }> {
    try {
      for (let n = 0; n < count; n++) {
        yield { n };
        await new Promise((resolve) => setTimeout(resolve, 10));
      }
      if (fail) throw new Error("midway");
    } finally {
      this.journal.endedStreams.push(String(count));
    }
  }
}

@Controller()
export class PageController {
  @GetMapping("/old/{id}")
  old(): string { return "redirect:/pets/{id}"; }
}
`,
    "src/caching-controller.ts": cachingController(runtime),
    "src/app.ts": `
import { type Filter, ResponseStatusException, type Router, type RouterOptions } from "${runtime}";
import { Journal, users } from "./controllers.js";
import { createRouter } from "./router.gen.js";

const leaveTrail = (name: string): Filter => async (_request, response, next) => {
  response.addHeader("x-trail", name);
  await next();
  if (!response.committed) response.addHeader("x-trail", name + " " + response.status);
};

const act: Filter = async (request, response, next) => {
  const wish = request.getHeader("x-act");
  if (wish === "answer") return response.setStatus(418).end("tea");
  if (wish === "throw-before") throw new ResponseStatusException(401);
  const user = request.getHeader("x-user");
  await (users && user ? users.run(user, next) : next());
  if (wish === "throw-after") throw new Error("a secret");
};

export function createApplication(options: RouterOptions = {}): Router {
  const journal = new Journal();
  return createRouter({
    beans: { Journal: journal },
    strictPaths: true,
    trustProxy: 1,
    limits: { body: 50_000 },
    onError: (error) => journal.errors.push(String(error)),
    onResponse: (event) => {
      journal.responses.push(event);
      const user = users?.getStore();
      if (user) journal.loggedUsers.push(user);
    },
    filters: [leaveTrail("outer"), leaveTrail("inner"), act],
    cors: { origins: (origin) => origin === "https://partner.example" },
    ...options,
  });
}
`,
  };
}
