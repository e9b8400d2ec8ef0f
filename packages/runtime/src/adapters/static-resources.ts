import { createReadStream } from "node:fs";
import { IncomingMessage } from "node:http";
import { Socket } from "node:net";
import { Readable } from "node:stream";
import type { SendOptions, SendResult } from "@fastify/send";
import type { Resources } from "../api/router-options.js";
import { encodeLocation } from "../http/encode-header.js";
import { ResponseStatusException } from "../http/errors.js";
import type { Exchange } from "../http/exchange.js";
import { importCommonJs } from "../http/import-commonjs.js";
import { lazily } from "../http/promises.js";
import { addHeaders, setHeader } from "../http/response-headers.js";
import { normalizePrefix, originForm, stripPrefix } from "../http/target.js";
import { pullFrom } from "../response/pull-from.js";
import { stageSeekable } from "../response/ranges.js";
import { folderOf } from "./folder-of.js";

const loadSend = lazily(() => importCommonJs(() => import("@fastify/send")));

/** How a folder is served. */
export interface StaticOptions {
  /** The path that it is served under. The default is `/`. */
  readonly prefix?: string;
  /** Seconds for which clients may use a file without asking again. The default is 0. */
  readonly maxAge?: number;
  readonly immutable?: boolean;
}

type FoundFile = Extract<SendResult, { type: "file" }>;

/**
 * Serves a folder's files, with ETag and Range. Names that start with a dot are not served, but for
 * the folder `.well-known` at the top.
 */
export function staticResources(
  folder: string | URL,
  { prefix = "", maxAge = 0, immutable = false }: StaticOptions = {},
): Resources {
  const options = { root: folderOf(folder), maxAge: maxAge * 1000, immutable };
  const mount = normalizePrefix(prefix);
  return {
    async serve(exchange: Exchange): Promise<boolean> {
      const path = stripPrefix(exchange.path, mount);
      if (path === undefined || !exchange.isGetOrHead) return false;
      const found = await lookUp(path, options);
      if (found.type === "file") {
        if (path === "/" && asksForPrefixAlone(exchange, mount)) redirectToFolder(exchange);
        else stageFile(exchange, found);
        return true;
      }
      const hasIndex =
        found.type === "directory" && (await lookUp(`${path}/`, options)).type === "file";
      if (hasIndex) redirectToFolder(exchange);
      return hasIndex;
    },
  };
}

/**
 * The library finds the file and describes it. It is asked with a bare HEAD, so that conditions and
 * ranges follow the same rules for a file as for a handler's answer.
 */
async function lookUp(path: string, options: SendOptions): Promise<SendResult> {
  const request = new IncomingMessage(new Socket());
  request.method = "HEAD";
  const { default: send } = await loadSend();
  const dotfiles = isWellKnown(path) ? "allow" : "ignore";
  const result = await send(request, path, { ...options, dotfiles });
  if (result.statusCode >= 500)
    throw new ResponseStatusException(result.statusCode, undefined, { cause: result.metadata });
  return result;
}

/** Whether a path lies in `/.well-known`, and has no other name that starts with a dot. */
function isWellKnown(path: string): boolean {
  const rest = stripPrefix(path, "/.well-known");
  return rest !== undefined && !/(?:[/\\]|%2f|%5c)(?:\.|%2e)/i.test(rest);
}

function stageFile(exchange: Exchange, { headers, metadata }: FoundFile): void {
  addHeaders(exchange, [
    ...Object.entries(headers).map(([name, value]) => [name, `${value}`] as const),
    ["x-content-type-options", "nosniff"],
  ]);
  // If-Match and If-Range need a strong tag. Like nginx's, it is made of the size and the time.
  setHeader(exchange, "etag", `${headers["ETag"]}`.replace(/^W\//, ""));
  const open = (start: number, end: number): Readable =>
    end === start || exchange.method === "HEAD"
      ? Readable.from([])
      : createReadStream(metadata.path, { start, end: end - 1 });
  stageSeekable(exchange, {
    size: metadata.stat.size,
    read: (start, end) => pullFrom(open(start, end), (chunk) => chunk as Uint8Array),
  });
}

/**
 * Whether the client asked for `/shop/assets`, where `/shop` is the base path and `/assets` the
 * prefix. Taking those off leaves `/` with or without a final slash, so only the host's request tells.
 */
function asksForPrefixAlone(exchange: Exchange, prefix: string): boolean {
  const { originalUrl, url = "" } = exchange.native as { originalUrl?: string; url?: string };
  return originForm(originalUrl ?? url).split("?", 1)[0] === exchange.basePath + prefix;
}

/** Sends `/docs` on to `/docs/`, where the relative links of its index page work. */
function redirectToFolder(exchange: Exchange): void {
  const { basePath, path, target } = exchange;
  // A browser would read `//docs/` as the name of another host. Backslashes get encoded.
  const folder = `/${basePath}${path}/`.replace(/\/+/g, "/");
  exchange.status = 301;
  exchange.body = "";
  setHeader(exchange, "location", encodeLocation(folder + target.slice(path.length)));
}
