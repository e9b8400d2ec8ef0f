import type { Exchange } from "./exchange.js";
import { allValues, firstValue } from "./parameters.js";

/** Adds a header whose name or value came from outside the runtime. */
export function addHeader(x: Exchange, name: string, value: string): void {
  if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) {
    throw new TypeError(`${JSON.stringify(name)} is not a valid header name.`);
  }
  if (/[^\t\x20-\x7e\x80-\xff]/.test(value)) {
    throw new TypeError(
      `The ${name} header may not hold a line break, a control character or text beyond Latin-1. Encode the value first.`,
    );
  }
  x.headers.push(name.toLowerCase(), value);
}

export function setHeader(x: Exchange, name: string, value: string): void {
  const lower = name.toLowerCase();
  removeHeaders(x, (other) => other === lower);
  addHeader(x, name, value);
}

export function removeHeaders(x: Exchange, test: (name: string, value: string) => boolean): void {
  for (let at = x.headers.length - 2; at >= 0; at -= 2) {
    if (test(x.headers[at] as string, x.headers[at + 1] as string)) x.headers.splice(at, 2);
  }
}

export function stagedHeader(x: Exchange, name: string): string | undefined {
  return firstValue(x.headers, name);
}

/** Adds a name to the one Vary header. */
export function vary(x: Exchange, name: string): void {
  const names = allValues(x.headers, "vary").flatMap((value) => value.split(/\s*,\s*/));
  if (!names.includes(name)) setHeader(x, "vary", [...names, name].join(", "));
}

/** Adds an answer's own headers. They replace earlier ones, but for cookies and Vary, which add up. */
export function addHeaders(x: Exchange, headers: readonly (readonly [string, string])[]): void {
  const replaced = new Set(headers.map(([name]) => name.toLowerCase()));
  removeHeaders(x, (name) => replaced.has(name) && name !== "set-cookie" && name !== "vary");
  for (const [name, value] of headers) addHeader(x, name, value);
}
