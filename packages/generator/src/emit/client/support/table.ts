// The format of the route table, in which each entry says how to call one handler.

/** A variable or a wildcard: the key of its value, and what stands in if there is none. */
export interface WireHole {
  readonly key: string;
  readonly name: string;
  readonly fallback?: string;
}

/** One segment of a pattern, or for `deep`, any number of them. */
export interface WireSegment {
  readonly parts: readonly (string | WireHole)[];
  readonly deep?: true;
  /** How the router splits the segment: a regex's source and flags, and the group of each hole. */
  readonly split?: readonly [source: string, flags: string, groups: readonly number[]];
  /** The source of a regex for text that the router would cut a suffix from. */
  readonly suffixed?: string;
}

/** A segment's text, `*` for any one segment, `**` for any number of them, or a regex. */
export type WireStep = string | readonly [source: string, flags: string];

/** Another handler's pattern, which wins the paths that both match. */
export interface WireShadow {
  readonly handler: string;
  readonly steps: readonly WireStep[];
  /** Whether it ends in a slash. */
  readonly slash?: true;
  /** What else has to hold of a request for it to win. */
  readonly params?: readonly WireCondition[];
  readonly headers?: readonly WireCondition[];
}

export interface WirePattern {
  /** Plain segments are already encoded. */
  readonly segments: readonly (string | WireSegment)[];
  readonly shadows?: readonly WireShadow[];
}

/** The formats of the dates in a value: a pattern, or for each property the entry to go on with. */
export type WireDates = readonly (string | readonly (readonly [name: string, entry: number])[])[];

/** Where one property of a call's input goes. */
export interface WireField {
  readonly key: string;
  readonly in: "path" | "matrix" | "query" | "header" | "cookie" | "field" | "part" | "body";
  /** Left out if the value's own properties are the names. */
  readonly name?: string;
  /** A `set` may be sent an item twice; a `form` is an object that is sent field by field. */
  readonly as?: "set" | "form" | "json" | "xml" | "raw";
  /** When the server does not split a list's one value at its commas: `always`, or if it is a valid `item`. */
  readonly unsplit?: "always" | "item";
  readonly xmlRoot?: { readonly name: string; readonly namespace?: string };
  readonly pathVar?: string;
  readonly dates?: WireDates;
  /**
   * Set if the value may hold a tuple with optional items. An `undefined` that ends a list is then
   * left off, or is refused if it could also be an item in its own right.
   */
  readonly gaps?: "trim" | "refuse";
}

/** An entry of a mapping's `params` or `headers`. */
export interface WireCondition {
  readonly name: string;
  readonly value?: string;
  readonly negated?: true;
}

export type WireReading =
  "json" | "text" | "bytes" | "stream" | "form" | "lines" | "events" | "response";

/** All that is needed to call one handler. */
export interface WireRoute {
  readonly controller: string;
  readonly handler: string;
  readonly method: string;
  readonly patterns: readonly WirePattern[];
  readonly encodedSlash?: true;
  readonly fields?: readonly WireField[];
  readonly params?: readonly WireCondition[];
  readonly headers?: readonly WireCondition[];
  readonly contentType?: string;
  readonly accept?: string;
  /** The ways in which an answer may have to be read. */
  readonly read?: readonly WireReading[];
  /** Whether an answer without a body stands for `null`. */
  readonly nullable?: true;
  /** What the data of a server-sent event is, if it is not always JSON. */
  readonly eventData?: "text" | "mixed";
}

export type WireValues = Readonly<Record<string, unknown>>;

/** What every object inherits, such as `constructor`, was not given. */
export function valueOf(input: WireValues, key: string): unknown {
  return key in {} && !Object.keys(input).includes(key) ? undefined : input[key];
}

export function unsendable(route: WireRoute, key: string, why: string): TypeError {
  return new TypeError(`${route.controller}.${route.handler}: "${key}" ${why}.`);
}

/** An object of controllers, each with a function for each of its handlers. */
export function byController(
  routes: readonly WireRoute[],
  make: (route: WireRoute) => unknown,
): unknown {
  const controllers = new Map<string, [string, unknown][]>();
  for (const route of routes) {
    const handlers = controllers.get(route.controller) ?? [];
    handlers.push([route.handler, make(route)]);
    controllers.set(route.controller, handlers);
  }
  return Object.fromEntries(
    Array.from(controllers, ([name, handlers]) => [name, Object.fromEntries(handlers)]),
  );
}
