import type { Diagnostic } from "./diagnostic.js";
import { positionOf } from "./position.js";
import { plain, renderPretty } from "./render-pretty.js";

/** A workflow command that GitHub shows beside the line. Its paths are relative to the repository. */
export function renderGithub(diagnostic: Diagnostic, root: string): string {
  const at = diagnostic.labels[0]?.at;
  const start = at && positionOf(at, root);
  const end = at && positionOf({ ...at, start: at.end }, root);
  const columns = start && end?.line === start.line ? { endColumn: end.column } : {};
  const place = start
    ? { file: start.file, line: start.line, col: start.column, endLine: end?.line, ...columns }
    : {};
  const properties = Object.entries({ ...place, title: diagnostic.code }).map(
    ([key, value]) => `${key}=${escape(String(value), /[%\r\n:,]/g)}`,
  );
  // GitHub shows the severity and the code itself, so the leading `error[code]: ` is dropped.
  const text = renderPretty(diagnostic, root, plain).replace(/^[^:]*: /, "");
  return `::${diagnostic.severity} ${properties.join(",")}::${escape(text, /[%\r\n]/g)}`;
}

function escape(text: string, special: RegExp): string {
  return text.replace(special, encodeURIComponent);
}
