// Reads multipart bodies on hosts with no file system: whole, in memory, under the body limit.
import { MaxUploadSizeExceededException } from "../../http/errors.js";
import type { Exchange } from "../../http/exchange.js";
import { joinChunks, readBytes } from "../../http/read-body.js";
import { boundaryOf } from "./boundary.js";
import { PaddingFilter } from "./boundary-padding.js";
import { decodeFields, formCharset, type RawField } from "./fields.js";
import { MultipartFile } from "./multipart-file.js";
import { baseName, isFile, type PartHead, readPartHead } from "./part-headers.js";
import { acceptParts } from "./parts.js";
import { splitInMemory } from "./split-in-memory.js";

class MemoryFile extends MultipartFile {
  readonly name: string;
  readonly originalFilename: string;
  readonly contentType: string | undefined;
  readonly size: number;
  readonly #file: Blob;

  constructor({ name, filename = "", contentType }: PartHead, content: Uint8Array) {
    super();
    this.name = name;
    this.originalFilename = baseName(filename);
    this.contentType = contentType;
    this.size = content.length;
    this.#file = new Blob([content]);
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
  const { limits, charset } = exchange.app;
  const boundary = boundaryOf(exchange.sentHeader("content-type") ?? "");
  const pieces = new PaddingFilter(boundary).piecesOf(await readBytes(exchange));
  const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
  const body = joinChunks(pieces, length);

  const files: MemoryFile[] = [];
  const fields: RawField[] = [];
  for (const { headers, content } of splitInMemory(body, boundary, limits.parts)) {
    const head = readPartHead(headers, formCharset(fields, charset));
    if (isFile(head)) files.push(new MemoryFile(head, content));
    else fields.push({ head, bytes: () => content });
  }
  if (files.reduce((sum, { size }) => sum + size, 0) > limits.upload)
    throw new MaxUploadSizeExceededException(limits.upload);
  acceptParts(exchange, { files, fields: decodeFields(fields, charset) });
}
