// Making a call's path and query. A value that would make the path lead elsewhere is refused: with
// `/pets/new` beside `/pets/{name}`, no pet can be asked for by the name "new".

import { encodeLiteral } from "#runtime/routing/encode-literal.js";
import {
  unsendable,
  valueOf,
  type WireCondition,
  type WireField,
  type WireHole,
  type WirePattern,
  type WireShadow,
  type WireRoute,
  type WireSegment,
  type WireStep,
  type WireValues,
} from "./table.js";
import { encodePairs, isMissing, joinedText, pairsOf, type WirePair } from "./values.js";

export function fieldsIn(route: WireRoute, place: WireField["in"]): WireField[] {
  return (route.fields ?? []).filter((field) => field.in === place);
}

export function pairsIn(route: WireRoute, place: WireField["in"], input: WireValues): WirePair[] {
  return fieldsIn(route, place).flatMap((field) =>
    pairsOf(route, field, valueOf(input, field.key)),
  );
}

/** What routing sees of a call beside its path and query. A URL builder knows none of it. */
export interface WireRest {
  readonly headers: Headers;
  /** A URL-encoded body, or nothing. */
  readonly form: string;
}

function isMet({ value, negated }: WireCondition, sent: unknown): boolean {
  return Boolean(negated) !== (value === undefined ? !isMissing(sent) : sent === value);
}

/** Refuses a value that would send the request to some other handler. */
export function checkCondition(route: WireRoute, condition: WireCondition, sent: unknown): void {
  if (isMet(condition, sent)) return;
  const { name, value, negated } = condition;
  const wanted = value === undefined ? "be sent" : `be ${JSON.stringify(value)}`;
  throw unsendable(route, name, `must ${negated ? "not " : ""}${wanted} for this handler`);
}

/** The path and the query of a call. */
export function targetOf(route: WireRoute, input: WireValues, rest?: WireRest): string {
  const pairs = pairsIn(route, "query", input);
  for (const condition of route.params ?? []) {
    const sent = pairs.find(([name]) => name === condition.name)?.[1];
    if (sent === undefined && !condition.negated)
      pairs.push([condition.name, condition.value ?? ""]);
    else checkCondition(route, condition, sent);
  }
  const query = pairs.length > 0 ? `?${encodePairs(pairs, "&")}` : "";
  // Whether a shadow's params and headers hold of this call.
  const applies = ({ params = [], headers = [] }: WireShadow): boolean => {
    // A form that posts to a URL may bring any parameter.
    if (rest === undefined && route.method !== "GET" && params.some(({ negated }) => negated))
      return false;
    const sent = new URLSearchParams(params.length > 0 ? `${query}&${rest?.form ?? ""}` : "");
    const header = (name: string): string | undefined =>
      rest?.headers.get(name)?.replace(/; boundary=.*/, "");
    return (
      params.every((condition) => isMet(condition, sent.get(condition.name))) &&
      headers.every((condition) => rest !== undefined && isMet(condition, header(condition.name)))
    );
  };
  return pathOf(route, input, applies) + query;
}

export function holesOf(segments: WirePattern["segments"]): WireHole[] {
  return segments
    .flatMap((segment) => (typeof segment === "string" ? [] : segment.parts))
    .filter((part): part is WireHole => typeof part !== "string");
}

/** Fills the first pattern that has a place for every given value, and takes them all. */
function pathOf(
  route: WireRoute,
  input: WireValues,
  applies: (shadow: WireShadow) => boolean,
): string {
  const given = route.patterns
    .flatMap(({ segments }) => holesOf(segments))
    .filter(({ key }) => !isMissing(valueOf(input, key)));
  let failure: TypeError | undefined;
  for (const pattern of route.patterns) {
    const keys = holesOf(pattern.segments).map(({ key }) => key);
    try {
      if (given.every(({ key }) => keys.includes(key)))
        return fillPattern(
          route,
          { ...pattern, shadows: pattern.shadows?.filter(applies) ?? [] },
          input,
        );
    } catch (error) {
      failure ??= error as TypeError;
    }
  }
  const keys = Array.from(new Set(given.map(({ key }) => key))).join('", "');
  throw failure ?? unsendable(route, keys, "are not together in any of its patterns");
}

function matchesShadow(path: string, { steps, slash }: WireShadow): boolean {
  const segments = path.slice(1).split("/").map(decodeURIComponent);
  const hasSlash = segments[segments.length - 1] === "";
  if (hasSlash) segments.pop();
  if (hasSlash !== Boolean(slash) && steps[steps.length - 1] !== "**") return false;

  // For each number of segments, whether the steps so far can take just that many.
  let canTake = [true, ...segments.map(() => false)];
  for (const step of steps) {
    const before = canTake;
    canTake =
      step === "**"
        ? before.map((_, count) => before.slice(0, count + 1).includes(true))
        : [false, ...segments.map((text, at) => before[at] === true && matchesStep(text, step))];
  }
  return canTake[segments.length] === true;
}

function matchesStep(segment: string, step: WireStep): boolean {
  if (typeof step === "string") return step === "*" || step === segment;
  return new RegExp(...step).test(segment);
}

function fillPattern(route: WireRoute, pattern: WirePattern, input: WireValues): string {
  const filled = pattern.segments.map((segment) =>
    typeof segment === "string" ? `/${segment}` : fillSegment(route, segment, input),
  );
  const bare = filled.join("");
  const shadow = pattern.shadows?.find((other) => matchesShadow(bare, other));
  if (shadow !== undefined) {
    const keys = holesOf(pattern.segments).map(({ key }) => key);
    const names = [...(shadow.params ?? []), ...(shadow.headers ?? [])].map(({ name }) => name);
    const why =
      names.length > 0
        ? `would send this call of ${bare || "/"} to ${shadow.handler}`
        : `would make ${bare}, which goes to ${shadow.handler}`;
    throw unsendable(route, (names.length > 0 ? names : keys).join('", "'), why);
  }
  for (const field of fieldsIn(route, "matrix")) {
    const pairs = pairsOf(route, field, valueOf(input, field.key));
    if (pairs.length === 0) continue;
    const at = pattern.segments.findIndex((segment) =>
      holesOf([segment]).some(({ name }) => name !== "" && name === (field.pathVar ?? name)),
    );
    if (!filled[at]) throw unsendable(route, field.key, "has no path variable to go with");
    filled[at] = filled[at].replace(/\/?$/, (slash) => `;${encodePairs(pairs, ";")}${slash}`);
  }
  return filled.join("") || "/";
}

/** The encoded text of a segment, with the slash in front of it. */
function fillSegment(route: WireRoute, segment: WireSegment, input: WireValues): string {
  const holes = holesOf([segment]);
  const refuse = (why: string): TypeError =>
    unsendable(route, holes.map(({ key }) => key).join('", "'), why);
  const values = holes.map(({ key, fallback }) => {
    const value = valueOf(input, key) ?? fallback;
    if (value === undefined) throw unsendable(route, key, "is required");
    const field = fieldsIn(route, "path").find((other) => other.key === key);
    return joinedText(route, field ?? { key, in: "path" }, value);
  });
  const spell = (encode: (text: string) => string, encodeOwn: typeof encode): string =>
    segment.parts
      .map((part) =>
        typeof part === "string" ? encodeOwn(part) : encode(values[holes.indexOf(part)] ?? ""),
      )
      .join("");
  const check = (text: string): string => {
    if (text === "") throw refuse("would make an empty path segment");
    if (text === "." || text === "..") throw refuse(`would make the path segment "${text}"`);
    if (text.includes("\0")) throw refuse("holds a NUL, which no path can");
    if (!route.encodedSlash && /[/\\]/.test(text))
      throw refuse("holds a slash or a backslash, which the router refuses without encodedSlash");
    return text;
  };

  const text = spell(String, String);
  if (segment.deep) {
    const steps = text.replace(/^\//, "").split("/");
    // A final slash stays, although any other empty segment is refused.
    const slash = steps[steps.length - 1] === "" ? steps.splice(-1) : [];
    const encoded = [...steps.map((step) => encodeURIComponent(check(step))), ...slash];
    return text === "" ? "" : `/${encoded.join("/")}`;
  }
  check(text);
  if (segment.split) {
    const [source, flags, groups] = segment.split;
    const found = new RegExp(source, flags).exec(text);
    if (found === null) throw refuse(`would make "${text}", which does not match ${source}`);
    if (holes.some(({ name }, at) => name !== "" && found[groups[at] ?? 0] !== values[at]))
      throw refuse(`would make "${text}", which the server would split differently`);
  }
  if (segment.suffixed && new RegExp(segment.suffixed, segment.split?.[1] ?? "s").test(text))
    throw refuse(`would make "${text}", whose ending the server would take for a suffix`);
  return `/${spell(encodeURIComponent, encodeLiteral)}`;
}
