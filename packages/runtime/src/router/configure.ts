import { dispatch } from "./dispatch.js";
import type { Filter } from "../api/filter.js";
import type { RouterOptions, UploadOptions } from "../api/router-options.js";
import type { Application, Definition } from "../http/application.js";
import { settleLimits } from "../http/limits.js";
import { normalizePrefix } from "../http/target.js";
import { settleTrust } from "../http/trust-proxy.js";
import { readTrustedOrigins } from "../http/trusted-origins.js";
import { CrossOriginRules } from "../pipeline/cross-origin.js";

const DEFAULT_FORMATS = {
  json: "application/json",
  xml: "application/xml",
  atom: "application/atom+xml",
  rss: "application/rss+xml",
};

/** Joins what was generated with the options of `createRouter`, and refuses wrong options. */
export function configure(definition: Definition, options: RouterOptions): Application {
  const { favorPathExtension: formats, defaultCharset } = options;
  // An unknown charset or a malformed origin should fail now, not on some later request.
  if (defaultCharset !== undefined) new TextDecoder(defaultCharset);
  readTrustedOrigins(options);
  if (options.errorView !== undefined && definition.errorPages === undefined) {
    throw new TypeError("errorView needs a router that has a handler with a view.");
  }
  checkHeartbeat(options.heartbeat ?? 0);
  checkUploads(options.uploads ?? {});
  return {
    ...definition,
    options,
    dispatch,
    filters: checkFilters(options.filters ?? []),
    cors:
      options.cors === undefined && definition.crossOrigin === undefined
        ? undefined
        : new CrossOriginRules(options.cors, definition.crossOrigin),
    basePath: normalizePrefix(options.basePath ?? ""),
    trusts: settleTrust(options.trustProxy),
    charset: defaultCharset?.toLowerCase() ?? "utf-8",
    limits: settleLimits(options.limits ?? {}),
    formats: formats
      ? new Map(Object.entries(formats === true ? DEFAULT_FORMATS : formats))
      : undefined,
  };
}

function checkHeartbeat(heartbeat: number): void {
  // A timer that is set for longer fires at once.
  if (typeof heartbeat !== "number" || !(heartbeat >= 0 && heartbeat < 2 ** 31))
    throw new TypeError("heartbeat must be a number of milliseconds below 2 ** 31, or 0 for none.");
}

function checkUploads({ folder, threshold = 0 }: UploadOptions): void {
  if (typeof threshold !== "number" || !(threshold >= 0))
    throw new TypeError("uploads.threshold must be a number of bytes, 0 or more.");
  const isPath = typeof folder === "string" && folder !== "";
  const isFileUrl = folder instanceof URL && folder.protocol === "file:";
  if (folder !== undefined && !isPath && !isFileUrl)
    throw new TypeError("uploads.folder must be a path or a file: URL.");
}

function checkFilters(filters: readonly Filter[]): readonly Filter[] {
  const isList: boolean = Array.isArray(filters);
  if (!isList || filters.some((filter) => typeof filter !== "function"))
    throw new TypeError("filters must be a list of functions (request, response, next).");
  return [...filters];
}
