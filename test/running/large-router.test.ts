import { beforeAll, expect, test } from "vitest";
import { type CompiledApplication, compileApplication } from "../support/application.js";
import { typeErrors } from "../support/typecheck.js";

const SIZES = [30, 1, 40];
const routes = SIZES.flatMap((size, area) => Array.from({ length: size }, (_, at) => [area, at]));

const controllerOf = (size: number, area: number) => `
  @RestController() export class Area${area} {
    constructor() { made.push(${area}); }
    ${Array.from({ length: size }, (_, at) => `@PostMapping("/${area}/${at}") add${at}(@RequestBody() note: Note) { return { ...note, by: "${area}/${at}" }; }`).join("\n")}
    @ExceptionHandler() @ResponseStatus(422) refused(_error: BindException) { return "${area}"; }
  }`;

let app: CompiledApplication;
beforeAll(async () => {
  app = await compileApplication(
    `export const made: number[] = [];
    export interface Note { text: string }
    @Interceptor({ path: "/2/**" }) export class Stamp {
      preHandle(_request: HttpRequest, response: HttpResponse) { response.setHeader("x-stamp", "1"); return true; }
    }
    @Controller() export class Front { @PostMapping("/front") front() { return "forward:/2/39"; } }
    ${SIZES.map(controllerOf).join("\n")}`,
    { prettier: true },
  );
});

test("a router that makes its handlers on first use compiles under the strictest flags", () => {
  expect(app.project.read("src/router.gen.ts")).toContain("handlers: deferHandlers(");
  expect(typeErrors(app.project)).toEqual([]);
});

test("its controllers are still made at once", async () => {
  app.exports.made.length = 0;
  await app.start();
  expect(app.exports.made).toEqual([0, 1, 2]);
});

test("every route reaches its own handler and layers, whichever is asked first", async () => {
  for (const order of [routes, routes.toReversed()]) {
    const { send } = await app.start();
    for (const [area, at] of order) {
      const { json, headers } = await send(`POST /${area}/${at}`, { json: { text: "a" } });
      expect(json).toEqual({ text: "a", by: `${area}/${at}` });
      expect(headers.has("x-stamp")).toBe(area === 2);
      const refused = await send(`POST /${area}/${at}`, { json: {} });
      expect(refused).toMatchObject({ status: 422, text: `${area}` });
    }
  }
});

test("a forward can be the first to reach a controller", async () => {
  const { send } = await app.start();
  expect((await send("POST /front", { json: { text: "a" } })).json.by).toBe("2/39");
});
