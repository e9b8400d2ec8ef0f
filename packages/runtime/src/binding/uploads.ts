import { type Received, readMessage } from "../converters/read-message.js";
import type { BodyType } from "../converters/converter.js";
import { bodyTooLarge } from "../http/read-body.js";
import { MultipartFile } from "../uploads/multipart-file.js";
import { PARTS } from "../uploads/parts.js";
import { type Check, type Fields, type Key, TextNode } from "./check.js";
import type { Repeats } from "./sources.js";

export function fromFiles(c: Check, name: string): MultipartFile[] | undefined {
  c.from("part");
  const files = c.x.get(PARTS)?.files.filter((file) => file.name === name);
  return files?.length ? files : undefined;
}

export function allFromFiles(c: Check, repeats: Repeats): Fields {
  c.from("part");
  const names = c.x.get(PARTS)?.files.map((file) => file.name) ?? [];
  return Object.fromEntries(
    names.map((name) => [name, repeats === "all" ? fromFiles(c, name) : fromFiles(c, name)?.[0]]),
  );
}

export function asFile(value: unknown, c: Check, key: Key): MultipartFile {
  const sent = value instanceof TextNode ? value.plain() : value;
  const first: unknown = Array.isArray(sent) ? sent[0] : sent;
  return first instanceof MultipartFile ? first : c.mismatch(value, key, "a file");
}

/**
 * Reads a part like a body. Browsers label a field as nothing and a file as they please, so a part
 * with no telling type is JSON if `structured`, and text otherwise.
 */
export async function fromPart(
  c: Check,
  name: string,
  type: BodyType,
  structured: boolean,
): Promise<unknown> {
  const { x } = c;
  const parts = x.get(PARTS);
  const field = parts?.fields.find((part) => part.name === name);
  const file = field ? undefined : parts?.files.find((part) => part.name === name);
  if (file !== undefined && file.size > x.app.limits.body) throw bodyTooLarge(x.app.limits.body);
  const content = field?.text ?? (await file?.bytes());
  let received: Received = { value: undefined, notation: "json" };
  if (content !== undefined && (content.length > 0 || type.kind !== "data")) {
    const declared = (field ?? file)?.contentType ?? "text/plain";
    const vague = /^\s*(?:text\/plain|application\/octet-stream)/i;
    const contentType = structured ? declared.replace(vague, "application/json") : declared;
    const asText = type.kind === "data" && vague.test(contentType);
    const what = `The part "${name}"`;
    received = await readMessage(
      x,
      asText ? { ...type, kind: "text" } : type,
      contentType,
      content,
      what,
    );
    if (asText) received = { ...received, notation: "text" };
  }
  c.from("part", received.notation, name);
  return received.value;
}
