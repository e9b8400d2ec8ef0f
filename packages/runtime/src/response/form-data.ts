import { setHeader } from "../http/response-headers.js";
import { pullFrom } from "./pull-from.js";
import type { Writer } from "./writer.js";

/** Writes a `FormData` as multipart. The host's `Response` encodes it, and chooses the boundary. */
export const formDataWriter: Writer<FormData> = {
  // Asking by tag does not make Node load its `fetch` for values that are something else.
  accepts: (value) => Object.prototype.toString.call(value) === "[object FormData]",
  write(exchange, value, produces): void {
    const encoded = new Response(value);
    const contentType = encoded.headers.get("content-type") ?? "";
    const [promised] = produces?.flatMap((type) => /^multipart\/[\w-]+/i.exec(type) ?? []) ?? [];
    exchange.body = pullFrom(encoded.body, (chunk) => chunk as Uint8Array);
    setHeader(exchange, "content-type", contentType.replace(/^[^;]+/, promised ?? "$&"));
  },
};
