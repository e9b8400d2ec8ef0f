// The routing rules written as plainly as possible, sharing no code with the product.
import type { RoutingOptions } from "#generator/model/mapping.js";
import type { Mapping } from "./mappings.js";

export interface PlainRequest {
  method: string;
  target: string;
  headers: Record<string, string>;
}

/** `winners` holds positions: one for a handler, several for a tie. */
export interface Outcome {
  status: number;
  winners: number[];
  variables?: Record<string, string>;
  allow?: string[];
}

// Jest's sandbox makes each look-up of a global slow.
const { Map, Number, Set, URLSearchParams, decodeURIComponent } = globalThis;

const list = (values: string | readonly string[] = []) =>
  typeof values === "string" ? [values] : values.filter((one, at) => values.indexOf(one) === at);

/** Brute force asks about the same few texts a million times. Results must not be changed. */
function remembered<T>(compute: (text: string) => T) {
  const results = new Map<string, T>();
  return (text: string) => results.get(text) ?? results.set(text, compute(text)).get(text)!;
}

const split = remembered((path) => path.split("/").filter((segment) => segment !== ""));
const firstDifference = (...steps: (() => number)[]) =>
  steps.reduce((found, step) => found || step(), 0);

const compiled = new Map<string, RegExp>();

function matchSegment(pattern: string, segment: string) {
  if (!compiled.has(pattern)) {
    const source = pattern.replace(
      /\{(\w+)(?::((?:\{\d+\}|[^{}])+))?\}|./g,
      (text, name, regex) => {
        if (name) return `(?<${name}>${regex ?? ".*"})`;
        return text === "*" ? ".*" : text === "?" ? "." : text.replace(".", "\\.");
      },
    );
    compiled.set(pattern, new RegExp(`^${source}$`, "su"));
  }
  const found = compiled.get(pattern)!.exec(segment);
  return found ? { ...found.groups } : undefined;
}

function matchSegments(pattern: string[], path: string[]): Record<string, string> | undefined {
  if (pattern.length === 0) return path.length === 0 ? {} : undefined;
  if (pattern[0] === "**") {
    return (
      matchSegments(pattern.slice(1), path) ??
      (path.length > 0 ? matchSegments(pattern, path.slice(1)) : undefined)
    );
  }
  const own = path.length > 0 && matchSegment(pattern[0]!, path[0]!);
  const rest = own && matchSegments(pattern.slice(1), path.slice(1));
  return rest ? { ...own, ...rest } : undefined;
}

export function matchPath(pattern: string, path: string) {
  const steps = split(pattern);
  const agrees = steps.at(-1) === "**" || pattern.endsWith("/") === path.endsWith("/");
  const mayBeEmpty = steps.at(-1) === "*" && !steps.includes("**") && path.endsWith("/");
  return (
    (agrees ? matchSegments(steps, split(path)) : undefined) ??
    (mayBeEmpty ? matchSegments(steps, [...split(path), ""]) : undefined)
  );
}

const equalsPath = (variant: string, path: string) => variant === path && !/[*?{]/.test(variant);

const measure = remembered((text) => {
  const doubles = text.match(/\*\*/g)?.length ?? 0;
  const stars = (text.replace(/\.\*$/, "").match(/\*/g)?.length ?? 0) - 2 * doubles;
  const braces = text.match(/\{/g)?.length ?? 0;
  const { length } = text.replace(/\{.+?\}/g, "#");
  return { doubles, stars, braces, length, count: braces + stars + 2 * doubles };
});

function comparePatterns(a: string, b: string, path: string) {
  if (a === "/**" || b === "/**") return Number(a === "/**") - Number(b === "/**");
  if (equalsPath(a, path) || equalsPath(b, path))
    return Number(equalsPath(b, path)) - Number(equalsPath(a, path));
  const [x, y] = [measure(a), measure(b)];
  if (a.endsWith("/**") && b.endsWith("/**")) return y.length - x.length;
  if (a.endsWith("/**") && y.doubles === 0) return 1;
  if (b.endsWith("/**") && x.doubles === 0) return -1;
  return x.count - y.count || y.length - x.length || x.stars - y.stars || x.braces - y.braces;
}

function matchingVariants(mapping: Mapping, path: string, options: Partial<RoutingOptions>) {
  const variants = new Map<string, Record<string, string>>();
  for (const pattern of list(mapping.path)) {
    const anySuffix = options.suffixes === true && !pattern.includes(".") ? [".*"] : [];
    const slash = options.trailingSlash && !pattern.endsWith("/") ? ["/"] : [];
    const suffixes = typeof options.suffixes === "object" ? options.suffixes : anySuffix;
    const variant = [...suffixes, "", ...slash]
      .map((end) => pattern + end)
      .find((one) => matchPath(one, path));
    if (variant && !variants.has(variant)) variants.set(variant, matchPath(variant, path)!);
  }
  return [...variants].sort(([a], [b]) => comparePatterns(a, b, path));
}

const mediaType = remembered((text) => {
  const [essence, ...pairs] = text.trim().replace("!", "").split(";");
  const [type, subtype] = essence!.split("/") as [string, string];
  const { q = "1", ...parameters } = Object.fromEntries(pairs.map((pair) => pair.split("=")));
  const breadth = type === "*" ? 2 : Number(subtype.startsWith("*"));
  return {
    essence,
    type,
    subtype,
    parameters,
    pairs: Object.entries(parameters),
    spelling: [type, subtype, JSON.stringify(parameters)].join(" "),
    q: Number(q),
    breadth,
    negated: text.startsWith("!"),
  };
});
type Media = ReturnType<typeof mediaType>;

const covers = (a: Media, b: Media) =>
  a.type === "*" ||
  a.essence === b.essence ||
  (a.type === b.type && a.breadth === 1 && b.subtype.endsWith(a.subtype.slice(1)));
const includes = (a: Media, b: Media) =>
  covers(a, b) && a.pairs.every(([name, value]) => (b.parameters[name] ?? value) === value);
const mediaOrder = (a: Media, b: Media) =>
  b.q - a.q ||
  a.breadth - b.breadth ||
  (a.essence === b.essence ? b.pairs.length - a.pairs.length : 0);

function sortedMedia(texts: readonly string[]) {
  const entries = texts.map(mediaType);
  for (let pass = 0; pass < entries.length; pass++) {
    for (let at = 1; at < entries.length; at++) {
      if (mediaOrder(entries[at]!, entries[at - 1]!) < 0)
        entries.splice(at - 1, 2, entries[at]!, entries[at - 1]!);
    }
  }
  return entries;
}

function compareProduces(a: Media[], b: Media[], accept: Media[]) {
  const [x, y] = [a, b].map((own) => (own.length > 0 ? own : [mediaType("*/*")])) as [
    Media[],
    Media[],
  ];
  for (const accepted of accept) {
    for (const fits of [
      (one) => one.essence === accepted.essence,
      (one) => covers(accepted, one),
    ]) {
      const [i, j] = [x.findIndex(fits), y.findIndex(fits)];
      if (i !== j) return j - i;
      if (i < 0 || x[i]!.spelling === y[j]!.spelling) continue;
      return mediaOrder(x[i]!, y[j]!) || (x[i]!.spelling < y[j]!.spelling ? -1 : 1);
    }
  }
  return 0;
}

function holds(expression: string, valueOf: (name: string) => string | null | undefined) {
  const [name, value] = expression.replace("!", "").split("=") as [string, string?];
  const actual = valueOf(name) ?? undefined;
  return (
    expression.includes("!") !== (value === undefined ? actual !== undefined : actual === value)
  );
}

function compareExpressions(a: string[], b: string[]) {
  const equalities = (all: string[]) => all.filter((one) => /[^!]=/.test(one)).length;
  return b.length - a.length || equalities(b) - equalities(a);
}

/** A number that sorts as the version does. It is NaN for a malformed one. */
const versionValue = remembered((text) => {
  const parts = text.replace(/^\D+/, "").split(".");
  if (parts.length > 3 || !parts.every((part) => /^\d+$/.test(part))) return NaN;
  return [0, 1, 2].reduce((value, at) => value * 1000 + Number(parts[at] ?? 0), 0);
});
const versionOf = ({ version }: Mapping) =>
  version === undefined ? undefined : versionValue(version.replace("+", ""));

export function slowResolve(
  mappings: readonly Mapping[],
  options: Partial<RoutingOptions>,
  { method, target, headers }: PlainRequest,
): Outcome {
  const [raw, query] = target.split("?") as [string, string?];
  const path = decodeURIComponent(raw.replace(/;[^/]*/g, ""));
  if (/\/\.\.?(\/|$)/.test(path)) return { status: 400, winners: [] };
  if (path.includes("//")) return { status: 404, winners: [] };
  const parameters = new URLSearchParams(query);
  const contentType = mediaType(headers["content-type"] ?? "application/octet-stream");
  const accept = sortedMedia((headers.accept ?? "*/*").split(","));

  const onPath = mappings.flatMap((mapping, position) => {
    const variants = matchingVariants(mapping, path, options);
    if (variants.length === 0) return [];
    const methods = list(mapping.method);
    const skipsBody = mapping.optionalBody && !(Number(headers["content-length"]) > 0);
    const consumes = skipsBody ? [] : sortedMedia(list(mapping.consumes));
    const produces = sortedMedia(list(mapping.produces));
    const consumed = consumes.filter((one) => one.negated !== includes(one, contentType));
    const produced = produces.filter(
      (one) => one.negated !== accept.some((other) => includes(one, other) || includes(other, one)),
    );
    const viaGet = method === "HEAD" && methods.includes("GET");
    const methodRank = methods.includes(method) ? 2 : Number(viaGet);
    const [params, named] = [list(mapping.params), list(mapping.headers)];
    const checks = [
      methodRank > 0 || (methods.length === 0 && method !== "OPTIONS"),
      consumes.length === 0 || consumed.length > 0,
      produces.length === 0 || produced.length > 0 || accept.some(({ type }) => type === "*"),
      params.every((one) => holds(one, (name) => parameters.get(name))),
      named.every((one) => holds(one, (name) => headers[name.toLowerCase()])),
    ];
    const direct = list(mapping.path).some((pattern) => equalsPath(pattern, path));
    const priority = mapping.priority ?? 0;
    return {
      position,
      version: versionOf(mapping),
      variants,
      methods,
      methodRank,
      consumed,
      produced,
      params,
      named,
      checks,
      direct,
      priority,
    };
  });
  if (onPath.length === 0) return { status: 404, winners: [] };

  let matches = onPath;
  for (const [step, status] of [405, 415, 406, 400, 404].entries()) {
    matches = matches.filter(({ checks }) => checks[step]);
    if (matches.length > 0) continue;
    if (status !== 405) return { status, winners: [] };
    let allow = onPath.flatMap(({ methods }) => methods);
    if (method === "OPTIONS") {
      if (allow.length === 0) allow = ["GET", "POST", "PUT", "PATCH", "DELETE"];
      allow.push("OPTIONS", ...(allow.includes("GET") ? ["HEAD"] : []));
    }
    return { status: method === "OPTIONS" ? 200 : 405, winners: [], allow: list(allow).sort() };
  }

  let asked: number | undefined;
  if (options.versioning) {
    const { header, param, default: usual, required, supported } = options.versioning;
    const sent =
      headers[header?.toLowerCase() ?? ""] ?? (param ? parameters.get(param) : null) ?? usual;
    asked = sent === undefined ? undefined : versionValue(sent);
    const known = [...[...supported, usual ?? "x"].map(versionValue), ...mappings.map(versionOf)];
    if (asked === undefined ? required : !known.some((one) => one === asked))
      return { status: 400, winners: [] };
    matches = matches.filter(({ version = 0 }) => version <= (asked ?? Infinity));
    if (matches.length === 0) return { status: 404, winners: [] };
  }
  const versionScore = ({ version }: Match) => version ?? (asked === undefined ? 1e12 : -1);
  if (matches.some(({ direct }) => direct)) matches = matches.filter(({ direct }) => direct);

  type Match = (typeof matches)[number];
  const beats = (a: Match, b: Match) =>
    firstDifference(
      () => (method === "HEAD" ? b.methodRank - a.methodRank : 0),
      ...a.variants.map(
        ([variant], at) =>
          () =>
            b.variants[at] ? comparePatterns(variant, b.variants[at][0], path) : 0,
      ),
      () => b.variants.length - a.variants.length,
      () => compareExpressions(a.params, b.params),
      () => compareExpressions(a.named, b.named),
      () => Number(b.consumed.length > 0) - Number(a.consumed.length > 0),
      () => (a.consumed[0] ? mediaOrder(a.consumed[0], b.consumed[0]!) : 0),
      () => compareProduces(a.produced, b.produced, accept),
      () => versionScore(b) - versionScore(a),
      () => b.methodRank - a.methodRank,
    ) < 0;

  // A leader can get to every match by steps that do not lose.
  const leaders = matches.filter((start) => {
    const reached = new Set([start]);
    for (const one of reached)
      for (const other of matches) if (!beats(other, one)) reached.add(other);
    return reached.size === matches.length;
  });
  const winners = leaders.filter((one) =>
    leaders.every(({ priority }) => priority <= one.priority),
  );
  const positions = winners.map(({ position }) => position);
  const { version, position } = winners[0]!;
  const isOutdated = (version ?? asked) !== (asked ?? version);
  if (winners.length === 1 && isOutdated && !mappings[position]!.version!.endsWith("+"))
    return { status: 400, winners: [] };
  return winners.length > 1
    ? { status: 500, winners: positions }
    : { status: 200, winners: positions, variables: winners[0]!.variants[0]![1] };
}
