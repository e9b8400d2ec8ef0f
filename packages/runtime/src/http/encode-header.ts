import type { Exchange } from "./exchange.js";

/** Encodes what a URL cannot hold, and leaves its structure and its escapes as they are. */
export function encodeLocation(url: string): string {
  return url
    .toWellFormed()
    .replace(/%(?![\da-f]{2})|[^\w!#$%&'()*+,./:;=?@[\]~-]+/gi, encodeURIComponent);
}

/** Gives a file's name in ASCII for old clients, and whole for the rest. */
export function contentDisposition(type: "inline" | "attachment", filename: string): string {
  const ascii = filename.replace(/[^ -~]|["\\%]/g, "_");
  const escape = (character: string): string => `%${character.charCodeAt(0).toString(16)}`;
  const whole = encodeURIComponent(filename.toWellFormed()).replace(/['()*]/g, escape);
  const plain = `${type}; filename="${ascii}"`;
  return ascii === filename ? plain : `${plain}; filename*=UTF-8''${whole}`;
}

/** A URL as it goes into the Location header. */
export function locationOf(exchange: Exchange, url: string, contextRelative: boolean): string {
  // Two slashes begin the name of another host.
  const isPath = url.startsWith("/") && !url.startsWith("//");
  return (contextRelative && isPath ? exchange.basePath : "") + encodeLocation(url);
}
