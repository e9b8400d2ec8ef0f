import { ts } from "ts-morph";
import { invalidConstraint, unknownFormat } from "../../diagnostics/messages/binding.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { FORMATS, regexOf } from "../../model/constraints.js";
import type { Located, Location } from "../../model/location.js";
import type { Constraint } from "../../model/type.js";

const TAG =
  /(?<=[\s*])@(minimum|maximum|exclusiveMinimum|exclusiveMaximum|minLength|maxLength|minItems|maxItems|pattern|format|[nN]otBlank)(?![\w-])(.*?)(?=[ \t]+@[a-zA-Z]{3}|\*\/|$)/gm;

/**
 * The constraints in a declaration's JSDoc. It reads the text itself, because the compiler attaches
 * no comment that shares a line with the code before it, as in `{ /** … *\/ a: number }`.
 */
export function readTags(declaration: ts.Declaration, report: Report): Located<Constraint>[] {
  const file = declaration.getSourceFile();
  const { text } = file;
  const decorators = (declaration as ts.HasModifiers).modifiers?.filter(ts.isDecorator) ?? [];
  const tags: Located<Constraint>[] = [];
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
        const value = parseTag(found[1] as Constraint["tag"], (found[2] ?? "").trim(), at, report);
        if (value) tags.push({ value, at });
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
