// Programs that release 0.1.0 built, in ways that the frozen program does not show.
import { expect, test } from "vitest";
import { compileApplication, diagnose, projectOf } from "../support/application.js";
import { typeErrors } from "../support/typecheck.js";

test("a converter gives a plain value through its type, and may still be async", () => {
  const project = projectOf(`
    interface Pet { kind: "cat" | "dog" }
    type Pets = Converter<string, Pet>;
    export const call = (pets: Pets): Pet | undefined => pets.convert("rex");
    export const kind = (pets: Pets) => pets.convert("rex")?.kind;
    export const all = (pets: Pets): (Pet | undefined)[] => ["rex"].map(pets.convert);
    export const result: ReturnType<Pets["convert"]> extends Pet | undefined ? true : false = true;
    export const literal: Pets = { convert: (text) => (text.length > 0 ? { kind: "cat" } : undefined) };
    export class Plain implements Converter<string, Pet> { convert(_: string): Pet { return { kind: "dog" }; } }
    export class Later implements Converter<string, Pet> { async convert(_: string): Promise<Pet> { return { kind: "dog" }; } }
    // @ts-expect-error A number is no pet.
    export class Wrong implements Converter<string, Pet> { convert(_: string) { return 1; } }
    // @ts-expect-error Nor is the promise of one.
    export class WrongLater implements Converter<string, Pet> { async convert(_: string) { return 1; } }
    // @ts-expect-error The result may be undefined.
    export const sure = (pets: Pets): Pet => pets.convert("rex");`);
  expect(typeErrors(project, /app\.ts$/)).toEqual([]);
});

test("a test's stand-ins compile as they are, or with the edits that upgrading.md gives", () => {
  const members = `
    method = "GET"; path = "/"; url = "http://localhost/"; basePath = ""; locale = "en"; secure = false;
    query = new URLSearchParams(); headers = new Headers(); variables = {}; attributes = new Map<string, unknown>();
    body = new ReadableStream<Uint8Array>(); remoteAddress = undefined; signal = new AbortController().signal;
    getHeader = unused; getParameter = unused; getParameterValues = unused; getCookie = unused;
    getAttribute = unused; setAttribute = unused; removeAttribute = unused;
    getSession = unused; bytes = unused; text = unused;`;
  const project = projectOf(`
    const unused = (): never => { throw new Error(); };
    const released = { name: "Pets.find", controller: "Pets", method: "find", pattern: "/" };
    class Released { ${members} }

    export const castHandler = released as HandlerMethod;
    export const castRequest = { method: "GET" } as HttpRequest;
    export class Extending extends HttpRequest { ${members} }

    export const handler: HandlerMethod = { ...released, meta: {} };
    export const request: HttpRequest =
      { ...new Released(), native: undefined, hostArguments: [], checkNotModified: () => false };
    export const read = (): unknown[] =>
      [handler.meta["role"], request.hostArguments[0], new Extending().checkNotModified("v1")];`);
  expect(typeErrors(project, /app\.ts$/)).toEqual([]);
});

const UNWIRABLE = `
  const defaults = { port: 1 };
  export type Config = typeof defaults;
  export interface Transport { send(): string }
  @Service() export class Smtp implements Transport { send() { return "smtp"; } }
  @Service() export class Sms implements Transport { send() { return "sms"; } }
  @Service() export class Mail { constructor(readonly config: Config, readonly transport: Transport) {} }
  @Service() export class Jobs { constructor(readonly config: Config, readonly queue?: Queue) {} }
  @Service() export class Queue { constructor(readonly jobs: Jobs) {} }
  @Service() class Unexported {}
  @Service() export class Cache { constructor(readonly config: Config, readonly store?: Unexported) {} }
  @RestController() export class C {
    constructor(readonly mail: Mail, readonly queue: Queue, readonly cache: Cache) {}
    @GetMapping("/") get() { return [this.mail.transport.send(), this.queue.jobs.config.port]; }
  }`;

test("a class that takes an alias and cannot be wired is left to the application", async () => {
  const { diagnostics, exports, project, start } = await compileApplication(UNWIRABLE);
  expect(diagnostics.map(({ severity, code }) => `${severity} ${code}`).sort()).toEqual([
    "warning ambiguous-bean",
    "warning bean-cycle",
    "warning not-exported",
  ]);
  expect(typeErrors(project)).toEqual([]);
  const beans = {
    Mail: new exports.Mail({ port: 1 }, new exports.Sms()),
    Jobs: new exports.Jobs({ port: 2 }),
    Cache: new exports.Cache({ port: 3 }),
  };
  const { send } = await start("fetch", { beans });
  expect((await send("/")).json).toEqual(["sms", 2]);
});

test("the same fault in a class that takes no alias is an error", async () => {
  const diagnostics = await diagnose(`${UNWIRABLE}
    @RestController() export class D { constructor(transport: Transport) {} @GetMapping("/d") get() {} }`);
  expect(diagnostics).toMatchObject([{ severity: "error", code: "ambiguous-bean" }]);
});
