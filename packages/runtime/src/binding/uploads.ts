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
