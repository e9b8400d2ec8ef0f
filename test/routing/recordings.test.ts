import { beforeAll, describe, expect, test } from "vitest";
import { withImports } from "../support/application.js";
import { ADAPTERS, listen, overFetch, overPort, type Send } from "../support/clients.js";
import { Project } from "../support/project.js";
import { toNodeListener } from "@premap/runtime/node";
import { recordedApplications } from "./mappings.js";

const applications = recordedApplications(["examples", "random", "versions"]);
const starting = applications.filter(({ startup }) => startup === "ok");

function sourceOf({ controllers }) {
  const classes = controllers.map(({ name, mapping, handlers }) => {
    const methods = handlers.map(
      (handler) => `
        @RequestMapping(${JSON.stringify(handler.mapping)})
        ${handler.name}(@PathVariable() vars: Record<string, string>): void {
          calls.push({ handler: "${handler.name}", vars: { ...vars } });
        }`,
    );
    const outer = mapping ? `@RequestMapping(${JSON.stringify(mapping)})` : "";
    return `@RestController() ${outer} export class ${name} { ${methods.join("\n")} }`;
  });
  return withImports(`import { calls } from "./calls.js";\n${classes.join("\n")}`);
}

/** One project, with a router for each application. */
function projectOf(chosen) {
  const routers = chosen.map(({ id, options }) => ({
    controllers: [`src/${id}.ts`],
    out: `src/${id}.gen.ts`,
    onAmbiguity: "warn",
    prettier: false,
    ...options,
  }));
  return new Project({
    ...Object.fromEntries(chosen.map((one) => [`src/${one.id}.ts`, sourceOf(one)])),
    "src/calls.ts": "export const calls: object[] = [];",
    "src/all.ts": chosen
      .map(({ id }, index) => `export { createRouter as r${index} } from "./${id}.gen.js";`)
      .join("\n"),
    "premap.config.json": { routers },
  });
}

test("applications that Spring refuses are refused for the same reason", async () => {
  const refused = applications.filter(({ startup }) => startup !== "ok");
  const { diagnostics } = await projectOf(refused).check();
  expect(refused.length).toBeGreaterThan(2);
  for (const { id, startup } of refused) {
    const errors = diagnostics.filter(
      (one) => one.file === `src/${id}.ts` && one.severity === "error",
    );
    expect([id, ...new Set(errors.map(({ code }) => code))]).toEqual([
      id,
      startup === "duplicate" ? "duplicate-mapping" : startup,
    ]);
  }
});

describe("applications that Spring starts", () => {
  let diagnostics, calls, routers;
  const reportedFor = (id: string) =>
    diagnostics.filter(({ router }) => router === `src/${id}.gen.ts`);

  beforeAll(async () => {
    const project = projectOf(starting);
    ({ diagnostics } = await project.generate());
    const loaded = await project.load("src/all.ts", "src/calls.ts");
    calls = loaded.calls;
    routers = starting.map((_, index) => loaded[`r${index}`]({ onError() {} }));
  });

  test.each(ADAPTERS)("every recorded outcome is reproduced over %s", async (adapter) => {
    let listener;
    const port = await listen((request, response) => void listener(request, response));
    let count = 0;
    for (const [index, { id, requests }] of starting.entries()) {
      listener = toNodeListener(routers[index]);
      const send: Send = adapter === "fetch" ? overFetch(routers[index]) : overPort(port);
      const actual: object[] = [];
      for (const { method, target, headers, body } of requests) {
        const answer = await send(`${method} ${target}`, { headers, body });
        const allow = answer.headers.get("allow")?.split(/,\s*/).sort();
        actual.push({ id, method, target, status: answer.status, allow, ...calls.pop() });
        count++;
      }
      expect(actual).toEqual(
        requests.map(({ method, target, expect: expected }) => ({
          id,
          method,
          target,
          ...expected,
          tie: undefined,
        })),
      );
    }
    expect(count).toBe(5602 + 1743);
  });

  test("handlers that were recorded as tying appear together in a diagnostic", () => {
    const ties = starting.flatMap(({ id, requests }) =>
      requests.flatMap((request) => (request.expect.tie ? { id, tie: request.expect.tie } : [])),
    );
    const missed = ties.filter(
      ({ id, tie }) =>
        !reportedFor(id).some(
          ({ code, handlers }) =>
            code === "ambiguous-mapping" &&
            tie.every((name) => handlers.some((one) => one.endsWith(`.${name}`))),
        ),
    );
    expect(ties.length).toBeGreaterThan(50);
    expect(missed).toEqual([]);
  });

  test("every example that is reported gets 500", async () => {
    const statuses: number[] = [];
    for (const [index, { id }] of starting.entries()) {
      for (const { code, example } of reportedFor(id)) {
        if (code !== "ambiguous-mapping") continue;
        const answer = await overFetch(routers[index])(
          `${example.method} ${example.target}`,
          example,
        );
        statuses.push(answer.status);
      }
    }
    expect([...new Set(statuses)]).toEqual([500]);
    expect(calls).toEqual([]);
  });

  test("nothing is undecided, and the no-tie examples have no diagnostic", () => {
    expect(diagnostics.filter(({ code }) => code === "undecided-overlap")).toEqual([]);
    const clean = starting.filter(({ id }) => id.startsWith("no-tie-"));
    expect(clean.map(({ id }) => reportedFor(id))).toEqual([[], [], [], []]);
  });

  test("no handler that Spring ran is called unreachable", () => {
    const wrong = starting.flatMap(({ id, requests }) =>
      reportedFor(id).filter(
        ({ code, handlers }) =>
          code === "unreachable-mapping" &&
          requests.some((one) => handlers[0].endsWith(`.${one.expect.handler}`)),
      ),
    );
    expect(wrong).toEqual([]);
  });
});
