// A target is the path and the query of a request, such as `/pets/7?all`, still percent-encoded.

import type { Application } from "./application.js";

/** The path and query of a URL or of a request line's target, without parsing the rest. */
export function originForm(url: string): string {
  const scheme = url.indexOf("://");
  if (url.startsWith("/") || scheme < 0) return url;
  const fragment = url.indexOf("#", scheme);
  const end = fragment < 0 ? url.length : fragment;
  let start = scheme + "://".length;
  while (start < end && url[start] !== "/" && url[start] !== "?") start++;
  const rest = url.slice(start, end);
  return rest.startsWith("/") ? rest : `/${rest}`;
}

/** A prefix as it appears in a URL: encoded, with a leading slash and no trailing one. */
export function normalizePrefix(prefix: string): string {
  if (/[?#;{}*\\]/.test(prefix))
    throw new TypeError(`The base path "${prefix}" must be a plain path.`);
  const segments = prefix.split("/").filter(Boolean);
  return segments.map((segment) => `/${encodeURI(decodeURI(segment))}`).join("");
}

/** What follows `prefix` in a target, if that starts with it at a segment's boundary. */
export function stripPrefix(target: string, prefix: string): string | undefined {
  if (!target.startsWith(prefix)) return undefined;
  const rest = target.slice(prefix.length);
  if (rest.startsWith("/")) return rest;
  return rest === "" || rest.startsWith("?") ? `/${rest}` : undefined;
}

/** The media type that a suffix asks for under `favorPathExtension`: XML for `/pets/7.xml?all`. */
export function formatOf(app: Application, target: string): string | undefined {
  const path = target.split("?", 1)[0] as string;
  const name = path.slice(path.lastIndexOf("/")).split(";", 1)[0] as string;
  return app.formats?.get(name.slice(name.lastIndexOf(".") + 1).toLowerCase());
}
