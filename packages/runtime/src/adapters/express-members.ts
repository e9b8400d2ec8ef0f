// Much middleware takes Connect's three arguments, and yet uses a few of the members that Express adds
// to them. A rate limiter reads `request.ip`, and answers with `response.status(429).send("…")`.
// This file adds those few, and no more: middleware that needs the rest of Express needs Express.
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Application } from "../http/application.js";
import { clientAddress } from "../http/client.js";
import { NodeExchange } from "./node-exchange.js";

function status(this: ServerResponse, code: number): ServerResponse {
  this.statusCode = code;
  return this;
}

function append(this: ServerResponse, name: string, value: string | string[]): ServerResponse {
  return this.appendHeader(name, value);
}

function json(this: ServerResponse, value: unknown): ServerResponse {
  return endAs(this, "application/json", JSON.stringify(value));
}

function send(this: ServerResponse, body?: unknown): ServerResponse {
  if (body === undefined) return this.end();
  if (typeof body === "string") return endAs(this, "text/html; charset=utf-8", body);
  if (body instanceof Uint8Array) return endAs(this, "application/octet-stream", body);
  return json.call(this, body);
}

function endAs(response: ServerResponse, type: string, body: string | Uint8Array): ServerResponse {
  if (!response.hasHeader("content-type")) response.setHeader("content-type", type);
  return response.end(body);
}

function header(this: IncomingMessage, name: string): string | string[] | undefined {
  return this.headers[name.toLowerCase()];
}

/** Adds the members, unless Express itself is further out and has done so. */
export function addExpressMembers(
  app: Application,
  request: IncomingMessage,
  response: ServerResponse,
): void {
  if ("app" in request) return;
  const setting = (name: string): unknown =>
    name === "trust proxy" ? (app.options.trustProxy ?? false) : undefined;
  Object.assign(request, {
    app: { get: setting },
    ip: clientAddress(new NodeExchange(app, request, response)),
    originalUrl: request.url,
    get: header,
    header,
  });
  Object.assign(response, { status, append, json, send });
}
