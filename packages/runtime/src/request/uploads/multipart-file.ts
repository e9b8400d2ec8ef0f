/** An uploaded file. It is gone once the answer has been sent, unless it was transferred. */
export abstract class MultipartFile {
  /** The form field's name. */
  abstract readonly name: string;
  /** The client's name for the file, without any folder. Never trust it as a path. */
  abstract readonly originalFilename: string;
  /** The media type that the client gave. */
  abstract readonly contentType: string | undefined;
  /** In bytes. */
  abstract readonly size: number;

  /** The whole content, in memory. */
  abstract bytes(): Promise<Uint8Array>;
  /** The content, read as it is consumed. */
  abstract stream(): ReadableStream<Uint8Array>;
  /** Writes the content to a file, replacing it if it exists. */
  abstract transferTo(path: string): Promise<void>;

  /** Whether it has no content, as when a form's file field was left blank. */
  isEmpty(): boolean {
    return this.size === 0;
  }
}
