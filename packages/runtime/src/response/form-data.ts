import type { Exchange } from "../http/exchange.js";
import { setHeader } from "../http/response-headers.js";
import { isNodeStream, pullFrom } from "./pull-from.js";
import type { Produces, Writer } from "./writer.js";

/** Writes a `FormData` as multipart. The host's `Response` encodes it, and chooses the boundary. */
export const formDataWriter: Writer<FormData> = {
  // Asking by tag does not make Node load its `fetch` for values that are something else.
  // The streams of the package `form-data` have the same tag.
  accepts: (value) =>
    Object.prototype.toString.call(value) === "[object FormData]" && !isNodeStream(value),
  write(exchange, value, produces): void {
    const encoded = new Response(value);
    exchange.body = pullFrom(encoded.body, (chunk) => chunk as Uint8Array);
    stageMultipartType(exchange, encoded.headers.get("content-type") ?? "", produces);
  },
};

/** Sets a Content-Type that has a boundary, with the kind of multipart that the mapping promises. */
export function stageMultipartType(
  exchange: Exchange,
  contentType: string,
  produces: Produces,
): void {
  const [promised] = produces?.flatMap((type) => /^multipart\/[\w-]+/i.exec(type) ?? []) ?? [];
  setHeader(exchange, "content-type", contentType.replace(/^[^;]+/, promised ?? "$&"));
}
