// A form is a flat list of names and values, and its type is nested. This arranges the one like the other:
//
//   name=Rex&address.city=Oslo&tags[0]=a      name     "Rex"
//                                             address  city  "Oslo"
//                                             tags     0     "a"
import type { Limits } from "../../api/router-options.js";
import { tooManyParameters } from "../../http/parameters.js";
import type { MultipartFile } from "../uploads/multipart-file.js";
import { isUnfilled } from "../uploads/parts.js";
import { tooDeep } from "../binding/check.js";
import { type FormEntry, FormNode, type FormValue, readJsonText } from "./form-node.js";

/** The steps of `items[0].qty`, `prices['a.b']` or `tags[]`. A malformed name is one step. */
export function splitName(name: string): string[] {
  const step = /(?:^|\.)([^.[\]]+)|\[(?:'([^']*)'|"([^"]*)"|([^[\]]*))\]/y;
  const path: string[] = [];
  while (step.lastIndex < name.length) {
    const found = step.exec(name);
    if (found === null) return [name];
    const key = found[1] ?? found[2] ?? found[3] ?? found[4];
    if (key) path.push(key);
  }
  return path.length > 0 ? path : [name];
}

/** A form's names and values in the order sent. An unfilled file input has sent nothing. */
function sentFields(
  pairs: readonly string[],
  files: readonly MultipartFile[],
): [name: string, value: FormValue][] {
  const fields: [string, FormValue][] = [];
  for (let at = 0; at < pairs.length; at += 2)
    fields.push([pairs[at] as string, pairs[at + 1] as string]);
  for (const file of files) if (!isUnfilled(file)) fields.push([file.name, file]);
  return fields;
}

function entryOf(name: string, value: FormValue | undefined, limits: Limits): FormEntry {
  const path = splitName(name);
  if (path.length > limits.depth) throw tooDeep(limits.depth);
  return { path, value, isItem: name.endsWith("[]") };
}

/** Arranges a form's fields by their names. `allows` may leave some out. */
export function formTree(
  pairs: readonly string[],
  files: readonly MultipartFile[],
  limits: Limits,
  allows: (path: readonly string[]) => boolean = () => true,
): FormNode {
  const entries: FormEntry[] = [];
  const add = (entry: FormEntry): void => {
    const { path, value } = entry;
    if (path.includes("__proto__")) return;
    if (allows(path)) entries.push(entry);
    // `address={"city":"Oslo"}` may not set all of `address`, but perhaps it may set `address.city`.
    else if (value !== undefined) addAllowedJson(path, readJsonText(value, limits));
  };
  const addAllowedJson = (path: readonly string[], json: unknown): void => {
    if (typeof json !== "object" || json === null) return;
    for (const [name, inner] of Object.entries(json as Record<string, unknown>)) {
      const innerPath = [...path, name];
      if (entries.length >= limits.parameters) throw tooManyParameters(limits.parameters);
      if (!allows(innerPath)) addAllowedJson(innerPath, inner);
      else add({ path: innerPath, value: textOfJson(inner) });
    }
  };
  const fields = sentFields(pairs, files);
  for (const [name, value] of fields) {
    add(entryOf(name, value, limits));
    // A hidden `_active` says that the form had a checkbox `active`, so its absence means "no".
    if (typeof value === "string" && /^_[^_]/.test(name))
      add(entryOf(name.slice(1), undefined, limits));
  }
  return new FormNode(entries, { limits, splits: true, size: fields.length });
}

/** A JSON value as a form would send it. A form's way to say `null` is blank text. */
function textOfJson(json: unknown): string {
  if (json === null) return "";
  return typeof json === "string" ? json : JSON.stringify(json);
}

/**
 * The tree of one field, such as `ids` for `ids[0]` and `ids[1]`. Undefined if none of it was sent.
 *
 * @param belongs Picks the field's own names among those that were sent. Each starts with `name`.
 */
export function fieldTree(
  name: string,
  belongs: (sent: string) => boolean,
  pairs: readonly string[],
  files: readonly MultipartFile[],
  limits: Limits,
): FormNode | undefined {
  const fields = sentFields(pairs, files);
  // The name is replaced by a plain one, since it may hold dots or brackets of its own.
  const entries = fields
    .filter(([sent]) => belongs(sent))
    .map(([sent, value]) => entryOf(`field${sent.slice(name.length)}`, value, limits));
  if (entries.length === 0) return undefined;
  return new FormNode(entries, { limits, splits: true, size: fields.length }, 1);
}
