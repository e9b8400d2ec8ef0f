import type { BodyType } from "../api/message-converter.js";
import { perApplication } from "../http/application.js";
import type { Exchange } from "../http/exchange.js";
import { isJson } from "../http/is-json.js";
import { andThen } from "../http/promises.js";
import { stagedHeader, vary } from "../http/response-headers.js";
import { convert } from "./convert.js";
import { type Choice, type Formats, negotiate } from "./negotiate.js";
import type { Projection } from "./projection.js";
import { writeJson } from "./write-json.js";
import { isAnswered, type Produces, type Writer } from "./writer.js";
import { declareCharset, writeXml } from "./xml-writer.js";

/** The declared type. Nearly always its name is all there is to say of it. */
type Named = string | BodyType;

const DATA_FORMATS = ["application/json", "application/xml", "text/xml"];

/** The range at the end lets a client name others, such as `application/vnd.shop+json`. */
const dataFormatsOf = perApplication<Formats>(({ options }) => [
  ...DATA_FORMATS,
  ...(options.converters ?? []).flatMap((converter) => converter.supportedMediaTypes ?? []),
  "*/*",
]);

/**
 * Writes a value as JSON, or in another format that is made from that JSON. So whatever the format,
 * only what `projection` lets through leaves the server.
 */
function writeData(
  exchange: Exchange,
  value: unknown,
  projection: Projection,
  type: Named,
  produces: Produces,
): void | Promise<void> {
  if (value === undefined || isAnswered(exchange)) return;
  const json = writeJson(value, projection);
  const accept = exchange.header("accept");
  const usual = accept === undefined || accept === "*/*" || accept === "application/json";
  if (
    !usual ||
    produces !== undefined ||
    stagedHeader(exchange, "content-type") !== undefined ||
    exchange.app.options.converters !== undefined
  ) {
    const bodyType: BodyType = typeof type === "string" ? { name: type, kind: "data" } : type;
    return negotiateData(exchange, bodyType, json, produces);
  }
  // This is what negotiation would come to.
  exchange.headers.push("content-type", "application/json");
  vary(exchange, "Accept");
  exchange.body = json;
}

export function createDataWriter(projection: Projection, type: Named): Writer<unknown> {
  return {
    accepts: () => true,
    write: (exchange, value, produces) => writeData(exchange, value, projection, type, produces),
  };
}

/** `sendResult` for a handler that returns nothing but data. Most do, and so need no writer at start-up. */
export function sendData(
  exchange: Exchange,
  result: unknown,
  projection: Projection,
  type: Named,
  produces?: Produces,
): void | Promise<void> {
  return andThen(result, (value) => writeData(exchange, value, projection, type, produces));
}

function negotiateData(
  exchange: Exchange,
  type: BodyType,
  json: string,
  produces: Produces,
): void | Promise<void> {
  const formats = dataFormatsOf(exchange.app);
  const plain = (): unknown => JSON.parse(json);
  const builtIn = ({ essence, charset, declared }: Choice): string | undefined => {
    if (isJson(essence) && (declared || essence.startsWith("application/"))) return json;
    // A client alone cannot ask for `+xml`: browsers run scripts in XHTML and SVG.
    if (/^(application|text)\/xml$/.test(essence) || (declared && essence.endsWith("+xml")))
      return declareCharset(writeXml(plain(), type), charset);
    if (!declared) return undefined;
    if (essence === "application/x-www-form-urlencoded")
      return exchange.app.encoders?.form(plain());
    const isScalar = !json.startsWith("[") && !json.startsWith("{");
    return essence === "text/plain" && isScalar ? String(plain()) : undefined;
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
