import {
  OCTET_STREAM,
  compareConditions,
  heldConsumes,
  heldProduces,
  holds,
} from "./condition-rules.js";
import type { Miss, RoutingRequest } from "./dispatcher.js";
import type { Expression, MediaRule, Rules } from "./form.js";
import { parseAccept, parseMediaType, type ParsedMediaType } from "./media-type.js";
import { miss } from "./misses.js";
import type { Candidate } from "./ranking.js";
import { requestOf } from "./request-of.js";
import type { Conditions } from "./select.js";

/** Narrows candidates by consumes, produces, params and headers, reading only what they ask about. */
export const conditions: Conditions = (all, source, maxAcceptEntries) => {
  const request = "parameter" in source ? source : requestOf(source);
  let candidates = all;
  let fault: Miss | undefined;

  const hasConsumes = ({ rules }: Candidate): boolean =>
    rules.consumes.length > 0 && (!rules.optionalBody || request.hasBody);
  if (candidates.some(hasConsumes)) {
    const header = request.firstHeader("content-type");
    const contentType = header ? parseMediaType(header) : OCTET_STREAM;
    if (!contentType) fault = miss("consumes", 415, "The Content-Type header is malformed.");
    const left = candidates.filter((candidate) => {
      if (!hasConsumes(candidate)) return true;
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
    const parsed = parseAccept(request.header("accept"), maxAcceptEntries);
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
  const withParams = candidates.filter(({ rules }) =>
    rules.params.every((expression) => holds(expression, request.parameter(expression.name))),
  );
  if (withParams.length === 0) {
    const wanted = anyOf(candidates.map(({ rules }) => rules.params.map(spell).join(" and ")));
    return miss("params", 400, `The request parameters must satisfy ${wanted}.`);
  }

  candidates = withParams.filter(({ rules }) =>
    rules.headers.every((expression) => holds(expression, request.firstHeader(expression.name))),
  );
  // The conditions are not named, since the value of a header may be a secret.
  if (candidates.length === 0) return miss("headers", 404, "No handler is mapped to this request.");
  return { candidates, compare: (a, b) => compareConditions(a, b, accept), fault };
};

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
