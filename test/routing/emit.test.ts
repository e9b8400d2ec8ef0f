import { expect, test } from "vitest";
import { emitDispatcher } from "#generator/emit/router/dispatcher.js";
import { Module } from "#generator/emit/code/module.js";
import { merge, resolverOf, type Mapping } from "./mappings.js";

function importsFor(mappings: (Mapping | string)[]) {
  const { routes, options } = merge(mappings);
  const module = new Module({ runtime: "premap", specifierOf: (file) => file });
  const { code } = module.print("", emitDispatcher(routes, options, module));
  const imports = code.match(/^import .*/m)![0];
  return ["selectorOf", "conditions", "glob"].filter((name) => imports.includes(name));
}

test("a router imports only the routing code that it needs", () => {
  const rest = ["/u", "/u/me", "/u/{id}", "/u/{id}/pets/*", { path: "/u/{name}", method: "POST" }];
  expect(importsFor(rest)).toEqual([]);
  expect(importsFor(["/{a}/b/c", "/a/{b}/{c}"])).toEqual(["selectorOf"]);
  expect(importsFor([{ params: "a" }])).toEqual(["selectorOf", "conditions"]);
  expect(importsFor(["/{id:\\d+}"])).toEqual(["selectorOf", "glob"]);
});

test("a router with no routes answers 404", () => {
  expect(resolverOf([])("/").status).toBe(404);
});

test("thousands of routes that differ in any place are told apart", () => {
  const names = Array.from({ length: 700 }, (_, index) => (index * 7919).toString(36));
  const paths = names.flatMap((name) => [
    `/${name}/a`,
    `/x/${name}-{v}/b`,
    `/y/{v}.${name}/b`,
    `/文${name}`,
    `/**/z/${name}`,
  ]);
  const resolve = resolverOf(paths);
  const found = paths.map(
    (path) => resolve(encodeURI(path.replace("{v}", "_").replace("**", "_/_"))).handler,
  );
  expect(found).toEqual(paths.map((_, index) => `h${index}`));
});

test("the tables' constants and parameters are named after what they are for", () => {
  const { routes, options } = merge([
    { id: "Pets.find", path: "/pets/{petId:\\d+}", method: "GET" },
    { id: "Pets.search", path: "/pets", params: "name" },
    { id: "Pets.odd", path: "/odd/*/{class}/{a-b}" },
  ]);
  const module = new Module({ runtime: "premap", specifierOf: (file) => file });
  const { heldBack } = module.print("", emitDispatcher(routes, options, module));
  const code = [...heldBack.values()].join("\n");
  expect(code.match(/(?<=^const )\w+/gm)).toEqual([
    "routingTables",
    "rulesForGet",
    "Pets_search_rules",
    "rankedVariants",
  ]);
  expect(code).toContain("(petId): Variables => ({ petId })");
});
