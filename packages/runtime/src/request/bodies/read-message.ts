// Parses a body or a part by its media type: with one of the application's converters, or else as
// JSON, a form or XML. The result says which notation its values are in, for the checkers.

import type { BodyType } from "../../api/message-converter.js";
import { decodeDocument } from "../../http/charset.js";
import {
  HttpMediaTypeNotSupportedException,
  HttpMessageNotReadableException,
  ResponseStatusException,
} from "../../http/errors.js";
import type { Exchange } from "../../http/exchange.js";
import { isJson } from "../../http/is-json.js";
import { lazily } from "../../http/promises.js";
import { parseForm, refuseMislabelledForm } from "../../http/read-form.js";
import { parseMediaType } from "../../routing/media-type.js";
import type { Check, Checker, Notation } from "../binding/check.js";
import { formTree } from "../forms/form-tree.js";
import { parseJson } from "../binding/json-reader.js";

/** A body or a part that has been parsed, but not yet checked against its type. */
export interface Received {
  readonly value: unknown;
  readonly notation: Notation;
  /** What `value` was parsed from, if that was JSON. */
  readonly jsonText?: string | undefined;
  /** Lets XML see the type before it is checked. */
  readonly prepare?: (checker: Checker<unknown>, check: Check) => void;
}

const FORM = "application/x-www-form-urlencoded";

const loadXmlReader = lazily(() => import("./xml-reader.js"));

/** The media types that a body of this type can be read from. */
function readableTypes({ app }: Exchange, type: BodyType): string[] {
  const custom = (app.options.converters ?? []).flatMap((converter) =>
    (converter.supportedMediaTypes ?? []).filter((one) => converter.canRead(type, one)),
  );
  const builtIn = type.kind === "data" ? ["application/json", "application/xml", FORM] : ["*/*"];
  return [...custom, ...builtIn];
}

/** Parses content with the first converter that can. A string has been decoded already. */
export async function readMessage(
  exchange: Exchange,
  type: BodyType,
  contentType: string | undefined,
  content: Uint8Array | string,
  what: string,
): Promise<Received> {
  // Accept speaks of the whole body, so it would mislead if only one part of that is at fault.
  const unsupported = (reason: string): Error =>
    new HttpMediaTypeNotSupportedException(
      reason,
      contentType === exchange.sentHeader("content-type") ? readableTypes(exchange, type) : [],
      exchange.method,
    );
  const parsed = parseMediaType(contentType ?? "application/octet-stream");
  if (parsed === undefined) throw unsupported(`The Content-Type "${contentType}" is malformed.`);
  const mediaType = `${parsed.type}/${parsed.subtype}`;
  const decoded = typeof content === "string";
  const bytes = decoded ? new TextEncoder().encode(content) : content;
  const charset = decoded ? "utf-8" : parsed.parameters["charset"];
  const text = (): string => decodeDocument(bytes, charset, what);
  const { limits, options } = exchange.app;
  const json = (value: unknown): Received => ({ value, notation: "json" });

  const custom = options.converters?.find((converter) => converter.canRead(type, mediaType));
  if (custom !== undefined) {
    try {
      return json(
        await custom.read(type, { mediaType, charset, bytes, maxDepth: limits.depth, text }),
      );
    } catch (cause) {
      if (cause instanceof ResponseStatusException) throw cause;
      throw new HttpMessageNotReadableException(`${what} is not valid ${mediaType}.`, cause);
    }
  }
  // A copy, because the adapter's buffer may be a window on memory that other requests used.
  if (type.kind === "bytes") return json(new Uint8Array(bytes));
  if (type.kind === "text") return json(text());
  if (isJson(mediaType)) {
    const jsonText = text();
    return { value: parseJson(jsonText, limits.depth, what), notation: "json", jsonText };
  }
  if (mediaType === FORM) {
    refuseMislabelledForm(bytes, (actual) => `Send it with "Content-Type: ${actual}".`);
    return {
      value: formTree(parseForm(exchange, bytes, charset, []), [], limits),
      notation: "form",
    };
  }
  if (/^(?:application|text)\/xml$|\+xml$/.test(mediaType)) {
    const { readXml } = await loadXmlReader();
    return { ...readXml(bytes, charset, limits.depth, what, type.xmlRoot), notation: "xml" };
  }
  throw unsupported(
    `${what} cannot be read from ${contentType ? mediaType : "content with no Content-Type"}. ` +
      `Send application/json, application/xml or ${FORM}.`,
  );
}
