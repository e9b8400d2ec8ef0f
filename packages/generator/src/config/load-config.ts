// Finds, reads and checks premap.config.json, and fills in the defaults. A flag overrides a router's
// own setting, which overrides the one at the top of the file:
//
//   { "trailingSlash": true, "routers": [{ "out": "a.gen.ts" }, { "out": "b.gen.ts", "trailingSlash": false }] }
//
// gives two routers, of which only the first accepts a trailing slash. With no file, there is one.

import { existsSync, readFileSync, statSync } from "node:fs";
import { posix } from "node:path";
import type { BuildOptions } from "../api.js";
import { UsageError } from "../diagnostics/usage-error.js";
import { decodeStrictly } from "../files/read-text.js";
import type { Config, RouterConfig } from "../model/config.js";
import { absolutePath, relativePath } from "../model/paths.js";
import { parseJsonWithComments } from "../read/project/parse-json.js";
import { checkRouters } from "./check-routers.js";
import { checkSchema } from "./check-schema.js";

export const CONFIG_FILE = "premap.config.json";

/** A router's settings as they are written. */
interface WrittenRouter extends Partial<
  Omit<RouterConfig, "openapi" | "controllers" | "properties" | "versioning">
> {
  readonly versioning?: Partial<RouterConfig["versioning"]>;
  readonly controllers?: string | readonly string[];
  readonly openapi?: string | WrittenOpenApi;
  readonly properties?: Readonly<Record<string, string | number | boolean>>;
}

interface WrittenOpenApi {
  readonly out: string;
  readonly base?: string;
  readonly runSchemas?: boolean;
}

interface WrittenConfig extends WrittenRouter {
  readonly project?: string;
  readonly routers?: readonly WrittenRouter[];
}

/** Throws a `UsageError` that lists every fault, if there is one. */
export function loadConfig(options: BuildOptions, cwd: string): Config {
  const namedTsconfig =
    options.project === undefined ? undefined : tsconfigAt(absolutePath(cwd, options.project));
  const projectFolder = namedTsconfig === undefined ? cwd : posix.dirname(namedTsconfig);
  const file =
    options.config === undefined
      ? [projectFolder, cwd]
          .map((folder) => `${folder}/${CONFIG_FILE}`)
          .find((path) => existsSync(path))
      : absolutePath(cwd, options.config);
  const fail = (faults: readonly string[]): never => {
    throw new UsageError(
      faults.map((fault) => `${relativePath(cwd, file ?? CONFIG_FILE)}: ${fault}`).join("\n"),
    );
  };

  const {
    project = "tsconfig.json",
    routers,
    ...defaults
  } = file === undefined ? {} : readConfig(file, fail);
  const folder = file === undefined ? projectFolder : posix.dirname(file);
  const resolved = (routers ?? [{}]).map((router) =>
    resolveRouter(defaults, router, options, folder),
  );
  const faults = checkRouters(resolved, cwd);
  if (faults.length > 0) fail(faults);
  return {
    file,
    folder,
    project: namedTsconfig ?? tsconfigAt(absolutePath(folder, project)),
    routers: resolved,
  };
}

/** As with `tsc --project`, a folder stands for the tsconfig.json in it. */
function tsconfigAt(path: string): string {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ? `${path}/tsconfig.json` : path;
}

function readConfig(file: string, fail: (faults: readonly string[]) => never): WrittenConfig {
  let value: unknown;
  try {
    value = parseJsonWithComments(decodeStrictly(readFileSync(file)));
  } catch (error) {
    fail([
      (error as NodeJS.ErrnoException).code === "ENOENT"
        ? "There is no such file."
        : (error as Error).message,
    ]);
  }
  const faults = checkSchema(value);
  return faults.length > 0 ? fail(faults) : (value as WrittenConfig);
}

function resolveRouter(
  defaults: WrittenRouter,
  own: WrittenRouter,
  options: BuildOptions,
  folder: string,
): RouterConfig {
  const {
    controllers,
    out = "src/router.gen.ts",
    openapi,
    client,
    ...rest
  } = { ...defaults, ...own };
  const properties = Object.entries({
    ...defaults.properties,
    ...own.properties,
    ...options.properties,
  });
  const document: WrittenOpenApi | undefined =
    typeof openapi === "string" ? { out: openapi } : openapi;
  return {
    controllers: controllers === undefined ? undefined : [controllers].flat(),
    out: absolutePath(folder, out),
    openapi: document && absolutePath(folder, document.out),
    openapiBase: document?.base === undefined ? undefined : absolutePath(folder, document.base),
    runSchemas: document?.runSchemas ?? false,
    client: client === undefined ? undefined : absolutePath(folder, client),
    trailingSlash: rest.trailingSlash ?? false,
    suffixes: rest.suffixes ?? false,
    encodedSlash: rest.encodedSlash ?? false,
    versioning: rest.versioning && { required: true, supported: [], ...rest.versioning },
    onAmbiguity: rest.onAmbiguity ?? "error",
    importEnding: rest.importEnding,
    onUnguarded: rest.onUnguarded ?? "ignore",
    nullAsAbsent: rest.nullAsAbsent ?? false,
    prettier: rest.prettier ?? true,
    properties: Object.fromEntries(properties.map(([key, value]) => [key, String(value)])),
  };
}
