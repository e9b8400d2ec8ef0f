import { randomUUID } from "node:crypto";
import { createReadStream, createWriteStream } from "node:fs";
import { type FileHandle, mkdir, open, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { fileURLToPath } from "node:url";
import type { UploadOptions } from "../../api/router-options.js";
import { toWebStream } from "../../http/read-body.js";
import { MultipartFile } from "./multipart-file.js";
import { baseName, type PartHead } from "./part-headers.js";

const DEFAULT_THRESHOLD = 1024 * 1024;

/** Looked for each time, since a system that clears out temporary files may remove it too. */
async function prepareFolder(folder: string | URL | undefined): Promise<string> {
  if (folder === undefined) return tmpdir();
  await mkdir(folder, { recursive: true, mode: 0o700 });
  return typeof folder === "string" ? folder : fileURLToPath(folder);
}

/** An upload that stays in memory while it is small, and moves to a temporary file when it is not. */
export class SpooledFile extends MultipartFile {
  readonly name: string;
  readonly originalFilename: string;
  readonly contentType: string | undefined;
  size = 0;
  #chunks: Buffer[] = [];
  #path: string | undefined;
  #handle: FileHandle | undefined;

  constructor({ name, filename = "", contentType }: PartHead) {
    super();
    this.name = name;
    this.originalFilename = baseName(filename);
    this.contentType = contentType;
  }

  append(chunk: Buffer): void {
    this.#chunks.push(chunk);
    this.size += chunk.length;
  }

  /** Writes out what has come so far, if the file is too large to keep. */
  async spool({ folder, threshold = DEFAULT_THRESHOLD }: UploadOptions = {}): Promise<void> {
    if (this.size <= threshold || this.#chunks.length === 0) return;
    this.#path ??= join(await prepareFolder(folder), `premap-upload-${randomUUID()}`);
    this.#handle ??= await open(this.#path, "wx", 0o600);
    for (const chunk of this.#chunks.splice(0)) await this.#handle.appendFile(chunk);
  }

  async close(): Promise<void> {
    await this.#handle?.close();
    this.#handle = undefined;
  }

  async remove(): Promise<void> {
    await this.close();
    if (this.#path !== undefined) await rm(this.#path, { force: true });
  }

  async bytes(): Promise<Uint8Array> {
    // A plain array of its own: a small Buffer is a window on memory that others use.
    return new Uint8Array(
      this.#path === undefined ? Buffer.concat(this.#chunks) : await readFile(this.#path),
    );
  }

  stream(): ReadableStream<Uint8Array> {
    return toWebStream(this.#read());
  }

  transferTo(path: string): Promise<void> {
    return this.#path === undefined
      ? writeFile(path, this.#chunks)
      : pipeline(createReadStream(this.#path), createWriteStream(path));
  }

  async *#read(): AsyncGenerator<Uint8Array> {
    yield* this.#path === undefined
      ? this.#chunks
      : (createReadStream(this.#path) as AsyncIterable<Uint8Array>);
  }
}
