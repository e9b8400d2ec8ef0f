import { expect, test } from "vitest";
import { compileApplication } from "../support/application.js";

test("toJSON, a coerced form field and a lazy list are described as they travel", async () => {
  const { project, start } = await compileApplication(
    `import { z } from "zod";
    export const paging = z.object({ page: z.coerce.number().default(1) });
    class Money { cents = 3; toJSON() { return this.cents + "c"; } }
    @RestController() export class C {
      @GetMapping("/price") price(@Valid(paging) @ModelAttribute("query") query: z.infer<typeof paging>) { return { price: new Money(), page: query.page }; }
      @GetMapping("/lazy") lazy(): Iterable<{ a: Int }> { return new Set([{ a: 1, hidden: 2 }]).values(); }
    }`,
    { client: "src/client.gen.ts", openapi: "openapi.json" },
  );
  const { send } = await start();
  expect([(await send("/price")).json, (await send("/lazy")).json]).toEqual([
    { price: "3c", page: 1 },
    [{ a: 1 }],
  ]);
  expect(project.read("src/client.gen.ts")).toMatch(/\bprice: string\b/);
  expect(project.read("src/client.gen.ts")).toMatch(/\bpage\?: number\b/);
  const { parameters, responses } = JSON.parse(project.read("openapi.json")).paths["/price"].get;
  expect(parameters).toMatchObject([{ name: "page", schema: { type: "number" } }]);
  expect(responses[200].content["application/json"].schema.properties.price).toEqual({
    type: "string",
  });
});
