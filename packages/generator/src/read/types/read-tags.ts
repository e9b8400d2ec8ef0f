import { ts } from "ts-morph";
import {
  ignoredConstraint,
  invalidConstraint,
  unknownFormat,
} from "../../diagnostics/messages/binding.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { suggest } from "../../diagnostics/suggest.js";
import { FORMATS, regexOf } from "../../types/constraints.js";
import type { Located, Location } from "../../model/location.js";
import type { Constraint } from "../../model/type.js";

const TAG = /(?<=[\s*])@([a-zA-Z]+)(?![\w-])(.*?)(?=[ \t]+@[a-zA-Z]{3}|\*\/|$)/gm;

const KNOWN =
  "minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength minItems maxItems pattern format notBlank NotBlank".split(
    " ",
  );

/** What to write for the constraints of Bean Validation, JSON Schema and tsoa, by their lower case. */
const INSTEAD = new Map([
  ["min", "@minimum"],
  ["max", "@maximum"],
  ["size", "@minLength and @maxLength, or @minItems and @maxItems"],
  ["length", "@minLength and @maxLength"],
  ["notempty", "@minLength 1 or @minItems 1"],
  ["positive", "@exclusiveMinimum 0"],
  ["negative", "@exclusiveMaximum 0"],
  ["email", "@format email"],
  ["regex", "@pattern"],
  ["isint", "the type Int"],
  ["uniqueitems", "a Set"],
  ["multipleof", "a schema, with @Valid(schema)"],
]);

interface Tag {
  readonly name: string;
  readonly text: string;
  readonly at: Location;
}

/** The constraints in a declaration's JSDoc. A tag that only looks like one gets a warning. */
export function readTags(declaration: ts.Declaration, report: Report): Located<Constraint>[] {
  if (ts.isParameter(declaration)) warnOfMethodTags(declaration, report);
  return findTags(declaration).flatMap(({ name, text, at }) => {
    if (KNOWN.includes(name)) {
      const value = parseTag(name as Constraint["tag"], text, at, report);
      return value ? [{ value, at }] : [];
    }
    const near = suggest(name, KNOWN);
    const meant = INSTEAD.get(name.toLowerCase()) ?? (near && `@${near}`);
    if (meant) report(ignoredConstraint(at, name, "there is no such constraint", `Use ${meant}.`));
    return [];
  });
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
function findTags(declaration: ts.Declaration): Tag[] {
  const file = declaration.getSourceFile();
  const { text } = file;
  const decorators = (declaration as ts.HasModifiers).modifiers?.filter(ts.isDecorator) ?? [];
  const tags: Tag[] = [];
  for (const from of [declaration.pos, ...decorators.map(({ end }) => end)]) {
    const trailing = ts.getTrailingCommentRanges(text, from) ?? [];
    // A comment that ends the previous declaration's line is about that one.
    const inline = trailing.filter(
      ({ end }) =>
        !/^[ \t]*[\r\n]/.test(text.slice(end, end + 80)) ||
        /[{(]/.test(text.charAt(from - 1)) ||
        from !== declaration.pos,
    );
    const ranges = [
      ...(from === 0 ? [] : inline),
      ...(ts.getLeadingCommentRanges(text, from) ?? []),
    ];
    for (const { pos, end } of ranges.filter((range) => text.startsWith("/**", range.pos))) {
      for (const found of text.slice(pos, end).matchAll(TAG)) {
        const start = pos + found.index;
        const at = {
          source: { path: file.fileName, text },
          start,
          end: start + found[0].trimEnd().length,
        };
        tags.push({ name: found[1] ?? "", text: (found[2] ?? "").trim(), at });
      }
    }
  }
  return tags;
}

function parseTag(
  tag: Constraint["tag"] | "NotBlank",
  text: string,
  at: Location,
  report: Report,
): Constraint | undefined {
  if (tag === "notBlank" || tag === "NotBlank") return { tag: "notBlank", value: true };
  const refuse = (why: string, fix: string): undefined =>
    void report(invalidConstraint(at, tag, why, fix));
  const [word = ""] = text.split(/\s/, 1);
  if (tag === "format") {
    // With nothing after it, it is Prettier's mark on a file.
    if (word === "") return undefined;
    const value = word.replace(/^["']|["']$/g, "");
    return FORMATS.has(value)
      ? { tag, value }
      : void report(unknownFormat(at, value, [...FORMATS.keys()]));
  }
  if (tag === "pattern") {
    // A comment cannot hold `*/`, so that is written `*\/`, which means the same in a regex.
    const value = /^\/(\^.*)\/$/.exec(text)?.[1] ?? text;
    if (value !== "" && regexOf(value) !== undefined) return { tag, value };
    return refuse(
      "needs a valid regular expression",
      "Write it without slashes or quotes: @pattern ^[a-z]+$",
    );
  }
  const value = word === "" ? NaN : Number(word.replaceAll("_", ""));
  if (/imum$/.test(tag)) {
    return Number.isFinite(value)
      ? { tag, value }
      : refuse("needs a number", `Write it as in: @${tag} 1`);
  }
  if (Number.isSafeInteger(value) && value >= 0) return { tag, value };
  return refuse("needs a whole number of 0 or more", `Write it as in: @${tag} 1`);
}
