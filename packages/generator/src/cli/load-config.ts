import { existsSync, readFileSync, statSync } from "node:fs";
import { posix } from "node:path";
import { decodeDocument } from "#runtime/http/charset.js";
import type { BuildOptions } from "../api.js";
import { UsageError } from "../diagnostics/usage-error.js";
import { type Config, outputsOf, type RouterConfig } from "../model/config.js";
import { absolutePath, relativePath } from "../model/paths.js";
import { parseJsonWithComments } from "../read/project/parse-json.js";
import { checkConfig } from "./check-config.js";

export const CONFIG_FILE = "premap.config.json";

/** A router's settings as they are written. */
interface Written extends Partial<Omit<RouterConfig, "controllers" | "properties">> {
  readonly controllers?: string | readonly string[];
  readonly properties?: Readonly<Record<string, string | number | boolean>>;
}

interface WrittenConfig extends Written {
  readonly project?: string;
  readonly routers?: readonly Written[];
}

export function loadConfig(options: BuildOptions, cwd: string): Config {
  const named =
    options.project === undefined ? undefined : tsconfigAt(absolutePath(cwd, options.project));
  const home = named === undefined ? cwd : posix.dirname(named);
  const file =
    options.config === undefined
      ? [home, cwd].map((folder) => `${folder}/${CONFIG_FILE}`).find((path) => existsSync(path))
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
  const folder = file === undefined ? home : posix.dirname(file);
  const settled = (routers ?? [{}]).map((router) => settle(defaults, router, options, folder));
  const faults = checkRouters(settled, cwd);
  if (faults.length > 0) fail(faults);
  return {
    file,
    folder,
    project: named ?? tsconfigAt(absolutePath(folder, project)),
    routers: settled,
  };
}

function tsconfigAt(path: string): string {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ? `${path}/tsconfig.json` : path;
}

function readConfig(file: string, fail: (faults: readonly string[]) => never): WrittenConfig {
  let value: unknown;
  try {
    const bytes = readFileSync(file);
    // JSON starts with an ASCII character, so a zero byte beside it gives UTF-16 away.
    value = parseJsonWithComments(
      decodeDocument(bytes, bytes.subarray(0, 2).includes(0) ? "utf-16" : "utf-8", "The file"),
    );
  } catch (error) {
    fail([
      (error as NodeJS.ErrnoException).code === "ENOENT"
        ? "There is no such file."
        : (error as Error).message,
    ]);
  }
  const faults = checkConfig(value);
  return faults.length > 0 ? fail(faults) : (value as WrittenConfig);
}

function settle(
  defaults: Written,
  own: Written,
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
  return {
    controllers: controllers === undefined ? undefined : [controllers].flat(),
    out: absolutePath(folder, out),
    openapi: openapi === undefined ? undefined : absolutePath(folder, openapi),
    client: client === undefined ? undefined : absolutePath(folder, client),
    trailingSlash: rest.trailingSlash ?? false,
    suffixes: rest.suffixes ?? false,
    encodedSlash: rest.encodedSlash ?? false,
    onAmbiguity: rest.onAmbiguity ?? "error",
    prettier: rest.prettier ?? true,
    properties: Object.fromEntries(properties.map(([key, value]) => [key, String(value)])),
  };
}

function checkRouters(routers: readonly RouterConfig[], cwd: string): string[] {
  const faults: string[] = [];
  const taken = new Set<string>();
  for (const router of routers) {
    for (const path of outputsOf(router)) {
      if (taken.has(path))
        faults.push(
          `Two outputs would be written to ${relativePath(cwd, path)}. Give each router its own "out", "client" and "openapi".`,
        );
      taken.add(path);
    }
    for (const key of ["out", "client", "openapi"] as const) {
      const [ending, form] =
        key === "openapi" ? [".json", /\.json$/] : [".ts", /(?<!\.d)\.[cm]?ts$/];
      if (router[key] !== undefined && !form.test(router[key]))
        faults.push(`"${key}" must name a ${ending} file, not ${relativePath(cwd, router[key])}.`);
    }
    for (const suffix of typeof router.suffixes === "boolean" ? [] : router.suffixes) {
      if (!/^\.?[^./*?{};][^/*?{};]*$/.test(suffix))
        faults.push(
          `"suffixes" holds ${JSON.stringify(suffix)}, which is not a plain suffix such as ".do".`,
        );
    }
  }
  return faults;
}
