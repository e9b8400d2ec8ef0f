import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { Automaton } from "#generator/conflicts/automaton.js";
import { Budget } from "#generator/conflicts/budget.js";
import { parsePattern } from "#generator/mapping/pattern.js";
import { flagsOf, regexOf } from "#generator/mapping/regex.js";
import { templateOf } from "#generator/mapping/template.js";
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
