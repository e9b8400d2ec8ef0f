import { runInNewContext } from "node:vm";
import { beforeAll, expect, test } from "vitest";
import { diagnose } from "../support/application.js";

const SLOW = [
  "(a+)+b",
  "id-(\\d+)*",
  "([a-z]+-?)+",
  "(\\w|\\d)+",
  "(a|aa)+",
  "((ab)+)+c",
  "(.*,)*x",
  "(?=(a+)+b)\\w+",
  "\\d*\\d*\\d*x",
  "([a-z0-9]+\\.?)+@[a-z]+\\.[a-z]+",
];

const ORDINARY = [
  "\\d+",
  "[a-z0-9]+(?:-[a-z0-9]+)*",
  "[^\\s@]+@[^\\s@]+\\.[^\\s@]+",
  "\\S+@\\S+\\.\\S+",
  "[\\w.+-]+@([\\w-]+\\.)+[a-z]{2,}",
  ".+\\.(png|jpe?g)",
  "\\d+\\.\\d+\\.\\d+(-[\\w.]+)?(\\+[\\w.]+)?",
  "-?\\d*\\.?\\d+([eE][+-]?\\d+)?",
  "(\\d{1,3}\\.){3}\\d{1,3}",
  "[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}",
  "([a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?\\.)+[a-z]{2,}",
  "(?=.*[a-z])(?=.*[A-Z])(?=.*\\d).{8,}",
  "\\p{L}+( \\p{L}+)*",
  "(\\w+)-\\1(,\\w+)*",
];

/** The warnings for each regex, which stands once in a mapping and once in a `@pattern`. */
const warnings = new Map<string, string[]>();

beforeAll(async () => {
  const all = [...SLOW, ...ORDINARY];
  const methods = all.map(
    (regex, index) => `
  @GetMapping(${JSON.stringify(`/r${index}/{v:${regex}}`)})
  m${index}(/** @pattern ^${regex}$ */ @RequestParam() text: string) {}`,
  );
  const found = await diagnose(`@RestController() export class C {${methods.join("")}
  @GetMapping("/jar/{v:(x+)+y}-{name}.jar") jar() {}
  @GetMapping("/free") free(/** @pattern (z+)+ */ @RequestParam() text: string) {}
}
@Interceptor({ path: "/{v:(i+)+n}/**", exclude: "/{v:(e+)+x}" })
export class Scoped implements HandlerInterceptor { preHandle() { return true; } }`);
  const texts = found.filter(({ code }) => code === "slow-regex").map(({ text }) => text);
  for (const regex of [...all, "(x+)+y", "(z+)+", "(i+)+n", "(e+)+x"]) {
    const subjects = [JSON.stringify(`{v:${regex}}`).slice(0, -1), `@pattern ^${regex}$ can`];
    const isAbout = (text: string) =>
      [...subjects, `@pattern ${regex} can`].some((one) => text.split("\n")[0]!.includes(one));
    warnings.set(regex, texts.filter(isAbout));
  }
});

const exampleIn = (text: string): string => runInNewContext(/input:\s+(.*)/.exec(text)![1]!);

test.each(SLOW)("%s is slow, and has an example that is long enough to show it", (regex) => {
  const lengths = warnings.get(regex)!.map((text) => exampleIn(text).length >= 50);
  expect(lengths).toEqual([true, true]);
});

test.each(ORDINARY)("%s gets no warning", (regex) => {
  expect(warnings.get(regex)).toEqual([]);
});

test("an example leads up to the loop, and fits the rest of its segment", () => {
  expect(exampleIn(warnings.get("id-(\\d+)*")![0]!)).toMatch(/^id-\d{50}!$/);
  expect(exampleIn(warnings.get("(x+)+y")![0]!)).toMatch(/^x{50}!\.jar$/);
});

test.each(["(i+)+n", "(e+)+x"])("%s is slow in an interceptor's paths too", (regex) => {
  expect(warnings.get(regex)).toHaveLength(1);
});

test("a regex that cannot fail after its loop gets no warning", () => {
  expect(warnings.get("(z+)+")).toEqual([]);
});
