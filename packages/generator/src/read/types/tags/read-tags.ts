// Reads the tags of a declaration's doc comment. `@minimum 1 "Order at least one"` gives the constraint
// `{ tag: "minimum", value: 1, message: "Order at least one" }`, and a slip such as `@minimun 1` a warning.

import { ts } from "ts-morph";
import { ignoredConstraint, invalidConstraint } from "../../../diagnostics/messages/binding.js";
import { asIgnored } from "../../../diagnostics/messages/checks.js";
import { slowRegex } from "../../../diagnostics/messages/regexes.js";
import type { Report } from "../../../diagnostics/diagnostic.js";
import { suggest } from "../../../diagnostics/suggest.js";
import { findSlowInput } from "../../../regexes/find-slow-input.js";
import { ALIASES, TAGS } from "../../../types/constraint-table.js";
import { meaningOf } from "../../../types/constraints.js";
import { replacementForTag } from "../../../types/foreign-constraints.js";
import { compileRegex } from "../../../types/patterns.js";
import type { Located, Location } from "../../../model/location.js";
import type { Constraint } from "../../../model/type.js";
import { findDocComments } from "../../project/find-comments.js";

/** A tag's name and its text, which runs to the next tag, the end of the line or that of the comment. */
const TAG = /(?<=[\s*])@([a-zA-Z]+)(?![\w-])(.*?)(?=[ \t]+@[a-zA-Z]{3}|\*\/|$)/gm;

const KNOWN = [...Object.keys(TAGS), ...ALIASES.keys()];

/** Any tag of a JSDoc comment, whether it is a constraint or not. */
export interface WrittenTag {
  readonly name: string;
  readonly text: string;
  readonly at: Location;
}

/** A message in quotes after a tag's argument, as in `@minimum 1 "Order at least one"`. */
const QUOTED = /^(.*?)\s*(?:message\s*=\s*)?"(.+)"$/;
const AFTER_REGEX = /^(.*[^\\]\$\/?)\s+(?:message\s*=\s*)?"(.+)"$/;

/** The constraints in a declaration's JSDoc. A tag that only looks like one gets a warning. */
export function readTags(declaration: ts.Node, report: Report): Located<Constraint>[] {
  if (ts.isParameter(declaration)) warnOfMethodTags(declaration, report);
  const constraints: Located<Constraint>[] = [];
  const written = findTags(declaration);
  for (const [index, { name, text, at }] of written.entries()) {
    if (name === "message") warnOfStrayMessage(written, index, report);
    if (!KNOWN.includes(name)) {
      warnOfLookalike(name, at, report);
      continue;
    }
    const tag = ALIASES.get(name) ?? name;
    const { read, lenient } = TAGS[tag]!;
    const { argument, quoted } = splitMessage(tag, text);
    const next = written[index + 1];
    const message = next?.name === "message" ? next.text.replace(/^"(.*)"$/, "$1") : quoted;
    const value = read(argument, tag);
    if (typeof value === "object") {
      const fault = invalidConstraint(at, tag, value.why, value.fix);
      report(lenient ? asIgnored(fault) : fault);
    } else if (value !== undefined) {
      constraints.push({ value: { tag, value, ...(message && { message }) }, at });
      if (tag === "pattern") warnOfSlowRegex(String(value), at, report);
    }
  }
  // `@past` fits a string only once `@format date` is on it, in whichever order they are written.
  const isLate = ({ value }: Located<Constraint>): number =>
    Number("onFormats" in meaningOf(value));
  return constraints.sort((a, b) => isLate(a) - isLate(b));
}

function warnOfSlowRegex(source: string, at: Location, report: Report): void {
  const input = findSlowInput(compileRegex(source)!);
  if (input) report(slowRegex(at, `@pattern ${source}`, input));
}

function splitMessage(tag: string, text: string): { argument: string; quoted?: string } {
  // A regex may hold quotes itself, so only what follows its closing `$` is no part of it.
  const [, argument = "", quoted] = (tag === "pattern" ? AFTER_REGEX : QUOTED).exec(text) ?? [];
  const isFormatName = tag === "format" && argument === "";
  const isInComment = tag !== "pattern" && /\s/.test(argument);
  return quoted === undefined || isFormatName || isInComment
    ? { argument: text }
    : { argument, quoted };
}

function warnOfStrayMessage(written: readonly WrittenTag[], index: number, report: Report): void {
  const hasConstraints = written.some(({ name }) => KNOWN.includes(name));
  if (!hasConstraints || KNOWN.includes(written[index - 1]?.name ?? "")) return;
  const fix = "Put it directly after the tag whose message it is.";
  report(ignoredConstraint(written[index]!.at, "message", "it follows no constraint", fix));
}

function warnOfLookalike(name: string, at: Location, report: Report): void {
  // `@post` and `@feature` are one slip from a tag, but are ordinary words.
  const candidates = KNOWN.filter(
    (known) => !/^(?:past|future)$/i.test(known) || known === name.toLowerCase(),
  );
  const near = suggest(name, candidates);
  const meant = near?.toLowerCase() === name.toLowerCase() ? undefined : replacementForTag(name);
  const advice = meant ?? (near && `@${near}`);
  if (advice) report(ignoredConstraint(at, name, "there is no such constraint", `Use ${advice}.`));
}

/** tsoa has `@minimum page 1` on the method. */
function warnOfMethodTags(parameter: ts.ParameterDeclaration, report: Report): void {
  const own = parameter.name.getText();
  for (const { name, text, at } of findTags(parameter.parent)) {
    if (!KNOWN.includes(name) || text.split(/\s/, 1)[0] !== own) continue;
    const fix = `Put it before the parameter: /** @${name}${text.slice(own.length)} */ ${own}`;
    report(ignoredConstraint(at, name, "a method has no constraints", fix));
  }
}

/** The tags in a declaration's JSDoc, including the comments that the compiler does not attach. */
export function findTags(declaration: ts.Node): WrittenTag[] {
  const { text, fileName } = declaration.getSourceFile();
  const source = { path: fileName, text };
  return findDocComments(declaration).flatMap(({ pos, end }) =>
    [...text.slice(pos, end).matchAll(TAG)].map((found) => {
      const [whole, name = "", argument = ""] = found;
      const start = pos + found.index;
      const at = { source, start, end: start + whole.trimEnd().length };
      return { name, text: argument.trim(), at };
    }),
  );
}
