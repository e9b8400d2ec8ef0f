import {
  OCTET_STREAM,
  compareConditions,
  heldConsumes,
  heldProduces,
  holds,
} from "./condition-rules.js";
import type { Miss, RoutingRequest } from "./dispatcher.js";
import type { Expression, MediaRule, Rules } from "./variant.js";
import { parseAccept, parseMediaType, type ParsedMediaType } from "./media-type.js";
import { miss } from "./misses.js";
import type { Candidate } from "./ranking.js";
import { requestOf } from "./request-of.js";
import type { Conditions } from "./select.js";

const MOST_REMEMBERED = 64;
const LONGEST_REMEMBERED = 256;
const contentTypes = new Map<string, ParsedMediaType>();
const acceptLists = new Map<string, readonly ParsedMediaType[]>();

/** Clients send the same few headers again and again. Whatever else they send, the memory is bounded. */
function remember<T>(memory: Map<string, T>, header: string, parsed: T): void {
  if (header.length > LONGEST_REMEMBERED) return;
  if (memory.size >= MOST_REMEMBERED) memory.clear();
  memory.set(header, parsed);
}

function contentTypeOf(request: RoutingRequest): ParsedMediaType | undefined {
  const header = request.firstHeader("content-type");
  if (!header) return OCTET_STREAM;
  const known = contentTypes.get(header);
  if (known) return known;
  const parsed = parseMediaType(header);
  if (parsed) remember(contentTypes, header, parsed);
  return parsed;
}

function acceptOf(request: RoutingRequest, maxEntries: number): ReturnType<typeof parseAccept> {
  const header = request.header("accept") ?? "*/*";
  const known = acceptLists.get(header);
  if (known && known.length <= maxEntries) return known;
  const parsed = parseAccept(header, maxEntries);
  if (typeof parsed !== "string") remember(acceptLists, header, parsed);
  return parsed;
}

function hasConsumes(rules: Rules, request: RoutingRequest): boolean {
  return rules.consumes.length > 0 && (!rules.optionalBody || request.hasBody);
}

const admits: Conditions["admits"] = (rules, source, maxAcceptEntries) => {
  const request = "parameter" in source ? source : requestOf(source);
  if (hasConsumes(rules, request)) {
    const contentType = contentTypeOf(request);
    if (!contentType || !heldConsumes(rules.consumes, contentType)) return false;
  }
  if (rules.produces.length > 0) {
    const accept = acceptOf(request, maxAcceptEntries);
    if (typeof accept === "string" || !heldProduces(rules.produces, accept)) return false;
  }
  if (request.formPending && needsForm(rules, request)) return false;
  return paramsHold(rules, request) && headersHold(rules, request);
};

/** Narrows candidates by consumes, produces, params and headers, reading only what they ask about. */
const narrow: Conditions["narrow"] = (all, source, maxAcceptEntries) => {
  const request = "parameter" in source ? source : requestOf(source);
  let candidates = all;
  let fault: Miss | undefined;

  if (candidates.some(({ rules }) => hasConsumes(rules, request))) {
    const contentType = contentTypeOf(request);
    if (!contentType) fault = miss("consumes", 415, "The Content-Type header is malformed.");
    const left = candidates.filter((candidate) => {
      if (!hasConsumes(candidate.rules, request)) return true;
      const held = contentType && heldConsumes(candidate.rules.consumes, contentType);
      if (held) candidate.consumes = held;
      return held;
    });
    if (left.length === 0) {
      const types = listTypes(candidates, "consumes");
      return fault ?? miss("consumes", 415, `The Content-Type must be ${types}.`);
    }
    candidates = left;
  }

  let accept: readonly ParsedMediaType[] = [];
  if (candidates.some(({ rules }) => rules.produces.length > 0)) {
    const parsed = acceptOf(request, maxAcceptEntries);
    if (parsed === "too-many") return tooManyAcceptEntries(maxAcceptEntries);
    let malformed: Miss | undefined;
    if (parsed !== "malformed") accept = parsed;
    else malformed = miss("produces", 406, "The Accept header is malformed.");
    const left = candidates.filter((candidate) => {
      const { produces } = candidate.rules;
      if (produces.length === 0) return true;
      const held = !malformed && heldProduces(produces, accept);
      if (held) candidate.produces = held;
      return held;
    });
    if (left.length === 0) {
      const types = listTypes(candidates, "produces");
      return malformed ?? miss("produces", 406, `The Accept header must allow ${types}.`);
    }
    candidates = left;
    fault ??= malformed;
  }

  if (request.formPending && candidates.some(({ rules }) => needsForm(rules, request))) {
    return miss("form", 400, "The parameters of the form have not been read.");
  }
  const withParams = candidates.filter(({ rules }) => paramsHold(rules, request));
  if (withParams.length === 0) {
    const wanted = anyOf(candidates.map(({ rules }) => rules.params.map(spell).join(" and ")));
    return miss("params", 400, `The request parameters must satisfy ${wanted}.`);
  }

  candidates = withParams.filter(({ rules }) => headersHold(rules, request));
  // The conditions are not named, since the value of a header may be a secret.
  if (candidates.length === 0) return miss("headers", 404, "No handler is mapped to this request.");
  return { candidates, compare: (a, b) => compareConditions(a, b, accept), fault };
};

export const conditions: Conditions = { narrow, admits };

function paramsHold({ params }: Rules, request: RoutingRequest): boolean {
  return params.every((expression) => holds(expression, request.parameter(expression.name)));
}

function headersHold({ headers }: Rules, request: RoutingRequest): boolean {
  return headers.every((expression) => holds(expression, request.firstHeader(expression.name)));
}

/** Whether the query leaves it open if a mapping's params hold. */
function needsForm({ params }: Rules, request: RoutingRequest): boolean {
  let open = false;
  for (const expression of params) {
    const value = request.parameter(expression.name);
    if (value === undefined) open = true;
    else if (!holds(expression, value)) return false;
  }
  return open;
}

function tooManyAcceptEntries(limit: number): Miss {
  const detail = `The Accept header has more than ${limit} entries, which is the limit acceptEntries.`;
  return { ...miss("produces", 400, detail), limit: "acceptEntries" };
}

function spell({ name, value, negated }: Expression): string {
  const not = negated ? "!" : "";
  return value === undefined ? not + name : `${name}${not}=${value}`;
}

function listTypes(candidates: readonly Candidate[], key: "consumes" | "produces"): string {
  const spellType = ({ type, subtype, parameters, negated }: MediaRule): string =>
    [
      `${negated ? "anything but " : ""}${type}/${subtype}`,
      ...Object.entries(parameters).map((pair) => pair.join("=")),
    ].join(";");
  return anyOf(candidates.flatMap(({ rules }) => rules[key].map(spellType)));
}

function anyOf(choices: readonly string[]): string {
  return [...new Set(choices)].sort().join(", or ");
}
