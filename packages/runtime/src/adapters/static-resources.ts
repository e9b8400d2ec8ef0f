import { IncomingMessage } from "node:http";
import { Socket } from "node:net";
import type { Resources } from "../api/router-options.js";
import { ResponseStatusException } from "../http/errors.js";
import type { Exchange } from "../http/exchange.js";
import { entriesOf } from "../http/parameters.js";
import { lazily } from "../http/promises.js";
import { addHeaders } from "../http/response-headers.js";
import { normalizePrefix, stripPrefix } from "../http/target.js";
import { pullFrom } from "../response/pull-from.js";
import { folderOf } from "./folder-of.js";

const loadSend = lazily(async () => (await import("@fastify/send")).default);

/** How a folder is served. */
export interface StaticOptions {
  /** The path that it is served under. The default is `/`. */
  readonly prefix?: string;
  /** Seconds for which clients may use a file without asking again. The default is 0. */
  readonly maxAge?: number;
  readonly immutable?: boolean;
}

/** Serves a folder's files, with ETag and Range. Names that start with a dot are not served. */
export function staticResources(
  folder: string | URL,
  { prefix = "", maxAge = 0, immutable = false }: StaticOptions = {},
): Resources {
  const options = {
    root: folderOf(folder),
    maxAge: maxAge * 1000,
    immutable,
    dotfiles: "ignore" as const,
  };
  const mount = normalizePrefix(prefix);
  return {
    async serve(exchange: Exchange): Promise<boolean> {
      const path = stripPrefix(exchange.path, mount);
      if (path === undefined || !exchange.isGetOrHead) return false;
      const send = await loadSend();
      const result = await send(asNodeRequest(exchange), path, options);
      const { statusCode: status, headers, stream } = result;
      const body = pullFrom(stream, (chunk) => chunk as Uint8Array);
      if (result.type === "file" && status < 400) {
        exchange.status = status;
        exchange.body = body;
        addHeaders(exchange, [
          ...Object.entries(headers).map(([name, value]) => [name, `${value}`] as const),
          ["x-content-type-options", "nosniff"],
        ]);
        return true;
      }
      body.cancel();
      if (status === 412 || status === 416 || status >= 500) {
        const range = headers["Content-Range"];
        throw new ResponseStatusException(status, undefined, {
          cause: result.metadata,
          headers: range ? { "content-range": range } : {},
        });
      }
      return false;
    },
  };
}

/** The library takes Node's kind of request, which a router under `fetch` was never given. */
function asNodeRequest(exchange: Exchange): IncomingMessage {
  const request = new IncomingMessage(new Socket());
  request.method = exchange.method;
  request.url = exchange.target;
  request.headers = Object.fromEntries(entriesOf(exchange.sentHeaders()));
  return request;
}
