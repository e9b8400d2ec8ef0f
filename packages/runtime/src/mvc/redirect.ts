import { locationOf } from "../http/encode-header.js";
import { ResponseStatusException } from "../http/errors.js";
import type { Exchange } from "../http/exchange.js";
import { checkStatus } from "../http/failure.js";
import { setHeader } from "../http/response-headers.js";
import { leaveFlash } from "../sessions/flash.js";
import type { RedirectOptions } from "./model-and-view.js";
import type { Model } from "./model.js";
import { REDIRECT_ATTRIBUTES } from "./slots.js";

export function redirect(
  exchange: Exchange,
  template: string,
  model: Model,
  { status, contextRelative = true }: RedirectOptions,
): void {
  const attributes = exchange.get(REDIRECT_ATTRIBUTES);
  const unused = new Map(attributes);
  const [, url = "", fragment = ""] =
    /^([^#]*)(.*)$/s.exec(fillVariables(exchange, template, model, unused)) ?? [];
  const query = [...unused].flatMap(([name, values]) =>
    (values instanceof Set || Array.isArray(values) ? [...(values as Iterable<unknown>)] : [values])
      .filter((value) => value !== undefined && value !== null)
      .map((value) => `${encode(name, name)}=${encode(name, value)}`),
  );
  const separator = query.length === 0 ? "" : url.includes("?") ? "&" : "?";
  const location = locationOf(
    exchange,
    url + separator + query.join("&") + fragment,
    contextRelative,
  );

  if (attributes !== undefined && attributes.flashAttributes.size > 0)
    leaveFlash(exchange, location, attributes.flashAttributes);
  exchange.status = checkStatus(
    status ?? (exchange.status >= 300 && exchange.status < 400 ? exchange.status : 302),
  );
  setHeader(exchange, "location", location);
}

/** Fills each `{name}`, and takes the redirect attributes that it uses out of `unused`. */
export function fillVariables(
  exchange: Exchange,
  template: string,
  model: Model,
  unused = new Map<string, unknown>(),
): string {
  const attributes = new Map(unused);
  const variables = new Map(
    Object.entries((exchange.match as Exchange["match"] | undefined)?.variables ?? {}),
  );
  const url = template.replace(
    /\{(\*?)([^{}/:]+)(?::[^{}]*)?\}/g,
    (_, rest: string, name: string, at: number) => {
      const value = attributes.get(name) ?? model.get(name) ?? variables.get(name);
      if (value === undefined || value === null) {
        throw new Error(
          `Nothing fills {${name}} in "${template}". Put it in the redirect attributes or the model.`,
        );
      }
      unused.delete(name);
      const text = rest
        ? encode(name, value).replaceAll("%2F", "/").replace(/^\//, "")
        : encode(name, value);
      const inPath = !/[?#]/.test(template.slice(0, at));
      if (inPath && /(^|\/)\.\.?(\/|$)/.test(text))
        throw new ResponseStatusException(400, `"${name}" cannot be a dot segment.`);
      return text;
    },
  );
  // An empty variable must not turn a path into `//another.host`.
  return template.startsWith("//") ? url : url.replace(/^\/+/, "/");
}

function encode(name: string, value: unknown): string {
  const text = value instanceof Date ? value.toISOString() : String(value);
  if (typeof value === "object" && text === "[object Object]")
    throw new TypeError(
      `"${name}" is an object, which cannot go into a URL. Use a flash attribute.`,
    );
  return encodeURIComponent(text.toWellFormed());
}
