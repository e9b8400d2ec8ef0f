// Writers for strings and bytes, which are sent as they are. Only the application chooses their
// media type. If Accept could, a client might have a user's text served as text/html.
import type { BodyType } from "../api/message-converter.js";
import type { Exchange } from "../http/exchange.js";
import { isJson } from "../http/is-json.js";
import { andThen } from "../http/promises.js";
import { setHeader, stagedHeader } from "../http/response-headers.js";
import { convert } from "./convert.js";
import { type Choice, type Formats, hasDeclaredType, negotiate } from "./negotiate.js";
import { stageSeekable } from "./ranges.js";
import type { Produces, Writer } from "./writer.js";
import { declareCharset, writeXml } from "./xml-writer.js";

const TEXT: BodyType = { name: "string", kind: "text" };
const BYTES: BodyType = { name: "Uint8Array", kind: "bytes" };
const TEXT_FORMATS = ["text/plain"];
export const BYTE_FORMATS = ["application/octet-stream"];

function writeRaw(
  exchange: Exchange,
  body: string | Uint8Array,
  produces: Produces,
  type: BodyType,
  formats: Formats,
  fallback: string,
): void | Promise<void> {
  if (hasDeclaredType(exchange, produces)) {
    setHeader(exchange, "x-content-type-options", "nosniff");
    return convert(
      exchange,
      negotiate(exchange, produces, formats),
      type,
      () => body,
      () => body,
      produces ?? formats,
    );
  }
  exchange.headers.push("content-type", fallback);
  if (stagedHeader(exchange, "x-content-type-options") === undefined)
    exchange.headers.push("x-content-type-options", "nosniff");
  exchange.body = body;
}

export const textWriter: Writer<string> = {
  accepts: (value) => typeof value === "string",
  write: (exchange, value, produces) =>
    writeRaw(exchange, String(value), produces, TEXT, TEXT_FORMATS, "text/plain; charset=utf-8"),
};

/** Writes a string enum or literal: as text, but as the value that it is in JSON and in XML. */
export function createWordWriter(name: string): Writer<string> {
  return {
    accepts: textWriter.accepts,
    write(exchange, value, produces): void | Promise<void> {
      if (!hasDeclaredType(exchange, produces)) return textWriter.write(exchange, value, produces);
      const builtIn = ({ essence, charset }: Choice): string => {
        if (isJson(essence)) return JSON.stringify(value);
        if (!/[/+]xml$/.test(essence)) return value;
        return declareCharset(writeXml(value, { name, kind: "data" }), charset);
      };
      setHeader(exchange, "x-content-type-options", "nosniff");
      const choices = negotiate(exchange, produces, TEXT_FORMATS);
      return convert(exchange, choices, TEXT, () => value, builtIn, produces ?? TEXT_FORMATS);
    },
  };
}

export const bytesWriter: Writer<Uint8Array | ArrayBuffer> = {
  accepts: (value) => ArrayBuffer.isView(value) || value instanceof ArrayBuffer,
  write(exchange, value, produces): void | Promise<void> {
    const bytes = ArrayBuffer.isView(value) ? value : new Uint8Array(value);
    const fallback = "application/octet-stream";
    const writing = writeRaw(exchange, bytes, produces, BYTES, BYTE_FORMATS, fallback);
    return andThen(writing, () => cutToRanges(exchange));
  },
};

/** The ranges are of the staged bytes, which a converter may have made from those that were returned. */
function cutToRanges(exchange: Exchange): void {
  const { body } = exchange;
  if (!ArrayBuffer.isView(body)) return;
  stageSeekable(exchange, {
    size: body.byteLength,
    read: (start, end) => new Uint8Array(body.buffer, body.byteOffset + start, end - start),
  });
}
