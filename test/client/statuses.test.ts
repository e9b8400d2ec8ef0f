// A plain call has the type that release 0.1.0 gave it, and the status client has the types by status.
import { beforeAll, expect, test } from "vitest";
import { type CompiledApplication, compileApplication } from "../support/application.js";
import { typeErrors } from "../support/typecheck.js";

const SOURCE = `
export interface Pet { kind: "pet"; name: string }
export interface Conflict { kind: "conflict"; taken: string }
export interface Answers { own: true }
export interface StatusClient { own: true }
export interface Booking { at: Date }
export class Overbooked extends Error {}
export class Audited extends Error {}
const rex: Pet = { kind: "pet", name: "Rex" };

@RestController() export class C {
  @GetMapping("/add") add(n: Int): ResponseEntity<Pet | Conflict> {
    if (n === 0) return ResponseEntity.status(409).body<Conflict>({ kind: "conflict", taken: "Rex" });
    return ResponseEntity.created("/pets/1").body(rex);
  }
  @GetMapping("/inferred") inferred(n: Int) {
    if (n === 0) return ResponseEntity.status(409).body({ kind: "conflict" as const, taken: "Rex" });
    return ResponseEntity.ok(rex);
  }
  @GetMapping("/empty") empty(n: Int): ResponseEntity<Pet> {
    return n === 0 ? ResponseEntity.noContent().build() : ResponseEntity.ok(rex);
  }
  @GetMapping("/nullable") nullable(n: Int): ResponseEntity<Pet | null> {
    return n === 0 ? ResponseEntity.noContent().build() : ResponseEntity.ok(rex);
  }
  @GetMapping("/queued") queued(n: Int): ResponseEntity<Pet | string> {
    return n === 0 ? ResponseEntity.accepted().body("later") : ResponseEntity.ok(rex);
  }
  @GetMapping("/any") any(n: Int): ResponseEntity<Pet> { return ResponseEntity.status(200 + n).body(rex); }
  @GetMapping("/moved") moved() { return ResponseEntity.status(303).location("/any?n=0").build(); }
  @GetMapping("/raw") raw() { return new Response("raw", { status: 203 }); }
  @DeleteMapping("/remove") @ResponseStatus(204) remove(): void {}
  /** @response 202 {Conflict} */
  @GetMapping("/tagged") tagged(): Pet { return rex; }
  @GetMapping("/own") new(): [Answers, StatusClient] { return [{ own: true }, { own: true }]; }
  @PostMapping("/book") book(@RequestBody() booking: Booking): void { throw new Overbooked(); }
  @ExceptionHandler(Overbooked) @ResponseStatus(409) overbooked(): Booking { return { at: new Date(0) }; }
  @GetMapping("/box") box(): Box { throw new Audited(); }
}
export interface Box { crate: Crate }
export interface Crate { size: Shop.Size }
export namespace Shop { export interface Size { litres: number } }
export namespace Audit { export interface Size { bytes: number } }
@RestControllerAdvice() export class Advice {
  @ExceptionHandler(Audited) @ResponseStatus(403) audited(): Audit.Size { return { bytes: 1 }; }
}`;

/** This compiles against the client that 0.1.0 writes for the same source. */
const RELEASED = `
import type { Answers, Booking, Client, Pet, Size, StatusClient } from "./client.gen.js";
export async function released({ C }: Client): Promise<unknown[]> {
  const added = await C.add({ n: 1 });
  const inferred = await C.inferred({ n: 1 });
  const pets: Pet[] = [await C.empty({ n: 1 }), await C.tagged()];
  const nullable: Pet | null = await C.nullable({ n: 1 });
  const own: [Answers, StatusClient] = [{ own: true }, { own: true }];
  // Error answers hold other types of these two names.
  const booking: Booking = { at: new Date() };
  const size: Size = { litres: 1 };
  const mock: Pick<Client["C"], "add"> = { add: async () => ({ kind: "conflict", taken: "Bo" }) };
  const taken = [added.kind === "conflict" && added.taken, inferred.kind === "conflict" && inferred.taken];
  return [taken, pets, nullable, own, booking, size, mock];
}`;

const BY_STATUS = `
import { createStatusClient, isErrorOf, type Pet } from "./client.gen.js";
const { C } = createStatusClient({ baseUrl: "/" });
type Same<A, B> = [A, B] extends [B, A] ? true : false;
type Gives<Call extends keyof typeof C, Answer> = Same<Awaited<ReturnType<(typeof C)[Call]>>, Answer>;
export const exact: [
  Gives<"add", { status: 201; body: Pet }>,
  Gives<"inferred", { status: 200; body: Pet }>,
  Gives<"empty", { status: 200; body: Pet } | { status: 204; body: undefined }>,
  Gives<"queued", { status: 200; body: Pet } | { status: 202; body: string }>,
  Gives<"any", { status: number; body: Pet }>,
  Gives<"moved", { status: number; body: void }>,
  Gives<"raw", { status: number; body: Response }>,
  Gives<"remove", { status: 204; body: void }>,
] = [true, true, true, true, true, true, true, true];
export async function narrowed(error: unknown): Promise<unknown[]> {
  const answer = await C.empty({ n: 0 }, { signal: null });
  // @ts-expect-error A 204 has no body.
  answer.body.name;
  // @ts-expect-error The arguments are those of the plain call.
  await C.empty({ n: "0" });
  const bytes: number = isErrorOf(error, "C.box", 403) ? error.body.bytes : 0;
  const at: string = isErrorOf(error, "C.book", 409) ? error.body.at : "";
  return [answer.status === 200 && answer.body.name, bytes, at];
}`;

let application: CompiledApplication;

beforeAll(async () => {
  application = await compileApplication(SOURCE, { client: "src/client.gen.ts" });
});

test("a program for the released client compiles, beside one that uses the types by status", () => {
  application.project.write({ "src/released.ts": RELEASED, "src/by-status.ts": BY_STATUS });
  expect(typeErrors(application.project, /(released|by-status|client\.gen)\.ts$/)).toEqual([]);
});

test("the status client gives the status and the body of a success, and throws an error", async () => {
  const { createStatusClient, isErrorOf } = await application.project.load("src/client.gen.ts");
  const { router } = await application.start();
  const { C } = createStatusClient({ baseUrl: "http://localhost", fetch: router.fetch });
  const rex = { kind: "pet", name: "Rex" };
  expect(await C.add({ n: 1 })).toEqual({ status: 201, body: rex });
  expect(await C.empty({ n: 0 })).toEqual({ status: 204, body: undefined });
  expect(await C.nullable({ n: 0 })).toEqual({ status: 204, body: null });
  expect(await C.queued({ n: 0 })).toEqual({ status: 202, body: "later" });
  expect(await C.moved()).toEqual({ status: 303, body: undefined });
  expect(isErrorOf(await C.add({ n: 0 }).catch((error) => error), "C.add", 409)).toBe(true);
});
