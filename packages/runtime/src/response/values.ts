import { type Projection, writeJson } from "./projection.js";
import type { BodyType } from "../http/message-converter.js";
import { writeXml } from "./xml-writer.js";
import type { Exchange } from "../http/exchange.js";
import { setHeader, stagedHeader } from "../http/response-headers.js";
import type { Application } from "../router/application.js";
import { type Choice, type Formats, negotiate, notAcceptable, stageBody } from "./negotiate.js";
import { isAnswered, isThenable, type Produces, type Writer } from "./writer.js";

const DATA_FORMATS = ["application/json", "application/xml", "text/xml", "*/*"];
const TEXT: BodyType = { name: "string", kind: "text" };
const BYTES: BodyType = { name: "Uint8Array", kind: "bytes" };
const TEXT_FORMATS = ["text/plain"];
export const BYTE_FORMATS = ["application/octet-stream"];

const dataFormats = new WeakMap<Application, Formats>();

function dataFormatsOf(app: Application): Formats {
  const formats = dataFormats.get(app) ?? [
    ...DATA_FORMATS.slice(0, -1),
    ...(app.options.converters ?? []).flatMap((converter) => converter.supportedMediaTypes ?? []),
    "*/*",
  ];
  dataFormats.set(app, formats);
  return formats;
}

/** Writes in the first of the choices that one of the application's converters, or `builtIn`, can. */
function convert(
  exchange: Exchange,
  choices: readonly Choice[],
  type: BodyType,
  value: () => unknown,
  builtIn: (choice: Choice) => string | Uint8Array | undefined,
  offers: Formats,
): void | Promise<void> {
  for (const choice of choices) {
    const converter = exchange.app.options.converters?.find((candidate) =>
      candidate.canWrite(type, choice.essence),
    );
    if (converter !== undefined) {
      return Promise.resolve(converter.write(value(), choice.essence, type)).then((body) =>
        stageBody(exchange, choice, body),
      );
    }
    const body = builtIn(choice);
    if (body !== undefined) return stageBody(exchange, choice, body);
  }
  const promised = choices.find(
    ({ declared, essence }) =>
      declared &&
      (offers.some((offer) => offer.startsWith(essence)) || stagedHeader(exchange, "content-type")),
  );
  throw promised
    ? new Error(`No converter can write ${type.name} as ${promised.essence}.`)
    : notAcceptable(offers);
}

/**
 * Writes a value as JSON, or in another format that is made from that JSON. So whatever the format,
 * only what `projection` lets through leaves the server.
 */
function writeData(
  exchange: Exchange,
  value: unknown,
  projection: Projection,
  name: string,
  produces: Produces,
): void | Promise<void> {
  if (value === undefined || isAnswered(exchange)) return;
  const json = writeJson(value, projection);
  const accept = exchange.header("accept");
  const usual = accept === undefined || accept === "*/*" || accept === "application/json";
  if (
    !usual ||
    produces !== undefined ||
    exchange.headers.length > 0 ||
    exchange.app.options.converters !== undefined
  ) {
    return negotiateData(exchange, { name, kind: "data" }, json, produces);
  }
  exchange.headers = ["content-type", "application/json", "vary", "Accept"];
  exchange.body = json;
}

export function createDataWriter(projection: Projection, name: string): Writer<unknown> {
  return {
    accepts: () => true,
    write: (exchange, value, produces) => writeData(exchange, value, projection, name, produces),
  };
}

/** `sendResult` for a handler that returns nothing but data. Most do, and so need no writer at start-up. */
export function sendData(
  exchange: Exchange,
  result: unknown,
  projection: Projection,
  name: string,
  produces?: Produces,
): void | Promise<void> {
  if (!isThenable(result)) return writeData(exchange, result, projection, name, produces);
  return Promise.resolve(result).then((value) =>
    writeData(exchange, value, projection, name, produces),
  );
}

function negotiateData(
  exchange: Exchange,
  type: BodyType,
  json: string,
  produces: Produces,
): void | Promise<void> {
  const formats = dataFormatsOf(exchange.app);
  const plain = (): unknown => JSON.parse(json);
  const builtIn = ({ essence, declared }: Choice): string | undefined => {
    if (/^application\/(.*\+)?json$/.test(essence)) return json;
    // A client alone cannot ask for `+xml`: browsers run scripts in XHTML and SVG.
    if (/^(application|text)\/xml$/.test(essence) || (declared && essence.endsWith("+xml")))
      return writeXml(plain(), type);
    if (!declared) return undefined;
    if (essence === "application/x-www-form-urlencoded")
      return exchange.app.encoders?.form(plain());
    return essence === "text/plain" && !/^[[{]/.test(json) ? String(plain()) : undefined;
  };
  return convert(
    exchange,
    negotiate(exchange, produces, formats),
    type,
    plain,
    builtIn,
    produces ?? formats,
  );
}

/** Whether the application has said what type the answer has. If not, the client gets no say. */
export function hasDeclaredType(exchange: Exchange, produces: Produces): boolean {
  return (
    produces?.some((text) => !text.startsWith("!")) === true ||
    stagedHeader(exchange, "content-type") !== undefined
  );
}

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
      const builtIn = ({ essence }: Choice): string => {
        if (/[/+]json$/.test(essence)) return JSON.stringify(value);
        return /[/+]xml$/.test(essence) ? writeXml(value, { name, kind: "data" }) : value;
      };
      setHeader(exchange, "x-content-type-options", "nosniff");
      const choices = negotiate(exchange, produces, TEXT_FORMATS);
      return convert(exchange, choices, TEXT, () => value, builtIn, produces ?? TEXT_FORMATS);
    },
  };
}

export const bytesWriter: Writer<Uint8Array | ArrayBuffer> = {
  accepts: (value) => ArrayBuffer.isView(value) || value instanceof ArrayBuffer,
  write: (exchange, value, produces) =>
    writeRaw(
      exchange,
      ArrayBuffer.isView(value) ? value : new Uint8Array(value),
      produces,
      BYTES,
      BYTE_FORMATS,
      "application/octet-stream",
    ),
};
