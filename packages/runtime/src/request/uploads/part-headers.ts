import { bytesOfLatin1, charsetOf, decodeBytes, unescapeBytes } from "../../http/charset.js";
import {
  HttpMediaTypeNotSupportedException,
  HttpMessageNotReadableException,
} from "../../http/errors.js";

/** A part's headers by their names in lower case, with one character for each byte. */
export type PartHeaders = Readonly<Record<string, readonly string[] | undefined>>;

/** What a part's headers say of it. */
export interface PartHead {
  readonly name: string;
  /** Undefined for a field. */
  readonly filename: string | undefined;
  readonly contentType: string | undefined;
  readonly charset: string | undefined;
}

/** Whether a part is an upload, and not a field. */
export function isFile({ filename, contentType }: PartHead): boolean {
  return filename !== undefined || contentType === "application/octet-stream";
}

/**
 * One `; name=value` of a Content-Disposition, quoted or bare. Within quotes, `\"` is a quote unless
 * the parameter ends there, because browsers leave the backslashes of a Windows path as they are.
 */
const PARAMETER = /;\s*([\w*-]+)\s*=\s*(?:"((?:\\"(?!\s*(?:;|$))|[^"])*)"|([^;]*))/g;

/** Reads a part's headers, which arrive with one character for each byte. */
export function readPartHead(headers: PartHeaders, charset: string): PartHead {
  const disposition = headers["content-disposition"]?.[0] ?? "";
  const parameters = new Map<string, string>();
  for (const [, name = "", quoted, bare = ""] of disposition.matchAll(PARAMETER)) {
    parameters.set(name.toLowerCase(), quoted?.replaceAll('\\"', '"') ?? bare.trim());
  }
  const decode = (text: string, from: string): string =>
    decodeBytes(bytesOfLatin1(text), from, "A part's name");
  const valueOf = (key: string): string | undefined => {
    // The starred spelling, as in `filename*=UTF-8''%E5%BC%A0.txt`, names its charset and comes first.
    const [, declared, escaped] =
      /^([\w-]+)'[\w-]*'(.*)$/.exec(parameters.get(`${key}*`) ?? "") ?? [];
    if (declared && escaped !== undefined) return decode(unescapeBytes(escaped), declared);
    const plain = parameters.get(key);
    // Browsers escape just these three.
    return plain === undefined ? undefined : decode(unescapeBytes(plain, /%(22|0D|0A)/g), charset);
  };

  const name = /^\s*form-data\s*;/i.test(disposition) ? valueOf("name") : undefined;
  if (name === undefined)
    throw new HttpMessageNotReadableException(
      'A part has no "Content-Disposition: form-data" header with a name.',
    );
  const encoding = headers["content-transfer-encoding"]?.[0]?.trim() ?? "binary";
  if (!/^(binary|[78]bit)$/i.test(encoding)) {
    throw new HttpMediaTypeNotSupportedException(
      `The part "${name}" has the Content-Transfer-Encoding "${encoding}", which is not supported. Send it as it is.`,
    );
  }
  const contentType = headers["content-type"]?.[0]?.trim() || undefined;
  return {
    name,
    filename: valueOf("filename"),
    contentType,
    charset: charsetOf(contentType),
  };
}

/** A client's name for a file, without any folder and without control characters. */
export function baseName(filename: string): string {
  const name =
    filename
      .replace(/\p{Cc}/gu, "")
      .split(/[/\\]/)
      .at(-1) ?? "";
  return name === "." || name === ".." ? "" : name;
}
