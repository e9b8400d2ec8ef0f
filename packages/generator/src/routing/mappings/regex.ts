import { escapeRegex } from "../../model/escape-regex.js";
import type { Part } from "./pattern.js";

/** Some parts of a segment as one regular expression. */
export interface PartsRegex {
  readonly source: string;
  readonly groupCount: number;
  /** The number of the group that each variable and `*` became, in order. */
  readonly groups: readonly number[];
}

/** An escape, or a whole character class. */
const ESCAPE_OR_CLASS = /\\(\d+|.)|\[(?:\\.|[^\]\\])*\]/gs;

/** An escape with all that may belong to it, a whole character class, or one character. */
const TOKEN = /\\(?:[xu][\da-fA-F]*|c[a-zA-Z]?|\d+|.)|\[(?:\\.|[^\]\\])*\]|./gs;

/** Splits a regex so that a token of one character is neither escaped nor in a class. */
export function tokensOf(regex: string): string[] {
  return regex.match(TOKEN) ?? [];
}

function syntaxFaultOf(source: string, flags: string): string | undefined {
  try {
    new RegExp(source, flags);
    return undefined;
  } catch (error) {
    const { message } = error as SyntaxError;
    return message.slice(message.lastIndexOf(": ") + 2).toLowerCase();
  }
}

function regexesIn(parts: readonly Part[]): string[] {
  return parts.flatMap((part) => (part.kind === "variable" ? (part.regex ?? []) : []));
}

/** `.` takes newlines. Unicode mode is used unless it would refuse a regex, as it does `[\w-.]`. */
export function flagsOf(parts: readonly Part[]): string {
  return regexesIn(parts).every((regex) => syntaxFaultOf(regex, "su") === undefined) ? "su" : "s";
}

/** Why the last regex of a segment's parts cannot be used, if it cannot. */
export function regexFault(parts: readonly Part[]): string | undefined {
  const regexes = regexesIn(parts);
  const regex = regexes.at(-1)!;
  if (regex === "") return "it is empty";
  const flags = flagsOf(parts);
  const error = syntaxFaultOf(regex, flags) ?? syntaxFaultOf(regexOf(parts, flags).source, flags);
  if (error !== undefined || flags === "su") return error;
  // Outside Unicode mode, these would quietly stand for a plain letter.
  for (const [escape] of regexes.join("").matchAll(/\\(?:u\{|.)/gs)) {
    if (/^\\[AZzQEGhHRX]$/.test(escape)) return `JavaScript has no ${escape}`;
    if (/^\\(?:[pP]|u\{)$/.test(escape)) {
      const reason = regexes.map((one) => syntaxFaultOf(one, "su")).find(Boolean);
      return `${reason} in Unicode mode, which ${escape} needs`;
    }
  }
  return undefined;
}

/** Whether a part has a regex whose match can depend on the text after it. */
export function looksAhead(part: Part): boolean {
  if (part.kind !== "variable" || part.regex === undefined) return false;
  const bare = part.regex.replace(ESCAPE_OR_CLASS, (text) => (/^\\[bB]$/.test(text) ? "$" : "x"));
  return /\$|\(\?[=!]/.test(bare);
}

/** Joins parts into one regex: `{name}-{v:\d+}` gives `(.*)-(\d+)`. */
export function regexOf(parts: readonly Part[], flags: string): PartsRegex {
  const groups: number[] = [];
  let groupCount = 0;
  let source = "";
  for (const part of parts) {
    if (part.kind === "text") {
      source += escapeRegex(part.text);
    } else if (part.kind === "one") {
      source += ".";
    } else {
      const regex = (part.kind === "variable" ? part.regex : undefined) ?? ".*";
      // The empty alternative matches at once, and the result has a slot for each group.
      const ownGroups = new RegExp(`|${regex}`, flags).exec("")!.length - 1;
      const group = ++groupCount;
      // A back-reference counts the groups of its own regex.
      const renumbered = regex.replace(ESCAPE_OR_CLASS, (text, escaped: string | undefined) => {
        const number = Number(escaped);
        return number >= 1 && number <= ownGroups ? `\\${number + group}` : text;
      });
      source += `(${renumbered})`;
      groups.push(group);
      groupCount += ownGroups;
    }
  }
  return { source, groupCount, groups };
}
