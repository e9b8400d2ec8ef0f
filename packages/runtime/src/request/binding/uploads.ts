import { MultipartFile } from "../uploads/multipart-file.js";
import { PARTS } from "../uploads/parts.js";
import { type Check, type Fields, type Key, TextNode } from "./check.js";
import type { Repeats } from "./sources.js";

export function fromFiles(check: Check, name: string): MultipartFile[] | undefined {
  check.from("part");
  const files = check.exchange.get(PARTS)?.files.filter((file) => file.name === name);
  return files?.length ? files : undefined;
}

export function allFromFiles(check: Check, repeats: Repeats): Fields {
  check.from("part");
  const names = check.exchange.get(PARTS)?.files.map((file) => file.name) ?? [];
  return Object.fromEntries(
    names.map((name) => [
      name,
      repeats === "all" ? fromFiles(check, name) : fromFiles(check, name)?.[0],
    ]),
  );
}

export function asFile(value: unknown, check: Check, key: Key): MultipartFile {
  const sent = value instanceof TextNode ? value.plain() : value;
  const first: unknown = Array.isArray(sent) ? sent[0] : sent;
  return first instanceof MultipartFile ? first : check.mismatch(value, key, "a file");
}
