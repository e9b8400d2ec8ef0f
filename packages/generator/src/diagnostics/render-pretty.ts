import type { Diagnostic, Label } from "./diagnostic.js";
import { describePosition, positionOf } from "./position.js";

const STYLES = { error: "1;31", warning: "1;33", strong: "1", frame: "1;34", fix: "1;32" };
export type Paint = (style: keyof typeof STYLES, text: string) => string;

export const plain: Paint = (_style, text) => text;
export const coloured: Paint = (style, text) => `\u001b[${STYLES[style]}m${text}\u001b[0m`;

/** Longer spans show their first lines and their last. */
const MAX_LINES = 4;
const MAX_WIDTH = 160;

/** A diagnostic as people read it: what is wrong, the source, why, and what to do. */
export function renderPretty(diagnostic: Diagnostic, cwd: string, paint: Paint): string {
  const { severity, code, message, labels, notes = [], fixes } = diagnostic;
  const excerpts = labels.map((label) => excerptOf(label, cwd));
  const gutter = " ".repeat(
    Math.max(1, ...excerpts.flat().map(({ number }) => `${number}`.length)),
  );
  const lines = [
    paint(severity, `${severity}[${code}]`) + paint("strong", `: ${printable(message)}`),
  ];

  labels.forEach((label, index) => {
    const style = index === 0 ? severity : "frame";
    const rows = excerpts[index] ?? [];
    lines.push(
      `${gutter}${paint("frame", "-->")} ${describePosition(label.at, cwd)}`,
      `${gutter} ${paint("frame", "|")}`,
    );
    rows.forEach(({ number, text, from, length }, row) => {
      if (row > 0 && number !== (rows[row - 1]?.number ?? 0) + 1) lines.push(paint("frame", "..."));
      const words = row === rows.length - 1 && label.text ? ` ${printable(label.text)}` : "";
      lines.push(`${paint("frame", `${`${number}`.padStart(gutter.length)} |`)} ${text}`.trimEnd());
      lines.push(
        `${gutter} ${paint("frame", "|")} ${" ".repeat(from)}${paint(style, (index === 0 ? "^" : "-").repeat(length) + words)}`,
      );
    });
  });

  const remark = (kind: "note" | "fix", text: string): string => {
    const indented = text
      .split("\n")
      .map(printable)
      .join(`\n${gutter}${" ".repeat(kind.length + 5)}`);
    return `${gutter} ${paint("frame", "=")} ${paint(kind === "fix" ? "fix" : "strong", `${kind}:`)} ${indented}`.replace(
      / +$/gm,
      "",
    );
  };
  if (labels.length > 0) lines.push(`${gutter} ${paint("frame", "|")}`);
  return [
    ...lines,
    ...notes.map((note) => remark("note", note)),
    ...fixes.map((fix) => remark("fix", fix)),
  ].join("\n");
}

interface Row {
  readonly number: number;
  readonly text: string;
  /** The underline, in terminal columns. */
  readonly from: number;
  readonly length: number;
}

function excerptOf({ at }: Label, cwd: string): Row[] {
  const { line, column } = positionOf(at, cwd);
  const { text } = at.source;
  const before = text.slice(at.start - column + 1, at.start);
  const after = /^.*/.exec(text.slice(at.end, at.end + 2 * MAX_WIDTH))?.[0] ?? "";
  const marked = text.slice(at.start, at.end).split(/\r\n?|\n/);
  const rows = marked.map((part, index): Row => {
    const lead = index === 0 ? before : (/^\s*/.exec(part)?.[0] ?? "");
    const shownLead = printable(lead.length > MAX_WIDTH ? `…${lead.slice(-MAX_WIDTH / 2)}` : lead);
    const span = clip(printable(index === 0 ? part : part.slice(lead.length)));
    const tail = index === marked.length - 1 ? clip(printable(after)) : "";
    return {
      number: line + index,
      text: shownLead + span + tail,
      from: widthOf(shownLead),
      length: Math.max(1, widthOf(span)),
    };
  });
  return rows.length > MAX_LINES ? [...rows.slice(0, MAX_LINES - 2), ...rows.slice(-1)] : rows;
}

function clip(text: string): string {
  return text.length > MAX_WIDTH ? `${text.slice(0, MAX_WIDTH)}…` : text;
}

/** Source text must not be able to move the cursor or change colours. */
export function printable(text: string): string {
  return text.replaceAll("\t", "    ").replace(/\p{Cc}/gu, (control) =>
    JSON.stringify(control)
      .slice(1, -1)
      .replace(/\p{Cc}/u, "?"),
  );
}

function widthOf(text: string): number {
  const wide =
    /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303f\uff01-\uff60]/u;
  return [...text].reduce(
    (width, character) => width + (/\p{M}/u.test(character) ? 0 : wide.test(character) ? 2 : 1),
    0,
  );
}
