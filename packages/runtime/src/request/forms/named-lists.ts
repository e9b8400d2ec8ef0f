// Clients spell a list in several ways, and a parameter that is a list takes them all:
//
//   ids=1&ids=2      ids=1,2      ids[]=1&ids[]=2      ids[0]=1&ids[1]=2      ids=[1,2]
//
// The first two are plain text. The others are read as a form object's field would be.
import { PARTS } from "../uploads/parts.js";
import type { Check, Checker } from "../binding/check.js";
import { FormNode } from "./form-node.js";
import { fieldTree } from "./form-tree.js";
import { fromQuery } from "../binding/sources.js";
import { fromFiles } from "./files.js";

/** Whether a name is that of a list's item, as `ids[]` and `ids[0]` are for `ids`. */
function isItemOf(name: string, sent: string): boolean {
  return sent.startsWith(name) && /^\[\d*\]$/.test(sent.slice(name.length));
}

/** `fromQuery` for a parameter that may be a list. */
export function fromQueryList(check: Check, name: string): unknown {
  const plain = fromQuery(check, name);
  const { exchange } = check;
  const pairs = exchange.parameters();
  const hasBrackets =
    (typeof plain === "string" && plain.startsWith("[")) ||
    pairs.some((sent, at) => at % 2 === 0 && isItemOf(name, sent));
  if (!hasBrackets) return plain;
  const belongs = (sent: string): boolean => sent === name || isItemOf(name, sent);
  return fieldTree(name, belongs, pairs, [], exchange.app.limits);
}

/** `fromFiles` for a list. An unfilled file input makes a required one empty, and not missing. */
export function fromFileList(check: Check, name: string, required = false): unknown {
  const plain = fromFiles(check, name);
  const { exchange } = check;
  const belongs = (sent: string): boolean => sent === name || isItemOf(name, sent);
  const files = exchange.get(PARTS)?.files.filter((file) => belongs(file.name)) ?? [];
  const found = files.every((file) => file.name === name)
    ? plain
    : fieldTree(name, belongs, [], files, exchange.app.limits);
  return found ?? (required && files.length > 0 ? [] : undefined);
}

/** What was sent, for `split: false`: a lone value is then one item, whatever commas it holds. */
export function unsplit<Sent>(sent: Sent): Sent | string[] {
  if (sent instanceof FormNode) sent.form.splits = false;
  return typeof sent === "string" && sent.trim() !== "" ? [sent] : sent;
}

/** The same for the checker of a form object, and so for all the lists in it. */
export function withoutSplitting<T>(checker: Checker<T>): Checker<T> {
  return (value, check, key) => checker(unsplit(value), check, key);
}
