// Making a request from a call's input: its body, its headers and its cookies.

import { unsendable, valueOf, type WireField, type WireRoute, type WireValues } from "./table.js";
import { checkCondition, fieldsIn, pairsIn, targetOf } from "./target.js";
import {
  encodePairs,
  entriesOf,
  entryOf,
  isMissing,
  isScalar,
  itemsOf,
  joinedText,
  pairsOf,
  textOf,
  type WirePair,
} from "./values.js";

/** The second argument of a call. All but `onResponse` goes to the `Request`. */
export interface CallOptions extends Omit<RequestInit, "body"> {
  /** Sees the response before its body is read, for its status and headers. */
  readonly onResponse?: ((response: Response) => void) | undefined;
}

function toJson(route: WireRoute, field: WireField, value: unknown): string {
  return JSON.stringify(value, function (this: WireValues, name, item: unknown) {
    const given = this[name];
    const number = given instanceof Date ? given.getTime() : given;
    // JSON would make a null of it.
    if (typeof number === "number" && !Number.isFinite(number))
      throw unsendable(route, field.key, `holds ${String(given)}, which JSON cannot`);
    if (given instanceof Uint8Array) return textOf(route, field, given);
    if (Array.isArray(item)) return itemsOf(route, field, item);
    if (item instanceof Map) return Object.fromEntries(item) as unknown;
    if (item instanceof Set) return Array.from<unknown>(item);
    return typeof item === "bigint" ? item.toString() : item;
  });
}

/** A value as the element `key`. A key that is no XML name is written `<_entry key="…">`. */
function toXml(
  route: WireRoute,
  field: WireField,
  key: string,
  value: unknown,
  entry: number,
  namespace?: string,
): string {
  const escape = (text: string): string =>
    text.replace(/[&<>"\t\n\r]/g, (found) => `&#${found.charCodeAt(0)};`);
  const name = /^[A-Za-z_][\w.-]*$/.test(key) ? key : "_entry";
  let start = name === "_entry" ? `${name} key="${escape(key)}"` : name;
  if (namespace !== undefined) start += ` xmlns="${escape(namespace)}"`;
  if (isMissing(value))
    return `<${start} xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>`;
  let content: string[];
  if (isScalar(value)) {
    content = [escape(textOf(route, field, value, entry))];
  } else if (Array.isArray(value)) {
    content = itemsOf(route, field, value).map((item) => toXml(route, field, "item", item, entry));
  } else {
    content = Object.entries(value)
      .filter(([, item]) => item !== undefined)
      .map(([inner, item]) => toXml(route, field, inner, item, entryOf(field, entry, inner)));
  }
  return `<${start}>${content.join("")}</${name}>`;
}

/** FormData would change line breaks in text, and cannot give a field a type. */
function toMultipart(route: WireRoute, input: WireValues, boundary: string): Blob {
  const quote = (text: string): string => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`;
  const part = ([name, value]: WirePair, type?: string): (string | Blob)[] => {
    const file = typeof value === "string" ? undefined : (value as Blob & { name?: string });
    const contentType = file ? file.type || "application/octet-stream" : type;
    return [
      `--${boundary}\r\nContent-Disposition: form-data; name=${quote(name)}`,
      file ? `; filename=${quote(file.name ?? "blob")}` : "",
      contentType ? `\r\nContent-Type: ${contentType}\r\n\r\n` : "\r\n\r\n",
      value,
      "\r\n",
    ];
  };
  const parts = fieldsIn(route, "part").flatMap((field) =>
    entriesOf(field, valueOf(input, field.key)).flatMap(([name, value]) =>
      field.as === "json"
        ? part([name, toJson(route, field, value)], "application/json")
        : part([name, typeof value === "string" ? value : new Blob([value as Blob])]),
    ),
  );
  const fields = pairsIn(route, "field", input).flatMap((pair) => part(pair));
  return new Blob([...fields, ...parts, `--${boundary}--\r\n`]);
}

/** The body of a call, and its Content-Type. */
function contentOf(route: WireRoute, input: WireValues): [string | Blob | null, string] {
  const { contentType = "" } = route;
  const [field] = fieldsIn(route, "body");
  if (field !== undefined) {
    const value = valueOf(input, field.key);
    if (value === undefined || (value === null && field.as !== "json")) return [null, ""];
    if (field.as === "raw") return [value as string | Blob, contentType];
    if (field.as === "form") return [encodePairs(pairsOf(route, field, value), "&"), contentType];
    if (field.as === "xml") {
      const { name = "body", namespace } = field.xmlRoot ?? {};
      return [toXml(route, field, name, value, 0, namespace), contentType];
    }
    return [toJson(route, field, value), contentType];
  }
  if (contentType === "multipart/form-data" && !["GET", "HEAD"].includes(route.method)) {
    const boundary = `premap-${crypto.getRandomValues(new Uint32Array(4)).join("-")}`;
    return [toMultipart(route, input, boundary), `${contentType}; boundary=${boundary}`];
  }
  const pairs = pairsIn(route, "field", input);
  if (pairs.some(([, value]) => typeof value !== "string"))
    throw unsendable(route, "consumes", "allows no multipart body, so no file can be sent");
  return [pairs.length > 0 ? encodePairs(pairs, "&") : null, contentType];
}

/** Sets the headers that the input has, and gives its cookies. */
function addInputHeaders(route: WireRoute, input: WireValues, headers: Headers): WirePair[] {
  const cookies: WirePair[] = [];
  for (const field of [...fieldsIn(route, "header"), ...fieldsIn(route, "cookie")]) {
    for (const [name, value] of entriesOf(field, valueOf(input, field.key))) {
      const text = joinedText(route, field, value);
      if (field.in === "cookie" && !/^[!-:<>-~]+$/.test(name))
        throw unsendable(route, field.key, `has the name "${name}", which no cookie can`);
      if (field.in === "header" && /[^\t -~\x80-\xff]|^[\t ]|[\t ]$/.test(text))
        throw unsendable(route, field.key, "holds text that a header cannot carry unchanged");
      if (field.in === "cookie") cookies.push([name, text]);
      else headers.set(name, text);
    }
  }
  return cookies;
}

/** Later headers win: the client's, the mapping's, the input's, and then the call's. */
export function requestOf(
  route: WireRoute,
  input: WireValues,
  baseUrl: string,
  headers: Headers,
  init: CallOptions,
): Request {
  const [body, contentType] = contentOf(route, input);
  if (contentType) headers.set("content-type", contentType);
  headers.set("accept", route.accept ?? "*/*");
  for (const { name, value, negated } of route.headers ?? []) {
    if (!negated && (value !== undefined || !headers.has(name))) headers.set(name, value ?? "");
  }
  const cookies = addInputHeaders(route, input, headers);
  new Headers(init.headers).forEach((value, name) => headers.set(name, value));
  // Of two cookies with one name, the server takes the first.
  const own = cookies.map(([name, text]) => `${name}=${encodeURIComponent(text as string)}`);
  const all = [...own, headers.get("cookie")].filter((cookie) => !isMissing(cookie));
  if (own.length > 0) headers.set("cookie", all.join("; "));
  for (const condition of route.headers ?? [])
    checkCondition(route, condition, headers.get(condition.name));
  const isForm = /^application\/x-www-form-urlencoded/i.test(headers.get("content-type") ?? "");
  const form = isForm && typeof body === "string" ? body : "";
  const url = baseUrl + targetOf(route, input, { headers, form });
  return new Request(url, { ...init, method: init.method ?? route.method, headers, body });
}
