import { compileRegex } from "../../types/patterns.js";
import { literal } from "./syntax.js";

/** An expression for a regex. */
export function regexLiteral(source: string, flags = compileRegex(source)?.flags ?? ""): string {
  // The compiler checks a literal against its own target, which may not know named groups, property
  // escapes and back-references, and refuses much that only works outside Unicode mode.
  const compilesEverywhere = !/\(\?<|\\[pPk\d]/.test(source) && flags !== "";
  return compilesEverywhere
    ? String(new RegExp(source, flags))
    : `new RegExp(${literal(source)}, "${flags}")`;
}
