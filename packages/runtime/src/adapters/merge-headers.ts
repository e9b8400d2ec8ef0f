import type { OutgoingHttpHeader } from "node:http";
import { allValues, entriesOf, type Pairs } from "../http/parameters.js";
import { accumulates } from "../http/response-headers.js";

/**
 * An answer's headers by name, for a response on which the host or its middleware has set some
 * already. They replace the host's, but for cookies and Vary, which add up.
 */
export function mergeHeaders(
  headers: Pairs,
  hostHeader: (name: string) => OutgoingHttpHeader | undefined,
): { name: string; value: string | string[] }[] {
  return [...new Set(entriesOf(headers).map(([name]) => name))].map((name) => {
    const values = allValues(headers, name);
    if (accumulates(name)) values.unshift(...[hostHeader(name) ?? []].flat().map(String));
    if (name !== "vary")
      return { name, value: values.length === 1 ? (values[0] as string) : values };
    const distinct = new Set(values.join().split(/\s*,\s*/));
    return { name, value: [...distinct].join(", ") };
  });
}
