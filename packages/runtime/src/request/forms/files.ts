import { MultipartFile } from "../uploads/multipart-file.js";
import { isUnfilled, PARTS } from "../uploads/parts.js";
import { type Check, type Fields, type Key, TextNode } from "../binding/check.js";
import { splitName } from "./form-tree.js";
import type { Repeats } from "../binding/sources.js";

function filledFiles(check: Check): MultipartFile[] {
  return check.exchange.get(PARTS)?.files.filter((file) => !isUnfilled(file)) ?? [];
}

export function fromFiles(check: Check, name: string): MultipartFile[] | undefined {
  check.from("part");
  const files = filledFiles(check).filter((file) => file.name === name);
  return files.length > 0 ? files : undefined;
}

export function allFromFiles(check: Check, repeats: Repeats): Fields {
  check.from("part");
  const names = filledFiles(check).map((file) => file.name);
  return Object.fromEntries(
    names.map((name) => [
      name,
      repeats === "all" ? fromFiles(check, name) : fromFiles(check, name)?.[0],
    ]),
  );
}

export function asFile(value: unknown, check: Check, key: Key): MultipartFile {
  const sent = value instanceof TextNode ? value.plain() : value;
  const first: unknown = Array.isArray(sent) ? sent[0] : (sent ?? findUnfilled(check, key));
  return first instanceof MultipartFile ? first : check.mismatch(value, key, "a file");
}

/** Only a required file is checked when it is absent. As in Spring, an unfilled input gives an empty one. */
function findUnfilled(check: Check, key: Key): MultipartFile | undefined {
  const stepsOf = (name: string): string => JSON.stringify(splitName(name));
  const wanted = stepsOf(check.pathTo(key));
  return check.exchange
    .get(PARTS)
    ?.files.find((file) => isUnfilled(file) && stepsOf(file.name) === wanted);
}
