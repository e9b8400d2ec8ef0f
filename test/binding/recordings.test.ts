import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { REPOSITORY } from "../support/project.js";
import { typeErrors } from "../support/typecheck.js";
import { observe } from "./observe.js";

const applications = readFileSync(join(REPOSITORY, "fixtures/spring-cases/binding.jsonl"), "utf8")
  .trim()
  .split("\n")
  .map((line, index) => ({ ...JSON.parse(line), prefix: `/a${index}` }));

const DECORATORS = {
  path: "PathVariable",
  query: "RequestParam",
  header: "RequestHeader",
  cookie: "CookieValue",
  matrix: "MatrixVariable",
};

function handlerSource({ name, mapping, args }) {
  const parameters = args.map(({ from, type, ...attributes }, index) => {
    const written = type.replace("int", "Int").replace("enum", '"red" | "green"');
    const optional = attributes.required === false ? " | undefined" : "";
    return `@${DECORATORS[from]}(${JSON.stringify(attributes)}) p${index}: ${written}${optional}`;
  });
  const names = args.map((_, index) => `p${index}`);
  return `@RequestMapping(${JSON.stringify(mapping)}) ${name}(${parameters.join(", ")}) { got("${name}", ${names.join(", ")}); }`;
}

const app = observe(
  applications
    .map(
      ({ prefix, controllers }, index) =>
        `@RestController @RequestMapping("${prefix}") export class C${index} { ${controllers[0].handlers.map(handlerSource).join("\n")} }`,
    )
    .join("\n"),
);

test("the recordings hold 645 requests", () => {
  expect(applications.flatMap(({ requests }) => requests)).toHaveLength(645);
});

test("their router compiles under the strictest flags", () => {
  expect(typeErrors(app.compiled().project)).toEqual([]);
});

app.onBothAdapters((ask) => {
  test.each(applications)("$id binds as Spring does", async ({ prefix, requests }) => {
    for (const { expect: recorded, ...request } of requests) {
      const { status, args } = await ask(`${request.method} ${prefix}${request.target}`, request);
      const ran = args && { handler: args[0], args: JSON.parse(JSON.stringify(args.slice(1))) };
      expect({ request, status, ...ran }).toEqual({ request, ...recorded });
    }
  });
});
