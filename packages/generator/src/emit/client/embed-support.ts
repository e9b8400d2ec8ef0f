// The files in support/ run in the user's client, not here. They are real modules, so that they are
// checked and linted, and they may use nothing but the web platform and ES2020. The client
// takes its test for JSON from the runtime, so that it agrees with the server.
import isJson from "#runtime/http/is-json.ts?raw";
import answer from "./support/answer.ts?raw";
import connect from "./support/connect.ts?raw";
import request from "./support/request.ts?raw";
import table from "./support/table.ts?raw";
import target from "./support/target.ts?raw";
import values from "./support/values.ts?raw";

const PUBLIC = [
  "CallOptions",
  "ClientOptions",
  "InvalidValue",
  "ProblemDetail",
  "ProblemError",
  "ServerEvent",
];

/** The code that every client holds, as part of one module. */
export const SUPPORT = [connect, answer, request, target, values, table, isJson]
  .join("\n")
  .replaceAll("\r\n", "\n")
  .replace(/^import [^;]*;\n+/gm, "")
  .replace(/^export (?=(?:async )?\w+ (\w+))/gm, (keyword, name: string) =>
    PUBLIC.includes(name) ? keyword : "",
  );

/** The types that it declares or takes from the platform, which no user's type may hide. */
export const SUPPORT_NAMES: readonly string[] =
  SUPPORT.replace(/\/\*[^]*?\*\/|^\s*\/\/.*|"[^"\n]*"/gm, "").match(/\b[A-Z]\w+/g) ?? [];
