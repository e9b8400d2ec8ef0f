// The `strictPaths` option: a request is served only under a spelling that a guard in front of the
// router would recognize. routing/plain-spelling.ts says what that is for the text of a pattern.
import type { Application } from "../http/application.js";
import { type Exchange, isBodyStream } from "../http/exchange.js";
import { setHeader } from "../http/response-headers.js";
import type { Match, Miss } from "../routing/dispatcher.js";
import { matrixSegments } from "../routing/matrix-segments.js";
import { miss } from "../routing/misses.js";
import {
  isPlain,
  respell,
  respellAll,
  spellsPlainly,
  withoutVariables,
} from "../routing/plain-spelling.js";

/** A path with none of these has only one spelling, and most paths have none. */
const UNUSUAL_CHARACTER = /[^\w/.~!$&'()*+,=:@-]/;

/** nginx decodes `%2F` before it resolves `..`, so to it /admin/..%2Fpets is not under /admin. */
const HIDDEN_DOT_SEGMENT = /(?:\/|%2f|%5c)(?:\.|%2e){1,2}(?:\/|%2f|%5c|$)/i;

export function misspelt(detail = "The path has an escape where plain text belongs."): Miss {
  return miss("target", 400, detail);
}

/** Says why a path may not be used for the route that it has matched, if it may not. */
export function checkSpelling(app: Application, path: string, match: Match): Miss | undefined {
  if (hasUnlistedSuffix(app, match)) return misspelt("This path does not take that suffix.");
  if (!UNUSUAL_CHARACTER.test(path)) return undefined;
  if (path.includes("#")) return misspelt("A request's path may not have a fragment.");
  if (HIDDEN_DOT_SEGMENT.test(path)) return misspelt("The path has an escaped dot segment.");
  if (hasUnboundMatrix(app, path, match))
    return misspelt("The path has a semicolon where it takes no matrix variables.");
  if (app.options.strictPaths === "all" && respellAll(path) !== path) return misspelt();
  return spellsPlainly(path, match) ? undefined : misspelt();
}

/** With "all", says why what stands in front of the router's own path is refused, if it is. */
export function checkLeadingPart(exchange: Exchange): Miss | undefined {
  if (exchange.app.options.strictPaths !== "all") return undefined;
  if (exchange.hadAbsoluteTarget) return misspelt("The request target must be a path, not a URL.");
  // The prefix that the host has matched may have variables of its own.
  return respellAll(exchange.basePath) === exchange.basePath ? undefined : misspelt();
}

/** With `suffixes: true`, /admin has endless spellings such as /admin.x, which no guard can list. */
function hasUnlistedSuffix(app: Application, match: Match): boolean {
  const { added } = match;
  if (app.takesAnySuffix !== true || !added.startsWith(".")) return false;
  const endsInText = !/[*?]$/.test(withoutVariables(match));
  return endsInText && app.formats?.has(added.slice(1)) !== true;
}

function hasUnboundMatrix(app: Application, path: string, match: Match): boolean {
  if (!path.includes(";")) return false;
  const bound = app.matrixVariables?.[match.route];
  if (bound === undefined) return true;
  const read = [...matrixSegments({ target: path }, match)]
    .filter(([variable]) => bound === "all" || bound.includes(variable))
    .map(([, text]) => text);
  return read.join("").split(";").length < path.split(";").length;
}

/** Sends an honest client, such as one that writes `%c3%a9`, to the plain form. It says if it has. */
export function redirectIfHonest(exchange: Exchange, match: Match): boolean {
  const mend = exchange.app.options.strictPaths === "all" ? respellAll : respell;
  const path = mend(exchange.path);
  // Mending would turn a fragment into part of the path.
  if (exchange.path.includes("#")) return false;
  if (checkSpelling(exchange.app, path, match) !== undefined) return false;
  stageRedirect(exchange, path);
  return true;
}

/** Lets `serve` look for a static file. A file's path is text from end to end, with no `//`. */
export async function serveIfPlain(
  exchange: Exchange,
  serve: () => Promise<boolean>,
): Promise<boolean> {
  const path = respell(exchange.path);
  if (!isPlain(path) || path.includes("//") || path.includes("%5C")) return false;
  const earlierHeaders = [...exchange.headers];
  if (!(await serve())) return false;
  if (path === exchange.path) return true;
  // Only a file that exists is redirected to, since any other path may be the host's.
  if (isBodyStream(exchange.body)) exchange.body.cancel();
  exchange.body = undefined;
  exchange.headers = earlierHeaders;
  stageRedirect(exchange, path);
  return true;
}

/** With 308 the client repeats its method and its body, and this time the guard sees the request. */
function stageRedirect(exchange: Exchange, path: string): void {
  const query = exchange.target.slice(exchange.path.length);
  exchange.status = 308;
  setHeader(exchange, "location", exchange.basePath + path + query);
}
