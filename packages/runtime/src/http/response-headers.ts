import type { Exchange } from "./exchange.js";
import { headerName } from "./header-name.js";
import { firstValue } from "./parameters.js";

/** Adds a header whose name or value came from outside the runtime. */
export function addHeader(exchange: Exchange, name: string, value: string): void {
  if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) {
    throw new TypeError(`${JSON.stringify(name)} is not a valid header name.`);
  }
  if (/[^\t\x20-\x7e\x80-\xff]/.test(value)) {
    throw new TypeError(
      `The ${name} header may not hold a line break, a control character or text beyond Latin-1. Encode the value first.`,
    );
  }
  exchange.headers.push(headerName(name), value);
}

export function setHeader(exchange: Exchange, name: string, value: string): void {
  const lower = headerName(name);
  if (exchange.headers.includes(lower)) removeHeaders(exchange, (other) => other === lower);
  addHeader(exchange, name, value);
}

export function setHeaderIfAbsent(exchange: Exchange, name: string, value: string): void {
  if (stagedHeader(exchange, name.toLowerCase()) === undefined) addHeader(exchange, name, value);
}

export function removeHeaders(
  exchange: Exchange,
  test: (name: string, value: string) => boolean,
): void {
  for (let at = exchange.headers.length - 2; at >= 0; at -= 2) {
    if (test(exchange.headers[at] as string, exchange.headers[at + 1] as string))
      exchange.headers.splice(at, 2);
  }
}

/** A header of the answer, by its name in lower case. */
export function stagedHeader(exchange: Exchange, name: string): string | undefined {
  return firstValue(exchange.headers, name);
}

/** Adds a name to Vary. The names are kept on one line, since nginx before 1.23 reads only one. */
export function vary(exchange: Exchange, name: string): void {
  const { headers } = exchange;
  let line: string | undefined;
  let position = 0;
  for (let at = headers.length - 2; at >= 0; at -= 2) {
    if (headers[at] !== "vary") continue;
    const value = headers[at + 1] as string;
    if (line !== undefined) headers.splice(position, 2);
    line = line === undefined ? value : `${value}, ${line}`;
    position = at;
  }
  if (line === undefined) headers.push("vary", name);
  else headers[position + 1] = covers(line, name) ? line : `${line}, ${name}`;
}

/** Whether the value of a Vary header has a name in it, or a star. */
function covers(line: string, name: string): boolean {
  const names = line.toLowerCase();
  const lower = name.toLowerCase();
  if (!names.includes(lower) && !names.includes("*")) return false;
  return names.split(",").some((other) => other.trim() === lower || other.trim() === "*");
}

/** Whether a later value of a header joins the earlier ones. Of any other header, it replaces them. */
export function accumulates(name: string): boolean {
  return name === "set-cookie" || name === "vary";
}

/** Adds an answer's own headers, in place of any that were set before under the same names. */
export function addHeaders(
  exchange: Exchange,
  headers: readonly (readonly [string, string])[],
): void {
  if (headers.length === 0) return;
  const replaced = new Set(headers.map(([name]) => name.toLowerCase()));
  removeHeaders(exchange, (name) => replaced.has(name) && !accumulates(name));
  for (const [name, value] of headers) addHeader(exchange, name, value);
}
