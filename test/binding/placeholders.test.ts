import { expect, test } from "vitest";
import { compileApplication, diagnose } from "../support/application.js";

test("properties fill defaults, names and origins", async () => {
  const app = await compileApplication(
    `@RestController() export class C {
      @GetMapping("/") @CrossOrigin("\${site}") get(
        @RequestParam({ defaultValue: "\${size}" }) size: Int,
        @RequestParam({ defaultValue: "\${none:1,2}" }) ids: Int[],
        @CookieValue({ defaultValue: "\\\\\${size} is \${size}" }) escaped: string,
        @RequestParam({ defaultValue: "Dear \${name}" }) kept: string,
        @RequestHeader("\${header}") tenant: string,
        page: RequestParam<Int, { defaultValue: "\${size}" }>,
      ) { return { size, ids, escaped, kept, tenant, page }; }
    }`,
    {
      properties: { size: 20, header: "X-Tenant", site: "https://a.example" },
      openapi: "api.json",
    },
  );
  const { send } = await app.start();
  const answer = await send("/", { headers: { "x-tenant": "t", origin: "https://a.example" } });
  expect(answer.json).toEqual({
    size: 20,
    ids: [1, 2],
    escaped: "${size} is 20",
    kept: "Dear ${name}",
    tenant: "t",
    page: 20,
  });
  expect(answer.headers.get("access-control-allow-origin")).toBe("https://a.example");
  expect(app.diagnostics).toMatchObject([
    {
      code: "unresolved-placeholder",
      severity: "warning",
      message: 'The property "name" has no value',
    },
  ]);
  const { parameters } = JSON.parse(app.project.read("api.json")).paths["/"].get;
  expect(parameters.find(({ name }) => name === "size").schema.default).toBe(20);
});

test("a filled default has to fit its type", async () => {
  const diagnostics = await diagnose(
    '@RestController() export class C { @GetMapping() get(@RequestParam({ defaultValue: "${size}" }) size: Int) {} }',
    { properties: { size: "many" } },
  );
  expect(diagnostics).toMatchObject([
    { severity: "error", message: expect.stringContaining("many") },
  ]);
});
