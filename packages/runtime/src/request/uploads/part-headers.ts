import { parseMediaType } from "../../routing/media-type.js";
import { decodeBytes } from "../../http/charset.js";
import {
  HttpMediaTypeNotSupportedException,
  HttpMessageNotReadableException,
} from "../../http/errors.js";

/** What a part's headers say of it. */
export interface PartHead {
  readonly name: string;
  /** Undefined for a field. */
  readonly filename: string | undefined;
  readonly contentType: string | undefined;
  readonly charset: string | undefined;
}

const PARAMETER = /;\s*([\w*-]+)\s*=\s*(?:"((?:\\"(?!\s*(?:;|$))|[^"])*)"|([^;]*))/g;

/** Reads a part's headers, which arrive with one character for each byte. */
export function readPartHead(
  headers: Readonly<Record<string, readonly string[] | undefined>>,
  charset: string,
): PartHead {
  const disposition = headers["content-disposition"]?.[0] ?? "";
  const parameters = new Map<string, string>();
  for (const [, name = "", quoted, bare = ""] of disposition.matchAll(PARAMETER)) {
    parameters.set(name.toLowerCase(), quoted?.replaceAll('\\"', '"') ?? bare.trim());
  }
  const decode = (text: string, from: string): string =>
    decodeBytes(
      Uint8Array.from(text, (byte) => byte.charCodeAt(0)),
      from,
      "A part's name",
    );
  const valueOf = (key: string): string | undefined => {
    const [, declared, escaped] =
      /^([\w-]+)'[\w-]*'(.*)$/.exec(parameters.get(`${key}*`) ?? "") ?? [];
    if (declared && escaped !== undefined)
      return decode(unescapeBytes(escaped, /%([\da-f]{2})/gi), declared);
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
    charset: parseMediaType(contentType ?? "")?.parameters["charset"],
  };
}

function unescapeBytes(text: string, escape: RegExp): string {
  return text.replace(escape, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}
