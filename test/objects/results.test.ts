// Results that are not plain data: observables and forms.
import { beforeAll, expect, test } from "vitest";
import { type CompiledApplication, compileApplication } from "../support/application.js";
import { eventually, listen } from "../support/clients.js";
import { typeErrors } from "../support/typecheck.js";

let application: CompiledApplication;
beforeAll(async () => {
  application = await compileApplication(
    `import { BehaviorSubject, delay, map, Observable, of, range, throwError } from "rxjs";
    import { Readable } from "node:stream";
    import LegacyForm from "form-data";
    function legacyForm(fails = false) {
      const form = new LegacyForm();
      form.append("name", "Rex");
      form.append("photo", Readable.from((async function* () {
        for (const chunk of ["a", "b", "c"]) yield Buffer.from(chunk);
        if (fails) throw new Error("disk");
      })()), "rex.png");
      return form;
    }
    interface Pet { name: string }
    const rex = { name: "Rex", secret: 1 };
    export const live = new BehaviorSubject<Pet>(rex);
    class Recipe { steps = 2; pipe() {} subscribe() {} }
    function form() {
      const form = new FormData();
      form.append("name", "Rex");
      form.append("photo", new Blob(["abc"], { type: "image/png" }), "rex.png");
      return form;
    }
    @RestController() export class C {
      @GetMapping("/pets") pets(): Observable<Pet> { return of(rex, rex).pipe(delay(1)); }
      @GetMapping({ path: "/list", produces: "application/json" }) list() { return of(1, 2, 3); }
      @GetMapping("/events") events() { return of(1).pipe(map((n) => new ServerSentEvent({ n }, { event: "tick" }))); }
      @GetMapping("/bytes") bytes() { return of(Buffer.from("a"), Buffer.from("b")); }
      @GetMapping("/live") watch() { return live; }
      @GetMapping("/missing") missing(): Observable<Pet> { return throwError(() => new ResponseStatusException(404)); }
      @GetMapping("/any") any(kind: string): unknown { return { form: form(), items: of(1), recipe: new Recipe() }[kind]; }
      @GetMapping("/legacy") legacy(fails = false) { return legacyForm(fails); }
      @GetMapping("/legacy/any") legacyAny(): unknown { return legacyForm(); }
      @GetMapping("/range") range() { return range(0, 12_000); }
      @GetMapping("/recipe") recipe() { return new Recipe(); }
      @GetMapping("/form") form() { return form(); }
      @GetMapping("/entity") entity() { return ResponseEntity.status(201).body(form()); }
    }`,
    { client: "src/client.gen.ts", openapi: "openapi.json" },
  );
});

test("the generated code compiles, and the build has nothing to say", () => {
  expect([application.diagnostics, typeErrors(application.project)]).toEqual([[], []]);
});

test("an observable is written as an async iterable is", async () => {
  const { send, errors } = await application.start("socket");
  const events = await send("/events", { headers: { accept: "text/event-stream" } });
  expect(events.text).toBe('event: tick\ndata: {"n":1}\n\n');
  expect((await send("/pets")).text).toBe('{"name":"Rex"}\n{"name":"Rex"}\n');
  expect((await send("/list")).json).toEqual([1, 2, 3]);
  expect((await send("/bytes")).text).toBe("ab");
  expect((await send("/any?kind=items")).text).toBe("1\n");
  expect((await send("/missing")).status).toBe(404);
  expect(errors).toEqual([]);
});

test("an observable loses its subscriber when the client leaves", async () => {
  const { router } = await application.start();
  const reader = (await router.fetch(new Request("http://localhost/live"))).body!.getReader();
  await reader.read();
  expect(application.exports.live.observed).toBe(true);
  await reader.cancel();
  await eventually(() => !application.exports.live.observed);
});

test("an observable that gets too far ahead of its client is ended, with an error in the log", async () => {
  const { router, errors } = await application.start();
  const { live } = application.exports;
  const response = await router.fetch(new Request("http://localhost/live"));
  for (let count = 0; count < 10_100; count++) live.next({ name: "Rex" });
  await eventually(() => !live.observed);
  await expect(response.text()).rejects.toThrow();
  expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining("slow client")]);
});

test("an observable that gives all that it has at once may have any number of items", async () => {
  const { send } = await application.start();
  expect((await send("/range")).text.trim().split("\n")).toHaveLength(12_000);
});

test.each(["/legacy", "/legacy/any"])(
  "a stream that cannot be iterated is sent: %s",
  async (path) => {
    const { router } = await application.start();
    const form = await (await router.fetch(new Request(`http://localhost${path}`))).formData();
    expect([form.get("name"), await (form.get("photo") as File).text()]).toEqual(["Rex", "abc"]);
  },
);

test("its error breaks the answer, and is logged", async () => {
  const { send, errors } = await application.start();
  await expect(send("/legacy?fails=true")).rejects.toThrow();
  expect(errors.map(({ message }) => message)).toEqual(["disk"]);
});

test("data that happens to have a pipe or a subscribe is data", async () => {
  const { send } = await application.start();
  expect((await send("/recipe")).json).toEqual({ steps: 2 });
  expect((await send("/any?kind=recipe")).json).toEqual({ steps: 2 });
});

test("a FormData is written as multipart, which the client reads", async () => {
  const { router } = await application.start();
  const baseUrl = `http://127.0.0.1:${await listen(router)}`;
  const { createClient } = await application.project.load("src/client.gen.ts");
  const client = createClient({ baseUrl });
  const untyped = await (await fetch(`${baseUrl}/any?kind=form`)).formData();
  for (const form of [await client.C.form(), await client.C.entity(), untyped]) {
    const photo = form.get("photo");
    expect([form.get("name"), photo.name, photo.type, await photo.text()]).toEqual([
      "Rex",
      "rex.png",
      "image/png",
      "abc",
    ]);
  }
  const { paths } = JSON.parse(application.project.read("openapi.json"));
  expect(Object.keys(paths["/form"].get.responses[200].content)).toEqual(["multipart/form-data"]);
  expect(paths["/pets"].get.responses[200].content["application/x-ndjson"].schema).toEqual({
    $ref: "#/components/schemas/Pet",
  });
});
