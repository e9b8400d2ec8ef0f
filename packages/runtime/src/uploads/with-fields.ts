import type { Exchange } from "../http/exchange.js";
import { readForm } from "../http/read-form.js";
import type { Handler } from "../router/application.js";

/** Runs a handler once the fields and files of a form, in either encoding, have been read. */
export function withFields(handler: Handler): Handler {
  return (x) => {
    if (x.hasUnreadForm) return readForm(x).then(() => handler(x));
    if (x.formRead || !/^\s*multipart\/form-data/i.test(x.sentHeader("content-type") ?? ""))
      return handler(x);
    return readMultipart(x).then(() => handler(x));
  };
}

async function readMultipart(x: Exchange): Promise<void> {
  // package.json chooses by host: busboy and temporary files need Node's modules.
  const { readParts } = await import("#multipart");
  await readParts(x);
  x.formRead = true;
}
