// Reads a multipart body on hosts that have Node's modules. Fields are kept in memory, within
// `limits.body`. Files count against `limits.upload`, and a large one goes to a temporary file that
// is removed when the answer has been sent.
import { MaxUploadSizeExceededException } from "../../http/errors.js";
import type { Exchange } from "../../http/exchange.js";
import { bodyChunks, bodyTooLarge } from "../../http/read-body.js";
import { boundaryOf } from "./boundary.js";
import { PaddingFilter } from "./boundary-padding.js";
import { decodeFields, formCharset, type RawField } from "./fields.js";
import { isFile, type PartHead, readPartHead } from "./part-headers.js";
import { acceptParts } from "./parts.js";
import { createSplitter, type PartSink } from "./split-parts.js";
import { SpooledFile } from "./spooled-file.js";

export async function readParts(exchange: Exchange): Promise<void> {
  const { limits, charset, options } = exchange.app;
  const boundary = boundaryOf(exchange.sentHeader("content-type") ?? "");
  const uploadTooLarge = (): Error => new MaxUploadSizeExceededException(limits.upload);

  const fields: RawField[] = [];
  let fieldBytes = 0;
  function openField(head: PartHead): PartSink {
    const chunks: Buffer[] = [];
    fields.push({ head, bytes: () => Buffer.concat(chunks) });
    return (chunk) => {
      fieldBytes += chunk.length;
      if (fieldBytes > limits.body) throw bodyTooLarge(limits.body);
      chunks.push(chunk);
    };
  }

  const files: SpooledFile[] = [];
  let fileBytes = 0;
  function openFile(head: PartHead): PartSink {
    const file = new SpooledFile(head);
    files.push(file);
    return (chunk) => {
      fileBytes += chunk.length;
      if (fileBytes > limits.upload) throw uploadTooLarge();
      file.append(chunk);
    };
  }
  exchange.runAfterEnd(async () => {
    await Promise.all(files.map((file) => file.remove()));
  });

  const splitter = await createSplitter(boundary, limits.parts, (headers) => {
    const head = readPartHead(headers, formCharset(fields, charset));
    return isFile(head) ? openFile(head) : openField(head);
  });
  const padding = new PaddingFilter(boundary);
  // Boundaries and part headers count towards the sum of the two limits.
  for await (const chunk of bodyChunks(exchange, limits.upload + limits.body, uploadTooLarge)) {
    for (const piece of padding.piecesOf(chunk)) await splitter.write(piece);
    for (const file of files) await file.spool(options.uploads);
  }
  await splitter.end();
  for (const file of files) await file.spool(options.uploads);
  await Promise.all(files.map((file) => file.close()));

  acceptParts(exchange, { files, fields: decodeFields(fields, charset) });
}
