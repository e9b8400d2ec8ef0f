// Fills the variables in the URL of a redirect or a forward. For `redirect:/owners/{id}`, the value of
// `id` comes from the redirect attributes, or else the model, or else the request's own path.
import { ResponseStatusException } from "../http/errors.js";
import type { Exchange } from "../http/exchange.js";
import type { Model } from "./model.js";

/** `{name}`, `{name:regex}` or `{*name}`. The last may hold slashes. */
const VARIABLE = /\{(\*?)([^{}/:]+)(?::[^{}]*)?\}/g;

/** Fills each `{name}`, and takes the redirect attributes that it uses out of `unused`. */
export function fillVariables(
  exchange: Exchange,
  template: string,
  model: Model,
  unused = new Map<string, unknown>(),
): string {
  const attributes = new Map(unused);
  const variables = new Map(Object.entries(exchange.matchIfAny?.variables ?? {}));
  const url = template.replace(VARIABLE, (_, star: string, name: string, at: number) => {
    const value = attributes.get(name) ?? model.get(name) ?? variables.get(name);
    if (value === undefined || value === null) {
      throw new Error(
        `Nothing fills {${name}} in "${template}". Put it in the redirect attributes or the model.`,
      );
    }
    unused.delete(name);
    const encoded = encodeForUrl(name, value);
    const text = star ? encoded.replaceAll("%2F", "/").replace(/^\//, "") : encoded;
    const inPath = !/[?#]/.test(template.slice(0, at));
    if (inPath && /(^|\/)\.\.?(\/|$)/.test(text))
      throw new ResponseStatusException(400, `"${name}" cannot be a dot segment.`);
    return text;
  });
  // An empty variable must not turn a path into `//another.host`.
  return template.startsWith("//") ? url : url.replace(/^\/+/, "/");
}

export function encodeForUrl(name: string, value: unknown): string {
  const text = value instanceof Date ? value.toISOString() : String(value);
  if (typeof value === "object" && text === "[object Object]")
    throw new TypeError(
      `"${name}" is an object, which cannot go into a URL. Use a flash attribute.`,
    );
  return encodeURIComponent(text.toWellFormed());
}
