import type { Exchange } from "../../http/exchange.js";
import { readForm } from "../../http/read-form.js";
import type { Handler } from "../../http/application.js";
import { PARTS, readJsonFiles } from "./parts.js";

/** Runs a handler once the fields and files of a form, in either encoding, have been read. */
export function loadFormOrUploads(handler: Handler): Handler {
  return (exchange) => {
    if (exchange.hasUnreadForm) return readForm(exchange).then(() => handler(exchange));
    if (
      exchange.formRead ||
      !/^\s*multipart\/form-data/i.test(exchange.sentHeader("content-type") ?? "")
    )
      return handler(exchange);
    return readMultipart(exchange).then(() => handler(exchange));
  };
}

async function readMultipart(exchange: Exchange): Promise<void> {
  // package.json chooses by host: busboy and temporary files need Node's modules.
  const { readParts } = await import("#multipart");
  await readParts(exchange);
  await readJsonFiles(exchange.get(PARTS)?.files ?? [], exchange.app.limits.body);
  exchange.formRead = true;
}
