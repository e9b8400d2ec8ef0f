// Reads multipart bodies on hosts with no file system: whole, in memory, under the body limit.
import {
  HttpMessageNotReadableException,
  MaxUploadSizeExceededException,
} from "../../http/errors.js";
import type { Exchange } from "../../http/exchange.js";
import { readBytes } from "../../http/read-body.js";
import {
  acceptParts,
  baseName,
  boundaryOf,
  malformedMultipart,
  tooManyParts,
} from "./accept-parts.js";
import { PaddingFilter } from "./boundary-padding.js";
import { MultipartFile } from "./multipart-file.js";

class MemoryFile extends MultipartFile {
  readonly name: string;
  readonly originalFilename: string;
  readonly contentType: string | undefined;
  readonly size: number;
  readonly #file: Blob;

  constructor(name: string, file: Blob & { readonly name: string }) {
    super();
    this.name = name;
    this.originalFilename = baseName(file.name);
    this.contentType = file.type || undefined;
    this.size = file.size;
    this.#file = file;
  }

  async bytes(): Promise<Uint8Array> {
    return new Uint8Array(await this.#file.arrayBuffer());
  }

  stream(): ReadableStream<Uint8Array> {
    return this.#file.stream() as ReadableStream<Uint8Array>;
  }

  transferTo(): Promise<void> {
    return Promise.reject(
      new Error("This host has no file system. Use the upload's stream() or bytes()."),
    );
  }
}

export async function readParts(exchange: Exchange): Promise<void> {
  const { limits } = exchange.app;
  const contentType = exchange.sentHeader("content-type") ?? "";
  const pieces = new PaddingFilter(boundaryOf(contentType)).piecesOf(await readBytes(exchange));
  const body = new Response(new Blob(pieces), { headers: { "content-type": contentType } });
  const form = await body.formData().catch((cause: unknown) => {
    throw malformedMultipart(cause);
  });
  const parts = [...form];
  if (parts.length > limits.parts) throw tooManyParts(limits.parts);
  const files = parts.flatMap(([name, value]) =>
    typeof value === "string" ? [] : [new MemoryFile(name, value)],
  );
  if (files.reduce((sum, { size }) => sum + size, 0) > limits.upload)
    throw new MaxUploadSizeExceededException(limits.upload);
  const fields = parts.flatMap(([name, text]) =>
    typeof text === "string" ? [{ name, contentType: undefined, text }] : [],
  );
  // The host's parser decodes leniently, and this is the only trace that it leaves.
  const garbled = fields.find(({ text }) => text.includes("\ufffd"));
  if (garbled)
    throw new HttpMessageNotReadableException(`The field "${garbled.name}" is not valid UTF-8.`);
  acceptParts(exchange, { files, fields });
}
