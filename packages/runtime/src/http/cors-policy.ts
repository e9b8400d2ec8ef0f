// Reads the `cors` option, and combines it with a handler's `@CrossOrigin` as Spring does. Lists add
// up, the handler's single values win, and what one side leaves out is the other's:
//
//   the option      origins: ["https://a.example"], maxAge: 60
//   the decorator   origins: ["https://b.example"], allowCredentials: true
//   together        origins: ["https://a.example", "https://b.example"], maxAge: 60, allowCredentials: true
//
// So a bare `@CrossOrigin()` allows any origin by itself, but only the option's origins beside it.
import type { CorsOptions, CorsPolicy } from "../api/cors.js";

/** What the entries of each list must look like, and how to say so. The generator checks the same. */
export const CORS_ENTRIES = {
  origin: [
    /^(\*|null|[a-z][a-z\d+.-]*:\/\/[^\s/?#,]+\/?)$/i,
    'an origin such as "https://app.example", with no path',
  ],
  method: [/^([A-Z]+|\*)$/, "an HTTP method"],
  header: [/^[\w!#$%&'*+.^`|~-]+$/, "a header's name"],
} as const;

/** No real origin is this long, and a longer one would make a pattern with several stars slow. */
const MAX_ORIGIN_LENGTH = 300;

type List = readonly string[] | undefined;

/** An origin as browsers send it. */
export function normalizeOrigin(origin: string): string {
  return origin.toLowerCase().replace(/\/$/, "");
}

/** Checks the `cors` option. A function of origins is not part of the result, and names none. */
export function policyOf(options: CorsOptions): CorsPolicy {
  if (typeof options !== "object" || options === null || Array.isArray(options))
    throw new TypeError('cors must be an object, such as { origins: ["https://app.example"] }.');
  const listed = typeof options.origins === "function" ? [] : options.origins;
  const policy = {
    origins: join(
      readEntries("cors.origins", listed, "origin"),
      readEntries("cors.originPatterns", options.originPatterns, "origin"),
    )?.map(normalizeOrigin),
    methods: readEntries("cors.methods", options.methods, "method"),
    allowedHeaders: readEntries("cors.allowedHeaders", options.allowedHeaders, "header")?.map(
      (name) => name.toLowerCase(),
    ),
    exposedHeaders: readEntries("cors.exposedHeaders", options.exposedHeaders, "header"),
    allowCredentials: options.allowCredentials,
    maxAge: options.maxAge,
  };
  // A misspelt `origins` would otherwise let every origin in.
  const known = [...Object.keys(policy), "originPatterns"];
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new TypeError(`cors has no option "${unknown}". It takes ${known.join(", ")}.`);
  if (typeof (policy.allowCredentials ?? false) !== "boolean")
    throw new TypeError("cors.allowCredentials must be true or false.");
  if (policy.maxAge !== undefined && !Number.isInteger(policy.maxAge))
    throw new TypeError("cors.maxAge must be a whole number of seconds.");
  if (policy.allowCredentials && allowsAny(policy.origins)) {
    throw new TypeError(
      "cors has allowCredentials and allows any origin, so any site could act as your logged-in users. List the origins.",
    );
  }
  return policy;
}

/**
 * Checks the list in an option. Spaces and empty entries are dropped, because lists often come from
 * splitting a variable.
 */
export function readEntries(
  name: string,
  given: string | List,
  kind: keyof typeof CORS_ENTRIES,
): List {
  if (given === undefined) return undefined;
  const [pattern, expected] = CORS_ENTRIES[kind];
  const entries = [given]
    .flat()
    .map((entry) => String(entry).trim())
    .filter((entry) => entry !== "");
  const wrong = entries.find((entry) => !pattern.test(entry));
  if (wrong !== undefined)
    throw new TypeError(`${JSON.stringify(wrong)} in ${name} is not ${expected}.`);
  return entries;
}

export function combinePolicies(global: CorsPolicy, own: CorsPolicy): CorsPolicy {
  return {
    origins: join(global.origins, own.origins),
    methods: join(global.methods, own.methods),
    allowedHeaders: join(global.allowedHeaders, own.allowedHeaders),
    exposedHeaders: join(global.exposedHeaders, own.exposedHeaders),
    allowCredentials: own.allowCredentials ?? global.allowCredentials,
    maxAge: own.maxAge ?? global.maxAge,
  };
}

function join(first: List, second: List): List {
  return first && second ? [...new Set([...first, ...second])] : (first ?? second);
}

/** Whether a list was left out, or holds a lone star. */
export function allowsAny(list: List): boolean {
  return list === undefined || list.includes("*");
}

/** The regular expression of each origin that has a star in it. Only policies add to this. */
const compiled = new Map<string, RegExp>();

/** Whether a policy names an origin, exactly or by a pattern. A lone star names none. */
export function namesOrigin({ origins = [] }: CorsPolicy, origin: string): boolean {
  return origins.some((pattern) => {
    if (!pattern.includes("*")) return pattern === origin;
    return pattern !== "*" && origin.length < MAX_ORIGIN_LENGTH && compile(pattern).test(origin);
  });
}

function compile(pattern: string): RegExp {
  let regex = compiled.get(pattern);
  if (regex === undefined) {
    // A star stands for part of a host name or a port, and never reaches past either.
    const source = pattern.replace(/[^\w*]/g, "\\$&").replace(/\*+/g, "[a-z\\d.-]+");
    regex = new RegExp(`^${source}$`);
    compiled.set(pattern, regex);
  }
  return regex;
}
