// Takes named values from the path, the query and the headers. Each function gives the text that was
// sent, or a list if the name was repeated, and tells the check where the value is from.
import { requireDecoded } from "../../http/parameters.js";
import type { Check, Fields, ValueSource } from "./check.js";

export function fromPath(check: Check, name: string): string | undefined {
  check.from("path");
  // An advice's method runs for requests that matched nothing, too.
  const value = check.exchange.match?.variables[name];
  return typeof value === "string" ? value : undefined;
}

export function fromQuery(check: Check, name: string): string | string[] | undefined {
  check.from("query");
  const pairs = check.exchange.parameters();
  let found: string | string[] | undefined;
  for (let at = 0; at < pairs.length; at += 2) {
    if (pairs[at] !== name) continue;
    const value = requireDecoded(pairs[at + 1] as string);
    if (found === undefined) found = value;
    else if (typeof found === "string") found = [found, value];
    else found.push(value);
  }
  return found;
}

/** `name` is in lower case. */
export function fromHeader(check: Check, name: string): string | undefined {
  check.from("header");
  return check.exchange.sentHeader(name);
}

/** Which of a name's values a record takes: the `first`, a list of `all`, or as many as were `sent`. */
export type Repeats = "first" | "all" | "sent";

export function gatherPairs(
  check: Check,
  source: ValueSource,
  pairs: readonly string[],
  repeats: Repeats,
): Fields {
  check.from(source);
  const lists = new Map<string, string[]>();
  for (let at = 0; at < pairs.length; at += 2) {
    const name = pairs[at] as string;
    const list = lists.get(name) ?? [];
    lists.set(name, list);
    list.push(requireDecoded(pairs[at + 1] as string));
  }
  return Object.fromEntries(
    [...lists].map(([name, list]) => [
      name,
      repeats === "all" || (repeats === "sent" && list.length > 1) ? list : list[0],
    ]),
  );
}

export function allFromPath(check: Check, repeats: Repeats): Fields {
  return gatherPairs(
    check,
    "path",
    Object.entries(check.exchange.match?.variables ?? {}).flat(),
    repeats,
  );
}

export function allFromQuery(check: Check, repeats: Repeats): Fields {
  return gatherPairs(check, "query", check.exchange.parameters(), repeats);
}

export function allFromHeader(check: Check, repeats: Repeats): Fields {
  return gatherPairs(check, "header", check.exchange.sentHeaders(), repeats);
}
