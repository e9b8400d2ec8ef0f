import type { Diagnostic } from "./diagnostic.js";
import { ownPositionOf, positionOf } from "./position.js";
import { plain, renderPretty } from "./render-pretty.js";

/** A workflow command that GitHub shows beside the line. Its paths are relative to the repository. */
export function renderGithub(diagnostic: Diagnostic, root: string): string {
  const place = placeOf(diagnostic, root);
  const properties = Object.entries({ ...place, title: diagnostic.code }).map(
    ([key, value]) => `${key}=${escape(String(value), /[%\r\n:,]/g)}`,
  );
  // GitHub shows the severity and the code itself, so the leading `error[code]: ` is dropped.
  const text = renderPretty(diagnostic, root, plain).replace(/^[^:]*: /, "");
  return `::${diagnostic.severity} ${properties.join(",")}::${escape(text, /[%\r\n]/g)}`;
}

/** The properties that say where an annotation goes, by GitHub's names for them. */
function placeOf(diagnostic: Diagnostic, root: string): object | undefined {
  const at = diagnostic.labels[0]?.at;
  if (at === undefined) return ownPositionOf(diagnostic, root);
  const { file, line, column } = positionOf(at, root);
  const end = positionOf({ ...at, start: at.end }, root);
  const columns = end.line === line ? { endColumn: end.column } : {};
  return { file, line, col: column, endLine: end.line, ...columns };
}

function escape(text: string, special: RegExp): string {
  return text.replace(special, encodeURIComponent);
}
