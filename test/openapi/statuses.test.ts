// Each status and body that a real router answers with is the one that the document and the client list.
import { Ajv2020 } from "ajv/dist/2020.js";
import { beforeAll, expect, test } from "vitest";
import { type CompiledApplication, compileApplication } from "../support/application.js";
import { typeErrors } from "../support/typecheck.js";

const SOURCE = `
export interface Pet { name: string }
export interface Conflict { taken: string }
export interface ErrorBodies { own: true }
export class NoSuchPet extends Error {}
export class NoSuchCat extends NoSuchPet {}
export class Locked extends Error {}
@ResponseStatus(410) export class Gone extends Error {}
export class Unpaid extends ResponseStatusException { constructor() { super(402); } }
const rex = { name: "Rex", secret: 1 };

interface Store { get(id: number): Pet }
interface Supplied { load(): Pet }
@Service() export class Pets implements Store {
  get(id: number): Pet { if (id === 0) throw new NoSuchCat(); return rex; }
}
function refuse<T>(body: T): ResponseEntity<T> { return ResponseEntity.status(HttpStatus.FORBIDDEN).body(body); }
@Component() export class Lock implements HandlerInterceptor { preHandle(): boolean { throw new Locked(); } }

@RestController() export class C {
  private readonly store: Store = new Pets();
  private readonly supplied = {} as Supplied;
  @GetMapping("/add") add(n: Int): ResponseEntity<Pet | Conflict> {
    if (n === 0) return ResponseEntity.status(409).header("a", "b").body({ taken: "Rex" });
    return ResponseEntity.created("/pets/1").body(rex);
  }
  @GetMapping("/inferred") async inferred(n: Int) {
    const builder = ResponseEntity.accepted();
    if (n === 0) return refuse({ why: "no" });
    if (n === 1) return new ResponseEntity({ late: true }, 503);
    return builder.body({ id: n }).eTag("a");
  }
  @GetMapping("/of") of(n: Int) { return ResponseEntity.of<Pet>(n === 0 ? undefined : rex); }
  @GetMapping("/empty") empty(n: Int): ResponseEntity<Pet> {
    return n === 0 ? ResponseEntity.noContent().build() : ResponseEntity.ok(rex);
  }
  @GetMapping("/either") either(n: Int): ResponseEntity<Pet> { return ResponseEntity.status(n ? 200 : 201).body(rex); }
  @GetMapping("/any") any(n: Int): ResponseEntity<Pet> { return ResponseEntity.status(202 + n * 220).body(rex); }
  @GetMapping("/maybe") maybe(n: Int): Pet | undefined { return n === 0 ? undefined : rex; }
  @GetMapping("/problem") problem(n: Int): Pet | ProblemDetail { return n === 0 ? ProblemDetail.forStatus(423) : rex; }
  @GetMapping("/throws") throws(n: Int): ErrorBodies {
    if (n === 0) throw new Gone();
    if (n === 1) throw new Unpaid();
    throw new ResponseStatusException(418);
  }
  @GetMapping("/stored") stored(n: Int): Pet { return this.store.get(n); }
  @GetMapping("/locked") @UseInterceptors(Lock) locked(): Pet { return rex; }
  @GetMapping("/plain") plain(): Pet { return rex; }
  @GetMapping("/unseen") unseen(): Pet { return this.supplied.load(); }
}

@RestController() export class Own {
  @GetMapping("/own") own(n: Int): Pet { if (n === 0) throw new ResponseStatusException(404); return rex; }
  @GetMapping({ path: "/unmet", params: "n=1" }) unmet(): Pet { return rex; }
  @ExceptionHandler() @ResponseStatus(422) invalid(error: ArgumentBindingException) { return { count: error.errors.length }; }
  @ExceptionHandler() refused(error: ResponseStatusException) { return ResponseEntity.status(error.status).body({ text: error.message }); }
}

@RestControllerAdvice() export class Advice {
  @ExceptionHandler(NoSuchPet) @ResponseStatus(404) missing() { return { missing: true }; }
  @ExceptionHandler(Locked) locked() { return ResponseEntity.status(423).body({ locked: true }); }
  @ExceptionHandler(NoHandlerFoundException) @ResponseStatus(421) nowhere() { return "nowhere"; }
}`;

const STATUSES = {
  "/add": "201 400 409",
  "/inferred": "202 400 403 503",
  "/of": "200 400 404",
  "/empty": "200 204 400",
  "/either": "200 201 400",
  "/any": "400 2XX",
  "/maybe": "200 400",
  "/problem": "200 400 423",
  "/throws": "200 400 402 410 418",
  "/stored": "200 400 404",
  "/locked": "200 423",
  "/plain": "200",
  "/unseen": "200 404 423",
  "/own": "200 404 422",
  "/unmet": "200 400",
};

let application: CompiledApplication, document;
const responses = (path: string) => document.paths[path].get.responses;
const json = (response) => response.content["application/json"].schema;
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });

beforeAll(async () => {
  const config = { openapi: "openapi.json", client: "src/client.gen.ts" };
  application = await compileApplication(SOURCE, config);
  document = JSON.parse(application.project.read("openapi.json"));
});

test("an operation lists the statuses that it can give, and no others", () => {
  const listed = (path: string) => Object.keys(responses(path)).join(" ").replace(" default", "");
  expect(Object.fromEntries(Object.keys(STATUSES).map((path) => [path, listed(path)]))).toEqual(
    STATUSES,
  );
  expect(application.diagnostics).toEqual([]);
});

test("a status has only its own part of the return type", () => {
  expect([json(responses("/add")[201]), json(responses("/add")[409])]).toEqual([
    ref("Pet"),
    ref("Conflict"),
  ]);
  const required = (status: number) => json(responses("/inferred")[status]).required;
  expect([202, 403, 503].map(required)).toEqual([["id"], ["why"], ["late"]]);
  expect(responses("/of")[404]).toEqual({ description: "Not found" });
  expect(json(responses("/of")[200])).toEqual(ref("Pet"));
  expect(json(responses("/maybe")[200])).toEqual({ anyOf: [ref("Pet"), { type: "null" }] });
});

test("each real answer fits what is listed for its status", async () => {
  const { send } = await application.start();
  const ajv = new Ajv2020({ strict: false });
  for (const path of Object.keys(STATUSES).filter((one) => one !== "/unseen")) {
    for (const n of ["0", "1", "x"]) {
      const { status, headers, text } = await send(`${path}?n=${n}`);
      const all = responses(path);
      const listed =
        path === "/any" ? (all[status] ?? all[status < 300 ? "2XX" : "default"]) : all[status];
      const what = `${path}?n=${n} gave ${status} ${text}`;
      if (text === "") {
        expect(!listed.content || listed.description.includes("may be empty"), what).toBe(true);
        continue;
      }
      const { schema } = listed.content[headers.get("content-type")!.split(";")[0]];
      expect(
        ajv.validate({ ...schema, components: document.components }, JSON.parse(text)),
        what,
      ).toBe(true);
    }
  }
});

test("what routing refuses is answered by advice, and not by the controller", async () => {
  const advised = await compileApplication(
    `@RestController() export class C {
      @GetMapping("/a") a() { return "a"; }
      @ExceptionHandler() @ResponseStatus(409) own(error: MissingRequestValueException) { return "own"; }
    }
    @RestControllerAdvice() export class Advice {
      @ExceptionHandler() any(error: ResponseStatusException) { return ResponseEntity.status(error.status).body({ text: error.message }); }
    }`,
    { openapi: "openapi.json", versioning: { header: "V", supported: ["1"] } },
  );
  const listed = JSON.parse(advised.project.read("openapi.json")).paths["/a"].get.responses;
  const { status, text } = await (await advised.start()).send("/a");
  expect(Object.keys(listed)).toEqual(["200", "400", "default"]);
  expect(json(listed[status]).required).toEqual(Object.keys(JSON.parse(text)));
});

test("the client's results and errors are typed by status, and released spellings compile", () => {
  application.project.write({
    "src/caller.ts": `
      import { type Client, type Conflict, type ErrorBodies, isErrorOf, type Pet, ProblemError, type StatusClient } from "./client.gen.js";
      export async function typed({ C }: StatusClient, error: unknown): Promise<unknown[]> {
        const added: Pet = (await C.add({ n: 1 })).body;
        const id: number = (await C.inferred({ n: 2 })).body.id;
        const found: Pet = (await C.of({ n: 1 })).body;
        // @ts-expect-error A 204 has no body.
        const empty: Pet = (await C.empty({ n: 0 })).body;
        // @ts-expect-error The handler may return nothing.
        const maybe: Pet = (await C.maybe({ n: 0 })).body;
        const taken: string = isErrorOf(error, "C.add", 409) ? error.body.taken : "";
        const missing: boolean = isErrorOf(error, "C.stored", 404) && error.body.missing;
        // @ts-expect-error This call has no such status.
        isErrorOf(error, "C.add", 404);
        return [added, id, found, empty, maybe, taken, missing];
      }
      export async function released({ C }: Client): Promise<unknown[]> {
        const either: Pet | Conflict = await C.add({ n: 1 });
        const own: ErrorBodies = { own: true };
        const fake: Pick<Client["C"], "plain"> = { plain: async () => ({ name: "Bo" }) };
        class Wrapped extends ProblemError {}
        const error = new Wrapped(new Response(), {});
        return ["taken" in either && either.taken, own, fake, (error.body as Conflict).taken, error.status === 999];
      }`,
  });
  expect(typeErrors(application.project, /caller|client\.gen/)).toEqual([]);
});

test("isErrorOf holds only for that call's own answer", async () => {
  const { createClient, isErrorOf } = await application.project.load("src/client.gen.ts");
  const { router } = await application.start();
  const { C } = createClient({ baseUrl: "http://localhost", fetch: router.fetch });
  const conflict = await C.add({ n: 0 }).catch((error) => error);
  const problem = await C.problem({ n: 0 }).catch((error) => error);
  expect(conflict.body).toEqual({ taken: "Rex" });
  expect([
    isErrorOf(conflict, "C.add", 409),
    isErrorOf(conflict, "C.add", 404),
    isErrorOf(conflict, "C.of", 409),
    isErrorOf(problem, "C.problem", 423),
    isErrorOf(new Error(), "C.add", 409),
  ]).toEqual([true, false, false, false, false]);
});
