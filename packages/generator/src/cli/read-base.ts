// Reads an earlier revision back from what `premap routes --format json` wrote. routes.ts has the
// writing side. Mappings go through the same parsers as those in source, so they route as they did.

import { readFileSync } from "node:fs";
import { checkRoutingOptions } from "../config/check-routing-options.js";
import { UsageError } from "../diagnostics/usage-error.js";
import { decodeStrictly } from "../files/read-text.js";
import type { Located, Location } from "../model/location.js";
import type { RoutingOptions } from "../model/mapping.js";
import { parseMapping } from "../routing/mappings/parse-mapping.js";
import { parsePattern, type Pattern } from "../routing/mappings/pattern.js";
import type { ChainLink } from "../routing/plan.js";
import type { Revision, RevisionRoute } from "../routing/revision.js";
import { JsonFault, JsonFields } from "./json-fields.js";
import { ROUTES_FORMAT } from "./routes.js";

const WRITE_AGAIN = "Write it with `premap routes --format json > FILE` in the earlier revision";

const NOWHERE: Location = { source: { path: "", text: "" }, start: 0, end: 0 };

/** Throws a `UsageError` that names the fault, if the file cannot be used. */
export function readBase(file: string): Revision[] {
  const fail = (problem: string, how = ""): never => {
    throw new UsageError(`${file}: ${problem}\n${WRITE_AGAIN}${how}.`);
  };
  let value: unknown;
  try {
    value = JSON.parse(decodeStrictly(readFileSync(file)));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") fail("There is no such file.");
    if (!(error instanceof SyntaxError)) fail(message);
    fail(
      `It is not JSON (${message.split("\n")[0]}).`,
      ", and let nothing else print to it, as `npm run` does without --silent",
    );
  }

  try {
    const base = new JsonFields(value, "");
    const routes = base.objects("routes");
    if (!base.has("routesFormat")) {
      fail(
        "It lacks the routers' options and the guards, as the output of premap 0.1.0 does.",
        ", using this version of premap",
      );
    }
    if (base.number("routesFormat") !== ROUTES_FORMAT)
      fail("Another version of premap wrote it.", ", using this version of premap");
    const routers = base.objects("routers");
    if (routers.length === 0)
      fail("It lists no router, because that revision had errors.", ", once those are put right");
    return readRouters(routers, routes);
  } catch (error) {
    if (error instanceof JsonFault) fail(error.message);
    throw error;
  }
}

function readRouters(routers: readonly JsonFields[], routes: readonly JsonFields[]): Revision[] {
  const revisions = new Map<string, Revision & { routes: RevisionRoute[] }>();
  for (const fields of routers) {
    const router = fields.string("router");
    if (revisions.has(router)) throw fields.fault("router", "names a router for the second time");
    revisions.set(router, { router, options: readOptions(fields), routes: [] });
  }
  for (const fields of routes) {
    const revision = revisions.get(fields.string("router"));
    if (revision === undefined)
      throw fields.fault("router", 'names a router that is not in "routers"');
    revision.routes.push(readRoute(fields, revision.options));
  }
  return [...revisions.values()];
}

function readOptions(fields: JsonFields): RoutingOptions {
  const versioning = fields.has("versioning") ? fields.object("versioning") : undefined;
  const options: RoutingOptions = {
    trailingSlash: fields.boolean("trailingSlash"),
    suffixes: fields.isList("suffixes") ? fields.strings("suffixes") : fields.boolean("suffixes"),
    encodedSlash: fields.boolean("encodedSlash"),
    versioning: versioning && {
      header: versioning.optionalString("header"),
      param: versioning.optionalString("param"),
      default: versioning.optionalString("default"),
      required: versioning.boolean("required"),
      supported: versioning.strings("supported"),
    },
    onAmbiguity: "warn",
    properties: {},
  };
  const [fault] = checkRoutingOptions(options);
  if (fault !== undefined) throw new JsonFault(`In "${fields.path}", ${fault}`);
  return options;
}

function readRoute(fields: JsonFields, options: RoutingOptions): RevisionRoute {
  const located = (value: string): Located<string> => ({ value, at: NOWHERE });
  const version = fields.optionalString("version");
  const mapping = {
    at: NOWHERE,
    // The paths are merged and filled already, so they are parsed apart, as they stand.
    path: [],
    method: fields.strings("method").map(located),
    params: fields.strings("params").map(located),
    headers: fields.strings("headers").map(located),
    consumes: fields.strings("consumes").map(located),
    produces: fields.strings("produces").map(located),
    version: version === undefined ? undefined : located(version),
    priority: fields.number("priority"),
  };
  const { faults, ...parsed } = parseMapping(mapping, options);
  if (faults[0]) throw new JsonFault(`"${fields.path}" is not a route. ${faults[0].message}.`);
  const patterns = readPatterns(fields, "path");
  if (patterns.length === 0) throw fields.fault("path", "must not be empty");

  const optionalBody = fields.boolean("optionalBody");
  return {
    ...parsed,
    handler: {
      id: fields.string("handler"),
      at: NOWHERE,
      classMapping: undefined,
      mapping,
      optionalBody,
    },
    patterns,
    priority: mapping.priority,
    interceptors: fields.objects("guards").map(readGuard),
    permitsAll: fields.boolean("permitAll"),
    file: fields.string("file"),
    line: fields.number("line"),
  };
}

function readGuard(fields: JsonFields): ChainLink {
  const scope = fields.boolean("always")
    ? undefined
    : { path: readPatterns(fields, "path"), exclude: readPatterns(fields, "exclude") };
  return { bean: fields.string("name"), isGuard: true, scope };
}

function readPatterns(fields: JsonFields, key: string): Pattern[] {
  return fields.strings(key).map((text) => {
    const pattern = parsePattern(text);
    if ("fault" in pattern)
      throw fields.fault(key, `holds ${JSON.stringify(text)}, which is not a pattern`);
    return pattern;
  });
}
