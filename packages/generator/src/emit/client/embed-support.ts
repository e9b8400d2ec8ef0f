// The files in support/ run in the user's client, not here. They are real modules, so that they are
// checked and linted, and they may use nothing but the web platform and ES2020. The client
// takes its test for JSON and its spelling of paths from the runtime, so that it agrees with the server.
import isJson from "#runtime/http/is-json.ts?raw";
import encodeLiteral from "#runtime/routing/encode-literal.ts?raw";
import answer from "./support/answer.ts?raw";
import connect from "./support/connect.ts?raw";
import request from "./support/request.ts?raw";
import table from "./support/table.ts?raw";
import target from "./support/target.ts?raw";
import values from "./support/values.ts?raw";

/** What a client exports from these files. Their other exports are only for each other. */
const PUBLIC = [
  "CallOptions",
  "ClientOptions",
  "InvalidValue",
  "ProblemDetail",
  "ProblemError",
  "ServerEvent",
];

const IMPORT = /^import [^;]*;\n+/gm;
/** Such as `export async function resultOf`, with the declaration and its name in groups. */
const EXPORT = /^export ((?:async )?\w+ (\w+))/gm;
const COMMENT_OR_STRING = /\/\*[^]*?\*\/|^\s*\/\/.*|"[^"\n]*"/gm;
const CAPITALIZED_NAME = /\b[A-Z]\w+/g;

/**
 * A file's text as a part of the client's one module. There the files share a scope, so they need no
 * imports, and no two of them may declare the same name. A bundler cannot do this, since it would drop
 * the types and the comments.
 */
function embed(source: string): string {
  return source
    .replaceAll("\r\n", "\n")
    .replace(IMPORT, "")
    .replace(EXPORT, (exported, declaration: string, name: string) =>
      PUBLIC.includes(name) ? exported : declaration,
    );
}

/** The code that every client holds. */
export const SUPPORT = [connect, answer, request, target, values, table, encodeLiteral, isJson]
  .map(embed)
  .join("\n");

/** The types that it declares or takes from the platform, which no user's type may hide. */
export const SUPPORT_NAMES: readonly string[] =
  SUPPORT.replace(COMMENT_OR_STRING, "").match(CAPITALIZED_NAME) ?? [];
