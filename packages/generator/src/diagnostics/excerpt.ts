// Cuts the lines that a label underlines out of their source, and works out where the underline
// goes. That is counted in a terminal's columns: a tab takes four, and a character such as 犬 two.

import type { Location } from "../model/location.js";
import { positionOf } from "./position.js";

/** Longer spans show their first lines and their last. */
const MAX_LINES = 4;
const MAX_WIDTH = 160;

const WIDE_CHARACTER =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303f\uff01-\uff60]/u;
const COMBINING_MARK = /\p{M}/u;

/** One line of source, as it is shown. */
export interface Row {
  readonly number: number;
  readonly text: string;
  /** The underline, in terminal columns. */
  readonly from: number;
  readonly length: number;
}

export function excerptOf(at: Location, cwd: string): Row[] {
  const { line, column } = positionOf(at, cwd);
  const { text } = at.source;
  const before = text.slice(at.start - column + 1, at.start);
  const after = /^.*/.exec(text.slice(at.end, at.end + 2 * MAX_WIDTH))?.[0] ?? "";
  const marked = text.slice(at.start, at.end).split(/\r\n?|\n/);
  const rows = marked.map((part, index): Row => {
    // The lead is the text before the underline: on later lines, their indentation.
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

/** Escapes control characters, so that source text cannot move the cursor or change colours. */
export function printable(text: string): string {
  return text.replaceAll("\t", "    ").replace(/\p{Cc}/gu, (control) =>
    JSON.stringify(control)
      .slice(1, -1)
      .replace(/\p{Cc}/u, "?"),
  );
}

function widthOf(text: string): number {
  let width = 0;
  for (const character of text) {
    if (!COMBINING_MARK.test(character)) width += WIDE_CHARACTER.test(character) ? 2 : 1;
  }
  return width;
}
