// Writes the calls that enforce a type's constraints. Each wraps the one before, and is given its rule
// as a constant of the module. A string with `@notBlank` and `@format email` is checked by
//
//   requireFormat(
//     requireNotBlank(asString(value, check, key), check, key, NOT_BLANK), check, key, FORMAT_EMAIL)
import type { TypeModel } from "../../../model/type.js";
import { type Enforcement, enforcementsOf } from "../../../types/constraints.js";
import { mayHoldCommas } from "../../../types/list-items.js";
import { isShort, optionalFlag, rows, wrappedCall } from "../../code/layout.js";
import type { Module } from "../../code/module.js";
import { constantCase } from "../../code/names.js";
import { regexLiteral } from "../../code/regex-literal.js";
import { literal } from "../../code/syntax.js";
import { emitChecker, type Operands } from "./checker.js";
import { declareFor } from "../per-type/type-names.js";

interface Shortcut {
  readonly checker: string;
  readonly lower: Enforcement["run"];
  readonly upper: Enforcement["run"];
}

/** Runtime functions that convert a value and test its bounds in one call, which is faster. */
const SHORTCUTS: Partial<Record<TypeModel["kind"], Shortcut>> = {
  string: { checker: "asStringWithin", lower: "requireMinLength", upper: "requireMaxLength" },
  int: { checker: "asIntWithin", lower: "requireMinimum", upper: "requireMaximum" },
  number: { checker: "asNumberWithin", lower: "requireMinimum", upper: "requireMaximum" },
};

/** @param conversion Writes the expression that converts the value, if no shortcut does that. */
export function emitConstrained(
  type: TypeModel,
  { value, check, key }: Operands,
  conversion: () => string,
  module: Module,
): string {
  const enforce = (name: string, subject: string, ...rest: (string | undefined)[]): string =>
    wrappedCall(module.runtime(name), subject, check, key, ...rest);
  const remaining = enforcementsOf(type);
  // Faults are listed in the order of the tags, so a shortcut takes only bounds that come first.
  const takeNext = (run: string | undefined): Enforcement | undefined =>
    remaining[0]?.run === run ? remaining.shift() : undefined;
  const shortcut = SHORTCUTS[type.kind];
  const lower = takeNext(shortcut?.lower);
  const upper = takeNext(shortcut?.upper);

  // A Set has lost its duplicates by the time that it is made, so they are looked for on the way.
  const unique = remaining.find(({ run }) => run === "requireUniqueItems");

  let code: string;
  if (shortcut && (lower || upper)) {
    code = enforce(shortcut.checker, value, boundsText(lower, upper, type, module));
  } else if (type.kind === "set" && unique) {
    remaining.splice(remaining.indexOf(unique), 1);
    const item = emitChecker(type.item, module);
    const commas = optionalFlag("mayHoldCommas", mayHoldCommas(type.item));
    code = enforce("asUniqueSet", value, item, ruleText(unique, type, module), commas);
  } else {
    code = conversion();
  }
  for (const next of remaining) code = enforce(next.run, code, ruleText(next, type, module));
  return code;
}

/** The name of a constant that holds the runtime's `Bounds`, such as `LENGTH_FROM_1_TO_100`. */
function boundsText(
  lower: Enforcement | undefined,
  upper: Enforcement | undefined,
  type: TypeModel,
  module: Module,
): string {
  const words = [type.kind === "string" ? "length" : "range"];
  if (lower) words.push("from", inWords(lower.rule.bound));
  if (upper) words.push("to", inWords(upper.rule.bound));
  const rules = [lower ? ruleText(lower, type, module) : "undefined"];
  if (upper) rules.push(ruleText(upper, type, module));
  const bounds = `${module.runtime("boundsOf")}(${rules.join(", ")})`;
  return module.table(constantCase(words.join(" ")), bounds);
}

/** A tag's argument as a part of a name. */
function inWords(argument: Enforcement["rule"]["bound"]): string {
  return String(argument).replace(/^-/, "minus ");
}

/** The name of a constant that holds the runtime's `Rule`, such as `MAX_LENGTH_100`. */
function ruleText({ rule, regex, test }: Enforcement, type: TypeModel, module: Module): string {
  const { code, bound, expected, message } = rule;
  const members = [`code: ${literal(code)}`];
  if (bound !== undefined) {
    members.push(`bound: ${typeof bound === "string" ? literal(bound) : bound}`);
  }
  members.push(`expected: ${literal(expected)}`);
  if (message !== undefined) members.push(`message: ${literal(message)}`);
  if (regex) members.push(`regex: ${regexLiteral(regex.source, regex.flags)}`);
  if (test) members.push(`test: ${module.runtime(test)}`);

  const line = `{ ${members.join(", ")} }`;
  const value = isShort(line) ? line : rows("{}", members);
  // A regex makes no name, so its rule is called after the type that it is on.
  if (regex) return declareFor(type, code, value, module);
  return module.table(
    constantCase(bound === undefined ? code : `${code} ${inWords(bound)}`),
    value,
  );
}
