/** The root element of a type's XML. */
export interface XmlRoot {
  /** Without a prefix. */
  readonly name: string;
  /** Without one, a request may use any namespace, and an answer has none. */
  readonly namespace?: string;
}

/** What a body is read into or written from, as the handler declares it. */
export interface BodyType {
  /** The declared type's name, such as `Pet` or `Pet[]`. */
  readonly name: string;
  /** `text` for a string, `bytes` for a `Uint8Array`, and `data` for anything else. */
  readonly kind: "data" | "text" | "bytes";
  /** For the built-in converters: the type's structure, for formats in which all is text. */
  readonly shape?: string;
  /** The root element that the type names with `@xmlRoot`. */
  readonly xmlRoot?: XmlRoot;
}

/** A request body, or one part of a multipart body. */
export interface HttpInputMessage {
  /** In lower case and without parameters, such as `application/json`. */
  readonly mediaType: string;
  /** The charset that the Content-Type declares. */
  readonly charset: string | undefined;
  /** Decompressed, and within `limits.body`. */
  readonly bytes: Uint8Array;
  /** How deeply the value may nest. */
  readonly maxDepth: number;
  /** The bytes as text, by their mark or declared charset. Undecodable ones are a 400. */
  text(): string;
}

/** Reads and writes bodies of some media types. */
export interface HttpMessageConverter {
  /** What it offers to write when neither `produces` nor Accept names a type. */
  readonly supportedMediaTypes?: readonly string[];
  canRead(type: BodyType, mediaType: string): boolean;
  /** Gives the value as `JSON.parse` would. It is then checked against the declared type. */
  read(type: BodyType, message: HttpInputMessage): unknown;
  canWrite(type: BodyType, mediaType: string): boolean;
  /** Data arrives as plain JSON values, with only the properties that the type declares. */
  write(
    value: unknown,
    mediaType: string,
    type: BodyType,
  ): string | Uint8Array | Promise<string | Uint8Array>;
}
