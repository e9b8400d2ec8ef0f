// Reads multipart bodies on hosts that have Node's modules. The runtime loads it when one arrives.
import { setImmediate } from "node:timers/promises";
import busboy from "@fastify/busboy";
import { parseMediaType } from "../../routing/media-type.js";
import { decodeDocument } from "../../http/charset.js";
import {
  HttpMessageNotReadableException,
  MaxUploadSizeExceededException,
} from "../../http/errors.js";
import type { Exchange } from "../../http/exchange.js";
import { bodyChunks, bodyTooLarge } from "../../http/read-body.js";
import { acceptParts, tooManyParts } from "./accept-parts.js";
import { type PartHead, readPartHead } from "./part-headers.js";
import { SpooledFile } from "./spooled-file.js";

export async function readParts(exchange: Exchange): Promise<void> {
  const { limits, charset } = exchange.app;
  const contentType = exchange.sentHeader("content-type") ?? "";
  // Some clients leave a boundary unquoted although it holds `=` or `/`.
  const boundary =
    parseMediaType(contentType)?.parameters["boundary"] ??
    /;\s*boundary=([^;\s"]+)/i.exec(contentType)?.[1];
  if (!boundary || boundary.length > 200)
    throw new HttpMessageNotReadableException("The multipart Content-Type has no usable boundary.");

  const files: SpooledFile[] = [];
  const fields: { head: PartHead; chunks: Buffer[] }[] = [];
  (exchange.afterEnd ??= []).push(
    async () => void (await Promise.all(files.map((file) => file.remove()))),
  );

  // busboy's splitter alone: its layer above decodes fields leniently, and in few charsets.
  const parser = new busboy.Dicer({ boundary });
  let failure: Error | undefined;
  let finished = false;
  let wake = (): void => {};
  const fail = (error: unknown): void => {
    failure ??= error as Error;
    wake();
  };
  const malformed = (cause: unknown): void =>
    fail(
      new HttpMessageNotReadableException(
        "The multipart body is malformed or ends too early.",
        cause,
      ),
    );
  const used = { parts: 0, upload: 0, body: 0, open: 0 };

  const sinkFor = (head: PartHead): ((chunk: Buffer) => void) => {
    if (head.filename === undefined && head.contentType !== "application/octet-stream") {
      const chunks: Buffer[] = [];
      fields.push({ head, chunks });
      return (chunk) =>
        (used.body += chunk.length) > limits.body
          ? fail(bodyTooLarge(limits.body))
          : void chunks.push(chunk);
    }
    const file = new SpooledFile(head);
    files.push(file);
    return (chunk) =>
      (used.upload += chunk.length) > limits.upload
        ? fail(new MaxUploadSizeExceededException(limits.upload))
        : file.append(chunk);
  };
  parser.on("error", malformed).on("finish", () => ((finished = true), wake()));
  parser.on("part", (part) => {
    if (++used.parts > limits.parts) fail(tooManyParts(limits.parts));
    let sink: ((chunk: Buffer) => void) | undefined;
    used.open++;
    // Bytes that looked like the start of a boundary come in a buffer that the parser reuses.
    const push = part.push.bind(part);
    part.push = (chunk: Buffer | null): boolean =>
      push(chunk && chunk.length <= boundary.length + 4 ? Buffer.from(chunk) : chunk);
    part.on("error", malformed);
    part.on("header", (headers) => {
      try {
        if (failure === undefined)
          sink = sinkFor(readPartHead(headers as Record<string, string[]>, charset));
      } catch (error) {
        fail(error);
      }
    });
    part.on("data", (chunk: Buffer) => sink?.(chunk));
    part.on("end", () => (used.open--, sink ?? malformed(undefined)));
  });

  const spool = async (): Promise<void> => {
    if (failure !== undefined) throw failure;
    for (const file of files) await file.spool();
  };
  // Boundaries and part headers count towards the sum of the two limits.
  const total = limits.upload + limits.body;
  for await (const chunk of bodyChunks(
    exchange,
    total,
    () => new MaxUploadSizeExceededException(limits.upload),
  )) {
    if (finished) continue;
    await new Promise<void>((resolve) =>
      parser.write(
        Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length),
        (wake = () => resolve()),
      ),
    );
    await spool();
  }
  if (!finished) parser.end();
  // All that is left to happen is already queued, so one turn of the event loop sees the end.
  await setImmediate();
  if (!finished || used.open > 0) malformed(undefined);
  await spool();
  await Promise.all(files.map((file) => file.close()));

  acceptParts(exchange, {
    files,
    fields: fields.map(({ head, chunks }) => {
      const isJson = /[/+]json\b/i.test(head.contentType ?? "");
      const text = decodeDocument(
        Buffer.concat(chunks),
        head.charset ?? (isJson ? "utf-8" : charset),
        `The field "${head.name}"`,
      );
      return { name: head.name, contentType: head.contentType, text };
    }),
  });
}
