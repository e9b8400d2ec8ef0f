// What the messages about routes and their proofs share: how a route and a request are shown.

import type { Location } from "../../model/location.js";
import type { Diagnostic, ExampleRequest, Label } from "../diagnostic.js";

/** What a message needs to know of a route. */
export interface RouteSummary {
  /** Such as `PetController.find`. */
  readonly handler: string;
  /** The handler's mapping decorator. */
  readonly at: Location;
  /** The merged mapping, on one line. */
  readonly mapping: string;
  readonly patterns: readonly string[];
  /** The headers that its conditions ask about, in lower case. */
  readonly headerNames: readonly string[];
  readonly priority: number;
}

const MOST_LABELS = 12;

export function idsOf(routes: readonly RouteSummary[]): string[] {
  return routes.map(({ handler }) => handler);
}

/** A route's decorator, with its merged mapping. */
export function labelOf({ at, handler, mapping }: RouteSummary): Label {
  return { at, text: `${handler}: ${mapping}` };
}

/** A label on each route, up to a number that can still be read. */
export function labelsFor(
  routes: readonly RouteSummary[],
): Pick<Diagnostic, "labels" | "handlers"> {
  return { labels: routes.slice(0, MOST_LABELS).map(labelOf), handlers: idsOf(routes) };
}

/** Names the routes that `labelsFor` had no room for, if there are any. */
export function unlabelledNote(routes: readonly RouteSummary[]): string[] {
  const rest = idsOf(routes.slice(MOST_LABELS));
  return rest.length > 0 ? [`Not shown above: ${rest.join(", ")}.`] : [];
}

function shellWord(text: string): string {
  return /^[\w/:.,%@=+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** A command that sends the request. Headers that curl would add, and that could matter, are turned off. */
export function curlLine(
  { method, target, headers, body }: ExampleRequest,
  routes: readonly RouteSummary[],
): string {
  const words = ["curl"];
  if (method === "HEAD") words.push("--head");
  else if (method !== "GET" || body !== undefined) words.push("-X", method);
  for (const [name, value] of Object.entries(headers)) {
    if (name === "content-length" && body !== undefined) continue;
    words.push("-H", value === "" ? `${name};` : `${name}: ${value}`);
  }
  const asked = routes.flatMap((route) => route.headerNames);
  const unwanted = ["accept", "user-agent", "host"].filter((name) => asked.includes(name));
  if (body !== undefined) unwanted.push("content-type");
  for (const name of unwanted) if (!Object.hasOwn(headers, name)) words.push("-H", `${name}:`);
  if (body !== undefined) words.push("-d", body);
  return [...words, `http://localhost:8080${target}`].map(shellWord).join(" ");
}
