// The outline of a declaration file is what it imports, and nothing else:
//
//   /// <reference types="node" />                  /// <reference types="node" />
//   import { Span } from "./span.js";        →      import "./span.js";
//   export declare function start(): Span;          export {};
//
// Given the outline, the compiler still finds every file that the real one leads to, and has next
// to nothing to parse. `ts.preProcessFile` does not tell a module from a script, or see globals.

/** What a declaration file's outline depends on. Comments and strings are matched to pass over them. */
const TOKEN = new RegExp(
  [
    /\/\*[^]*?\*\/|\/\/.*/,
    /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[^])*`/,
    /\b(?:from|import)\s*\(?\s*(?<specifier>"[^"\n]*"|'[^'\n]*')/,
    // These declare something for other files, or change how a specifier is resolved.
    /\b(?<unusual>declare\s+global\b|module\s*["']|export\s+as\s+namespace\b|require\s*\()/,
    /\bexport\b|[{}]/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);

/** Undefined if the file may bear on files that do not import it, as one with globals does. */
export function outlineOf(text: string): string | undefined {
  if (text.includes("resolution-mode")) return undefined;
  const references: string[] = [];
  const specifiers = new Set<string>();
  let depth = 0;
  let isModule = false;
  for (const { 0: token, groups = {} } of text.matchAll(TOKEN)) {
    if (groups["unusual"] !== undefined) return undefined;
    if (groups["specifier"] !== undefined) specifiers.add(groups["specifier"]);
    else if (token === "{") depth++;
    else if (token === "}") depth--;
    else if (token === "export") isModule ||= depth === 0;
    // A reference counts only before the first statement.
    else if (token.startsWith("///") && specifiers.size === 0 && !isModule) references.push(token);
  }
  if (!isModule || depth !== 0) return undefined;
  const imports = [...specifiers].map((specifier) => `import ${specifier};`);
  return [...references, ...imports, "export {};"].join("\n");
}
