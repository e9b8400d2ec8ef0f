// Checks the candidates' conditions against a request, in the order consumes, produces, params,
// headers. The check that leaves no candidate gives the status: 415, 406, 400 or 404.
//
// Say one mapping consumes JSON, and another on the same path consumes XML and needs `?full`. An
// XML request without `?full` loses the first at consumes and the second at params, so it gets 400.
//
// A header is parsed only if some candidate asks about it.

import { OCTET_STREAM, heldConsumes, heldProduces, holds } from "./condition-rules.js";
import type { Miss, RoutingRequest } from "./dispatcher.js";
import type { Expression, MediaRule, Rules } from "./variant.js";
import { parseAccept, parseMediaType, type ParsedMediaType } from "./media-type.js";
import { miss } from "./misses.js";
import type { Candidate } from "./candidates.js";
import { asRoutingRequest } from "./request-of.js";
import type { Conditions, Narrowed } from "./select.js";
import type { MatchArguments } from "./dispatcher-of.js";

const MOST_REMEMBERED = 64;
const LONGEST_REMEMBERED = 256;
const contentTypes = new Map<string, ParsedMediaType>();
const acceptLists = new Map<string, readonly ParsedMediaType[]>();

/**
 * Clients send the same few headers again and again. Whatever else they send, the memory is
 * bounded.
 */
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

/** A handler whose body is optional has no `consumes` for a request without one. */
function hasConsumes(rules: Rules, request: RoutingRequest): boolean {
  return rules.consumes.length > 0 && (!rules.optionalBody || request.hasBody);
}

export const conditions: Conditions = { narrow, admits };

function admits(
  rules: Rules,
  source: RoutingRequest | MatchArguments,
  maxAcceptEntries: number,
): boolean {
  const request = asRoutingRequest(source);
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
}

function narrow(
  all: readonly Candidate[],
  source: RoutingRequest | MatchArguments,
  maxAcceptEntries: number,
): Narrowed | Miss {
  const request = asRoutingRequest(source);
  const consuming = narrowByConsumes(all, request);
  if ("reason" in consuming) return consuming;
  const producing = narrowByProduces(consuming.candidates, request, maxAcceptEntries);
  if ("reason" in producing) return producing;

  const left = producing.candidates;
  if (request.formPending && left.some(({ rules }) => needsForm(rules, request))) {
    return miss("form", 400, "The parameters of the form have not been read.");
  }
  const withParams = left.filter(({ rules }) => paramsHold(rules, request));
  if (withParams.length === 0) {
    const wanted = anyOf(left.map(({ rules }) => rules.params.map(spell).join(" and ")));
    return miss("params", 400, `The request parameters must satisfy ${wanted}.`);
  }

  const candidates = withParams.filter(({ rules }) => headersHold(rules, request));
  // The conditions are not named, since the value of a header may be a secret.
  if (candidates.length === 0) return miss("headers", 404, "No handler is mapped to this request.");
  return { candidates, accept: producing.accept, fault: consuming.fault ?? producing.fault };
}

/** Keeps the candidates that take the Content-Type, and notes on each the entries that held. */
function narrowByConsumes(all: readonly Candidate[], request: RoutingRequest): Narrowed | Miss {
  if (!all.some(({ rules }) => hasConsumes(rules, request))) return { candidates: all };
  const contentType = contentTypeOf(request);
  const fault = contentType
    ? undefined
    : consumesMiss(all, "The Content-Type header is malformed.");

  const candidates: Candidate[] = [];
  for (const candidate of all) {
    if (hasConsumes(candidate.rules, request)) {
      const held = contentType && heldConsumes(candidate.rules.consumes, contentType);
      if (!held) continue;
      candidate.consumes = held;
    }
    candidates.push(candidate);
  }
  if (candidates.length > 0) return { candidates, fault };
  return fault ?? consumesMiss(all, `The Content-Type must be ${listTypes(all, "consumes")}.`);
}

/** Keeps the candidates that the Accept header allows, and notes on each the entries that held. */
function narrowByProduces(
  all: readonly Candidate[],
  request: RoutingRequest,
  maxAcceptEntries: number,
): Narrowed | Miss {
  if (!all.some(({ rules }) => rules.produces.length > 0)) return { candidates: all };
  const parsed = acceptOf(request, maxAcceptEntries);
  if (parsed === "too-many") return tooManyAcceptEntries(maxAcceptEntries);
  const accept = parsed === "malformed" ? undefined : parsed;
  const fault = accept ? undefined : miss("produces", 406, "The Accept header is malformed.");

  const candidates: Candidate[] = [];
  for (const candidate of all) {
    if (candidate.rules.produces.length > 0) {
      const held = accept && heldProduces(candidate.rules.produces, accept);
      if (!held) continue;
      candidate.produces = held;
    }
    candidates.push(candidate);
  }
  if (candidates.length > 0) return { candidates, accept, fault };
  const types = listTypes(all, "produces");
  return fault ?? miss("produces", 406, `The Accept header must allow ${types}.`);
}

function paramsHold({ params }: Rules, request: RoutingRequest): boolean {
  return params.every((expression) => holds(expression, request.parameter(expression.name)));
}

function headersHold({ headers }: Rules, request: RoutingRequest): boolean {
  return headers.every((expression) => holds(expression, request.firstHeader(expression.name)));
}

/** Whether a mapping's params depend on the form: none fails on the query, but one is not in it. */
function needsForm({ params }: Rules, request: RoutingRequest): boolean {
  let isUndecided = false;
  for (const expression of params) {
    const value = request.parameter(expression.name);
    if (value === undefined) isUndecided = true;
    else if (!holds(expression, value)) return false;
  }
  return isUndecided;
}

function consumesMiss(candidates: readonly Candidate[], detail: string): Miss {
  // A header cannot say "anything but", so negated types are left out.
  const taken = candidates.flatMap(({ rules }) => rules.consumes).filter(({ negated }) => !negated);
  return { ...miss("consumes", 415, detail), consumable: taken.map(spellType) };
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
  const spellRule = (rule: MediaRule): string =>
    (rule.negated ? "anything but " : "") + spellType(rule);
  return anyOf(candidates.flatMap(({ rules }) => rules[key].map(spellRule)));
}

/** A media type as a header has it, with quotes around a parameter's value if it needs them. */
function spellType({ type, subtype, parameters }: ParsedMediaType): string {
  const pairs = Object.entries(parameters).map(
    ([name, value]) =>
      `;${name}=${/^[\w!#$%&'*+.^`|~-]+$/.test(value) ? value : `"${value.replace(/["\\]/g, "\\$&")}"`}`,
  );
  return `${type}/${subtype}${pairs.join("")}`;
}

function anyOf(choices: readonly string[]): string {
  return [...new Set(choices)].sort().join(", or ");
}
