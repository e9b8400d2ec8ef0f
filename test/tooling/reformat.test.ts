import { expect, test } from "vitest";
import fc from "fast-check";
import * as prettier from "prettier";
import { type Layouts, reformat } from "#generator/emit/code/reformat.js";

const LONG = "w".repeat(400);

/** Shaped like a router: declarations, and a long function that ends in a commented list. */
function moduleOf(names: readonly string[], nested: boolean) {
  const call = (name: string) =>
    `on((x) => {\nconst a = read(x, "${name}", "${LONG}");\nreturn reply(a)\n})`;
  const list = `[\n${names.map((name) => `// GET /${name}\n${call(name)},\n`).join("")}]`;
  return `// The header.

${names.map((name, at) => `// A table.\n\nconst ${name} = { "a": '${name}' };${at % 2 ? "\n" : ""}`).join("\n")}
export function create() {
${names.map((name) => `const _${name} = make(${name}, "${LONG}"); ${name.length > 2 ? "// Beside it." : ""}`.trim()).join("\n")}
${names.map((name) => `[${name}].forEach(use);`).join("\n")}

return ${nested ? `wrap("${LONG}", { list: ${list} }, 1)` : `wrap("short", { list: ${list} }, )`};
}
`;
}

const names = fc.uniqueArray(fc.stringMatching(/^v[a-c]{1,3}$/), { minLength: 10, maxLength: 14 });

test.each([{}, { semi: false, useTabs: true, trailingComma: "none" as const, printWidth: 40 }])(
  "formatting by pieces gives what formatting the whole does, with %j",
  async (settings) => {
    const print = (code: string) => prettier.format(code, { ...settings, parser: "babel-ts" });
    const layouts: Layouts = new Map();
    const property = fc.asyncProperty(names, fc.boolean(), async (names, nested) => {
      const code = moduleOf(names, nested);
      expect(await reformat(code, false, layouts, print)).toBe(await print(code));
    });
    await fc.assert(property, { seed: 7, numRuns: 12 });
  },
);

test("the formatter is shown only what has changed", async () => {
  const shown: string[] = [];
  const print = (code: string) => (shown.push(code), prettier.format(code, { parser: "babel-ts" }));
  const layouts: Layouts = new Map();
  const some = [..."abcdefghijkl"].map((letter) => `v${letter}`);
  await reformat(moduleOf(some, false), false, layouts, print);
  await reformat(moduleOf(some.with(5, "vz"), false), false, layouts, print);
  expect(shown.map((code) => code.match(/GET \/\w+/g)?.length)).toEqual([12, 1]);
});

test("a JSON document is formatted by pieces too", async () => {
  const shown: number[] = [];
  const print = (code: string) => prettier.format(code, { parser: "json", useTabs: true });
  const layouts: Layouts = new Map();
  const property = fc.asyncProperty(names, async (names) => {
    const paths = names.map((name) => [name, { tags: [name, "b"], text: LONG, none: {} }]);
    const code = `${JSON.stringify({ info: [1, 2], paths: Object.fromEntries(paths) }, undefined, 2)}\n`;
    expect(await reformat(code, true, layouts, print)).toBe(await print(code));
    await reformat(code, true, layouts, (rest) => (shown.push(rest.length), print(rest)));
  });
  await fc.assert(property, { seed: 7, numRuns: 10 });
  expect(Math.max(...shown)).toBeLessThan(LONG.length);
});
