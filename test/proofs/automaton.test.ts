import { expect, test } from "vitest";
import fc from "fast-check";
import { Automaton } from "#generator/proofs/paths/automaton.js";
import { Budget } from "#generator/proofs/limits/budget.js";
import { GlobPairs } from "#generator/proofs/paths/glob-pairs.js";
import { parsePattern } from "#generator/routing/mappings/pattern.js";
import { flagsOf, regexOf } from "#generator/routing/mappings/regex.js";
import { templateOf, type KnownGlob } from "#generator/routing/mappings/template.js";
import { sequences } from "../routing/arbitraries.js";

const { regex } = fc.letrec<{ regex: string; element: string }>((tie) => ({
  regex: fc
    .array(tie("element"), { minLength: 1, maxLength: 3 })
    .map((elements) => elements.join("")),
  element: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(
      "a",
      "b",
      "-",
      ".",
      ".*",
      "a+",
      "b?",
      "[ab]+?",
      "\\w{1,2}",
      "[^a]",
      "\\-",
      "^",
      "$",
      "\\b",
      "\\B",
      "([ab])\\1",
    ),
    fc
      .tuple(
        fc.constantFrom("(?:x)*", "(x)", "(?:x|b)", "(?=x)", "(?!x)", "(?<=x)", "(?<!x)"),
        tie("regex"),
      )
      .map(([frame, inner]) => frame.replace("x", () => inner)),
  ),
}));
const segment = fc
  .array(
    fc.oneof(
      regex.map((source) => `{v:${source}}`),
      fc.constantFrom("{v}", "*", "?", "-", "a"),
    ),
    { minLength: 2, maxLength: 4 },
  )
  .map((parts) => parts.map((part, index) => part.replace("{v", `{v${index}`)).join(""));
const words = sequences(["a", "b", "-", "😀"], 4).map((characters) => characters.join(""));

test("a glob, its automaton and one whole regex agree", () => {
  const exactness = new Set<boolean>();
  fc.assert(
    fc.property(segment, (text) => {
      const pattern = parsePattern(text);
      const glob = "fault" in pattern ? undefined : templateOf(pattern).steps[0];
      fc.pre(typeof glob === "function");
      const { parts } = glob;
      const flags = flagsOf(parts);
      const { source, groups } = regexOf(parts, flags);
      const whole = new RegExp(`^${source}$`, flags);
      const captures = parts.filter(({ kind }) => kind === "variable" || kind === "any");
      const named = groups.filter((_, index) => captures[index]!.kind === "variable");
      const automaton = new Automaton(glob, new Budget(Infinity));
      exactness.add(automaton.exact);

      const wrong = words.filter((word) => {
        const values: string[] = [];
        const matches = glob(word, values);
        const found = whole.exec(word);
        const { accepts } = [...word].reduce(
          (state, character) => automaton.read(state, character.codePointAt(0)!),
          automaton.start,
        );
        return (
          matches !== (found !== null) ||
          String(values) !== String(found ? named.map((group) => found[group]) : []) ||
          (accepts !== matches && (matches || automaton.exact))
        );
      });
      expect(wrong).toEqual([]);
    }),
    { seed: Number(process.env.SEED ?? 6), numRuns: 400 * Number(process.env.RUNS ?? 1) },
  );
  expect(exactness.size).toBe(2);
});

function globOf(text: string) {
  const pattern = parsePattern(text);
  const step = "fault" in pattern ? undefined : templateOf(pattern).steps[0];
  return typeof step === "function" ? step : undefined;
}

test.each([
  ["{v:k12-\\d+}", "k12-", ""],
  ["{v:^[a-z]+\\.css$}", "", ".css"],
  ["v{a:1}.{b:x\\d}-{c:y}", "v1.x", "-y"],
  ["{v:abc?d}", "ab", "d"],
  ["{v:ab{0,2}}", "a", ""],
  ["{v:ab*?c}", "a", "c"],
  ["a{v:b|c}d", "a", "d"],
  ["{v:a(b|c)d}", "a", "d"],
  ["{v:a[(]|b}", "", ""],
  ["{v:a\\(|b}", "", ""],
  ["{v:.\\x41}", "", ""],
  ["{v:.\\u0041}", "", ""],
  ["{v:.\\cJ}", "", ""],
  ["{v:(?<n>.)\\k<n>}", "", ""],
  ["{v:(.)\\1}", "", ""],
])("every match of %s starts with %j and ends with %j", (text, head, tail) => {
  expect({ ...globOf(text) }).toMatchObject({ head, tail });
});

test("globs that share a word are never told apart, and fixed ends hold", () => {
  const texts = fc.sample(
    fc.oneof(
      segment,
      regex.map((source) => `{v:${source}}`),
    ),
    { seed: Number(process.env.SEED ?? 6), numRuns: 150 },
  );
  const globs = texts.flatMap<KnownGlob>((text) => globOf(text) ?? []);
  const matches = globs.map((glob) => new Set(words.filter((word) => word && glob(word, []))));
  const pairs = new GlobPairs();
  const wrong: string[] = [];
  let apart = 0;
  globs.forEach((a, i) => {
    const own = [...matches[i]!];
    if (!own.every((word) => word.startsWith(a.head) && word.endsWith(a.tail))) wrong.push(a.key);
    globs.forEach((b, j) => {
      if (pairs.mayShare(a, b)) return;
      if (own.length > 0 && a.head + a.tail === "") apart++;
      if (own.some((word) => matches[j]!.has(word))) wrong.push(`${a.key} ${b.key}`);
    });
  });
  expect(wrong).toEqual([]);
  expect(apart).toBeGreaterThan(100);
});
