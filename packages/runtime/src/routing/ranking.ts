// Ranking decides between two mappings that both match a request. It is the list RANKING, and the
// first step of it that sees a difference decides.
//
// For GET /pets/7?full, take these three mappings:
//
//     A   /pets/**
//     B   /pets/{id}
//     C   /pets/{id}   params: "full"
//
// None lists /pets/7 itself, so the step "path" sees no difference. At "pattern", B and C each beat
// A, and are level with each other. At "params", C beats B.
//
// The order is written nowhere else. The router, the table builder, the proofs, `premap explain`
// and the client's analysis all go through this list.

import { rankVersions, type ApiVersion } from "./api-version.js";
import type { Candidate } from "./candidates.js";
import { compareConsumes, compareExpressions, compareProduces } from "./condition-rules.js";
import type { ParsedMediaType } from "./media-type.js";
import { HEAD, methodRank } from "./methods.js";
import { compareRanks } from "./pattern-rank.js";
import { isDirect } from "./variant.js";

/** What ranking needs to know of a request, besides what matched it. */
export interface RankedRequest {
  /** As `methodBit` gives it. */
  readonly method: number;
  /** The entries of the Accept header, in media order. */
  readonly accept: readonly ParsedMediaType[];
  /** The API version that it is routed by, if it has one. */
  readonly version?: ApiVersion | undefined;
}

export type StepName =
  "path" | "pattern" | "params" | "headers" | "consumes" | "produces" | "version" | "method";

export interface RankingStep {
  /** As `premap explain` prints it. */
  readonly name: StepName;
  /** Negative if `a` is better, positive if `b` is, and 0 if this step sees no difference. */
  readonly compare: (a: Candidate, b: Candidate, request: RankedRequest) => number;
}

export const RANKING: readonly RankingStep[] = [
  { name: "path", compare: compareDirectness },
  // On a HEAD request, the method counts before the pattern does.
  {
    name: "method",
    compare: (a, b, request) => (request.method === HEAD ? compareMethods(a, b, request) : 0),
  },
  { name: "pattern", compare: comparePatterns },
  { name: "params", compare: (a, b) => compareExpressions(a.rules.params, b.rules.params) },
  { name: "headers", compare: (a, b) => compareExpressions(a.rules.headers, b.rules.headers) },
  { name: "consumes", compare: (a, b) => compareConsumes(a.consumes, b.consumes) },
  {
    name: "produces",
    compare: (a, b, { accept }) => compareProduces(a.produces, b.produces, accept),
  },
  {
    name: "version",
    compare: (a, b, { version }) => rankVersions(a.rules.version, b.rules.version, version),
  },
  { name: "method", compare: compareMethods },
];

/** Gives -1 if the first is better, 1 if the second is, and 0 if they are level. */
export type Comparison<T = Candidate> = (a: T, b: T) => number;

/** Ranks the candidates for a request, by all steps or only by the given ones. */
export function rankingFor(request: RankedRequest, steps = RANKING): Comparison {
  return (a, b) => {
    for (const step of steps) {
      const order = step.compare(a, b, request);
      if (order !== 0) return Math.sign(order);
    }
    return 0;
  };
}

/** The step at which one of two candidates beats the other. There is none if they are level. */
export function decidingStep(
  a: Candidate,
  b: Candidate,
  request: RankedRequest,
): StepName | undefined {
  return RANKING.find((step) => step.compare(a, b, request) !== 0)?.name;
}

/** The early steps, for a caller that does not know enough of a request to take the named one. */
export function stepsBefore(name: StepName): readonly RankingStep[] {
  const position = RANKING.findIndex((step) => step.name === name);
  return RANKING.slice(0, position);
}

/** A mapping that lists the request's path itself beats every mapping that does not. */
function compareDirectness(a: Candidate, b: Candidate): number {
  return Number(isDirect(b.variants[0]!)) - Number(isDirect(a.variants[0]!));
}

/** The matching variants are compared pair by pair. If all are level, having more of them wins. */
function comparePatterns({ variants: a }: Candidate, { variants: b }: Candidate): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const order = compareRanks(a[index]!.rank, b[index]!.rank);
    if (order !== 0) return order;
  }
  return b.length - a.length;
}

function compareMethods(a: Candidate, b: Candidate, { method }: RankedRequest): number {
  return methodRank(b.rules.methods, method) - methodRank(a.rules.methods, method);
}
