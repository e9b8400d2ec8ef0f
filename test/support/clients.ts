import { createServer, request as httpRequest } from "node:http";
import type { AddressInfo } from "node:net";
import type { Router } from "@premap/runtime";
import { toNodeListener } from "@premap/runtime/node";
import { onCleanUp } from "./project.js";

export interface Sent {
  headers?: Record<string, string | string[]>;
  body?: string | Uint8Array;
  /** Sent as the body, with its Content-Type. */
  json?: unknown;
  form?: Record<string, string> | string;
  multipart?: FormData;
}

export interface Received {
  status: number;
  headers: Headers;
  bytes: Buffer;
  text: string;
  readonly json: ReturnType<typeof JSON.parse>;
}

/** Sends a request that is written as `"POST /pets?x=1"`; a bare target is a GET. */
export type Send = (line: string, sent?: Sent) => Promise<Received>;

export const ADAPTERS = ["fetch", "socket"] as const;
export type Adapter = (typeof ADAPTERS)[number];

async function prepare(line: string, { headers = {}, body, json, form, multipart }: Sent = {}) {
  const [method, target] = line.startsWith("/")
    ? ["GET", line]
    : (line.split(/ (.*)/) as [string, string]);
  let type: string | null = null;
  if (json !== undefined) [type, body] = ["application/json", JSON.stringify(json)];
  if (form !== undefined)
    [type, body] = [
      "application/x-www-form-urlencoded",
      typeof form === "string" ? form : new URLSearchParams(form).toString(),
    ];
  if (multipart !== undefined) {
    const encoded = new Response(multipart);
    [type, body] = [
      encoded.headers.get("content-type"),
      new Uint8Array(await encoded.arrayBuffer()),
    ];
  }
  return {
    method,
    target,
    headers: { ...(type && { "content-type": type }), ...headers },
    body: body === undefined ? undefined : Buffer.from(body),
  };
}

function received(status: number, headers: Headers, bytes: Buffer): Received {
  const text = bytes.toString();
  return {
    status,
    headers,
    bytes,
    text,
    get json() {
      return JSON.parse(text);
    },
  };
}

export function overFetch(router: Pick<Router, "fetch">): Send {
  return async (line, sent) => {
    const { method, target, headers, body } = await prepare(line, sent);
    const pairs = Object.entries(headers).flatMap(([name, values]) =>
      [values].flat().map((value) => [name, value]),
    );
    const response = await router.fetch(
      new Request(`http://localhost${target}`, { method, headers: pairs, body }),
    );
    return received(response.status, response.headers, Buffer.from(await response.arrayBuffer()));
  };
}

/** Sends targets exactly as they are written, which `fetch` would not. */
export function overPort(port: number): Send {
  return async (line, sent) => {
    const { method, target, headers, body } = await prepare(line, sent);
    const framed = Object.keys(headers).some((name) =>
      /^(content-length|transfer-encoding)$/i.test(name),
    );
    const length = body && !framed ? { "content-length": body.length } : {};
    return new Promise((resolve, reject) => {
      httpRequest(
        { host: "127.0.0.1", port, method, path: target, headers: { ...length, ...headers } },
        (response) => {
          const all = new Headers();
          for (let at = 0; at < response.rawHeaders.length; at += 2)
            all.append(response.rawHeaders[at]!, response.rawHeaders[at + 1]!);
          response
            .toArray()
            .then(
              (chunks) => resolve(received(response.statusCode!, all, Buffer.concat(chunks))),
              reject,
            );
        },
      )
        .on("error", reject)
        .end(body);
    });
  };
}

/** Serves a router, or any listener, on loopback until the test file is done. */
export async function listen(served: Router | Parameters<typeof createServer>[1]) {
  const server = createServer(typeof served === "function" ? served : toNodeListener(served!));
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onCleanUp(() => server.close().closeAllConnections());
  return (server.address() as AddressInfo).port;
}

export async function connect(router: Router, adapter: Adapter): Promise<Send> {
  return adapter === "fetch" ? overFetch(router) : overPort(await listen(router));
}

/** Keeps cookies between requests, as a browser does. */
export function withCookies(
  send: Send,
  jar = new Map<string, string>(),
): Send & { jar: Map<string, string> } {
  const browse: Send = async (line, sent = {}) => {
    const cookie = [...jar].map(([name, value]) => `${name}=${value}`).join("; ");
    const answer = await send(line, {
      ...sent,
      headers: { ...(cookie && { cookie }), ...sent.headers },
    });
    for (const header of answer.headers.getSetCookie()) {
      const [, name = "", value = ""] = /^([^=]+)=([^;]*)/.exec(header) ?? [];
      if (/max-age=0/i.test(header)) jar.delete(name);
      else jar.set(name, value);
    }
    return answer;
  };
  return Object.assign(browse, { jar });
}

/** Waits for something that happens by itself, such as a clean-up after the answer. */
export async function eventually(condition: () => unknown, what = condition.toString()) {
  for (let tries = 0; !(await condition()); tries++) {
    if (tries > 2000) throw new Error(`This never came true: ${what}`);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}
