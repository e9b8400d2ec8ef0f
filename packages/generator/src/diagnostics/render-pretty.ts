// Prints a diagnostic for a terminal:
//
//   error[invalid-handler]: Pets.list is static, so the router cannot call it
//    --> src/pets.ts:7:10
//     |
//   7 |   static list() {}
//     |          ^^^^
//     |
//     = fix: Remove `static`.

import type { Diagnostic, Label } from "./diagnostic.js";
import { excerptOf, printable, type Row } from "./excerpt.js";
import { describePosition, ownPositionOf } from "./position.js";

const STYLES = { error: "1;31", warning: "1;33", strong: "1", frame: "1;34", fix: "1;32" };
export type Paint = (style: keyof typeof STYLES, text: string) => string;

export const plain: Paint = (_style, text) => text;
export const coloured: Paint = (style, text) => `\u001b[${STYLES[style]}m${text}\u001b[0m`;

/** A diagnostic as people read it: what is wrong, the source, why, and what to do. */
export function renderPretty(diagnostic: Diagnostic, cwd: string, paint: Paint): string {
  const { severity, code, message, labels, notes = [], fixes } = diagnostic;
  const excerpts = labels.map((label) => ({ label, rows: excerptOf(label.at, cwd) }));
  const lineNumbers = excerpts.flatMap(({ rows }) => rows.map(({ number }) => number));
  const gutter = " ".repeat(String(Math.max(0, ...lineNumbers)).length);
  const margin = `${gutter} ${paint("frame", "|")}`;
  const arrow = `${gutter}${paint("frame", "-->")}`;
  const former = labels.length === 0 ? ownPositionOf(diagnostic, cwd) : undefined;

  const renderExcerpt = (label: Label, rows: readonly Row[], isPrimary: boolean): string[] => {
    const lines = [`${arrow} ${describePosition(label.at, cwd)}`, margin];
    for (const [index, { number, text, from, length }] of rows.entries()) {
      const previous = rows[index - 1];
      if (previous && number > previous.number + 1) lines.push(paint("frame", "..."));
      const lineNumber = paint("frame", `${String(number).padStart(gutter.length)} |`);
      const caption = index === rows.length - 1 && label.text ? ` ${printable(label.text)}` : "";
      const underline = isPrimary
        ? paint(severity, "^".repeat(length) + caption)
        : paint("frame", "-".repeat(length) + caption);
      lines.push(`${lineNumber} ${text}`.trimEnd(), `${margin} ${" ".repeat(from)}${underline}`);
    }
    return lines;
  };

  const renderRemark = (kind: "note" | "fix", text: string): string => {
    const title = paint(kind === "fix" ? "fix" : "strong", `${kind}:`);
    const indent = " ".repeat(`${gutter} = ${kind}: `.length);
    const body = text.split("\n").map(printable).join(`\n${indent}`);
    return `${gutter} ${paint("frame", "=")} ${title} ${body}`.replace(/ +$/gm, "");
  };

  return [
    paint(severity, `${severity}[${code}]`) + paint("strong", `: ${printable(message)}`),
    ...(former
      ? [`${arrow} ${printable(former.file)}:${former.line}, in the earlier revision`]
      : []),
    ...excerpts.flatMap(({ label, rows }, index) => renderExcerpt(label, rows, index === 0)),
    ...(labels.length > 0 ? [margin] : []),
    ...notes.map((note) => renderRemark("note", note)),
    ...fixes.map((fix) => renderRemark("fix", fix)),
  ].join("\n");
}
