import { ts } from "ts-morph";
import { ignoredConstraint, invalidConstraint } from "../../diagnostics/messages/binding.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { suggest } from "../../diagnostics/suggest.js";
import { ALIASES, TAGS } from "../../types/constraint-table.js";
import { replacementForTag } from "../../types/foreign-constraints.js";
import type { Located, Location } from "../../model/location.js";
import type { Constraint } from "../../model/type.js";

/** A tag's name and its text, which runs to the next tag, the end of the line or that of the comment. */
const TAG = /(?<=[\s*])@([a-zA-Z]+)(?![\w-])(.*?)(?=[ \t]+@[a-zA-Z]{3}|\*\/|$)/gm;

const KNOWN = [...Object.keys(TAGS), ...ALIASES.keys()];

/** Any tag of a JSDoc comment, whether it is a constraint or not. */
export interface WrittenTag {
  readonly name: string;
  readonly text: string;
  readonly at: Location;
}

/** The constraints in a declaration's JSDoc. A tag that only looks like one gets a warning. */
export function readTags(declaration: ts.Declaration, report: Report): Located<Constraint>[] {
  if (ts.isParameter(declaration)) warnOfMethodTags(declaration, report);
  const constraints: Located<Constraint>[] = [];
  for (const { name, text, at } of findTags(declaration)) {
    if (!KNOWN.includes(name)) {
      warnOfLookalike(name, at, report);
      continue;
    }
    const tag = ALIASES.get(name) ?? name;
    const value = TAGS[tag]!.read(text, tag);
    if (typeof value === "object") report(invalidConstraint(at, tag, value.why, value.fix));
    else if (value !== undefined) constraints.push({ value: { tag, value }, at });
  }
  return constraints;
}

function warnOfLookalike(name: string, at: Location, report: Report): void {
  const near = suggest(name, KNOWN);
  const meant = replacementForTag(name) ?? (near && `@${near}`);
  if (meant) report(ignoredConstraint(at, name, "there is no such constraint", `Use ${meant}.`));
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

/**
 * The tags in a declaration's JSDoc. It reads the text itself, because the compiler attaches
 * no comment that shares a line with the code before it, as in `{ /** … *\/ a: number }`.
 */
export function findTags(declaration: ts.Declaration): WrittenTag[] {
  const { text, fileName } = declaration.getSourceFile();
  const source = { path: fileName, text };
  return findComments(declaration, text)
    .filter(({ pos }) => text.startsWith("/**", pos))
    .flatMap(({ pos, end }) =>
      [...text.slice(pos, end).matchAll(TAG)].map((found) => {
        const [whole, name = "", argument = ""] = found;
        const start = pos + found.index;
        const at = { source, start, end: start + whole.trimEnd().length };
        return { name, text: argument.trim(), at };
      }),
    );
}

/** The comments before a declaration, and those after each of its decorators. */
function findComments(declaration: ts.Declaration, text: string): ts.CommentRange[] {
  // To the compiler, a comment on the same line as earlier code trails that code.
  const onSameLine = (from: number): ts.CommentRange[] =>
    ts.getTrailingCommentRanges(text, from) ?? [];
  const onLaterLines = (from: number): ts.CommentRange[] =>
    ts.getLeadingCommentRanges(text, from) ?? [];
  const endsLine = ({ end }: ts.CommentRange): boolean =>
    /^[ \t]*[\r\n]/.test(text.slice(end, end + 80));

  const { pos } = declaration;
  // A comment that ends the line of the previous declaration is about that one, if there is one.
  const isFirstInList = /[{(]/.test(text.charAt(pos - 1));
  // At the start of a file, the compiler counts the first line's comments as leading too.
  const beside = pos === 0 ? [] : onSameLine(pos).filter((one) => isFirstInList || !endsLine(one));
  const decorators = (declaration as ts.HasModifiers).modifiers?.filter(ts.isDecorator) ?? [];
  return [
    ...beside,
    ...onLaterLines(pos),
    ...decorators.flatMap(({ end }) => [...onSameLine(end), ...onLaterLines(end)]),
  ];
}
