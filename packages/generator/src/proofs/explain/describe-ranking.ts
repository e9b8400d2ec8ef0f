// Puts into words what ranking did with a request, for `premap explain` and the notes of a tie.
// Ranking itself says which step or rule decided. This file only has a sentence for each.

import { holds } from "#runtime/routing/condition-rules.js";
import { compareRanks, decidingRule } from "#runtime/routing/pattern-rank.js";
import type { MediaRule } from "#runtime/routing/variant.js";
import { hasWildcardInRegex } from "../../diagnostics/messages/unreachable.js";
import { counted, listOf } from "../../diagnostics/wording.js";
import { describeCondition, type MediaCondition } from "../../routing/mappings/route.js";
import type { RouteVariant } from "../../routing/variants/list-variants.js";
import type { TracedRoute, Trace } from "./trace-request.js";

const idOf = ({ route }: TracedRoute): string => route.handler.id;
const spell = (entries: readonly MediaRule[]): string =>
  entries.map((entry) => describeCondition(entry as MediaCondition)).join(", ");

/** Why the variant `a` is better than `b`. */
function describeVariants(a: RouteVariant, b: RouteVariant): string {
  switch (decidingRule(a.rank, b.rank)!) {
    case "catch-all":
      return `${b.text} loses to every other pattern`;
    case "literal":
      return `${a.text} equals the path, and ${b.text} does not`;
    case "final-stars":
      return `${b.text} ends in /**, and ${a.text} has no **`;
    case "wildcards": {
      const counts = `${a.rank.wildcards} against ${b.rank.wildcards}`;
      const hint = hasWildcardInRegex(b.text) ? "; a { or * inside a regex counts too" : "";
      return `${a.text} has a lower wildcard count than ${b.text} (${counts}${hint})`;
    }
    case "length": {
      const lengths = `${a.rank.length} against ${b.rank.length}`;
      return `${a.text} is longer than ${b.text} (${lengths}, a variable counting 1)`;
    }
    case "stars":
      return `${a.text} has fewer * than ${b.text}`;
    case "braces":
      return `${a.text} has fewer variables than ${b.text}`;
  }
}

/** Why `a` beats `b`, which it must. */
export function describeWin(a: TracedRoute, b: TracedRoute, trace: Trace): string {
  const { request } = trace;
  const step = trace.decidingStep(a, b)!;
  const name = idOf(a);
  switch (step) {
    case "path":
      return `${name} lists this very path`;
    case "pattern": {
      const at = b.variants.findIndex(
        (variant, index) => compareRanks(a.variants[index]!.rank, variant.rank) !== 0,
      );
      return at < 0
        ? `${name} has more matching patterns (${a.variants.length} against ${b.variants.length})`
        : describeVariants(a.variants[at]!, b.variants[at]!);
    }
    case "params":
    case "headers": {
      const [more, fewer] = [a.rules[step].length, b.rules[step].length];
      return more > fewer
        ? `${name} has more ${step} conditions (${more} against ${fewer})`
        : `${name} has more ${step} conditions of the form name=value`;
    }
    case "consumes":
      return b.consumes.length === 0
        ? `${name} consumes ${spell(a.consumes.slice(0, 1))}, which beats naming no type`
        : `${spell(a.consumes.slice(0, 1))} is more specific than ${spell(b.consumes.slice(0, 1))}`;
    case "produces": {
      const accept = request.header("accept") ?? "*/*";
      const [better, worse] = [a, b].map(({ produces }) => spell(produces) || "*/*");
      return `${better} ranks above ${worse} for Accept: ${accept}`;
    }
    case "version": {
      const [better, worse] = [a.route.version?.text, b.route.version?.text];
      if (better === undefined) return `${name} has no version, like the request`;
      return `${name} has the version ${better}, which beats ${worse ?? "having none"}`;
    }
    case "method":
      return a.route.methods.includes(request.method)
        ? `${name} names ${request.method}`
        : `${name} names GET, which serves HEAD`;
  }
}

/** Which of a mapping's conditions a request does not meet. */
export function describeFailure(
  { route, failed }: TracedRoute,
  { request, version }: Trace,
): string {
  if (failed === "version") {
    return version === undefined
      ? "the router takes no request with this version"
      : `it has the version ${route.version!.text}, and the request is for ${version.join(".")}`;
  }
  if (failed === "method") {
    return route.methods.length > 0
      ? `it takes ${listOf(route.methods)}, not ${request.method}`
      : "a mapping that names no method does not take OPTIONS";
  }
  if (failed === "consumes") {
    const sent = request.firstHeader("content-type") || "missing, so application/octet-stream";
    return `it consumes ${spell(route.consumes)}, and the Content-Type is ${sent}`;
  }
  if (failed === "produces") {
    return `it produces ${spell(route.produces)}, and Accept is ${request.header("accept")}`;
  }
  const isParameter = failed === "params";
  const valueOf = (name: string): string | undefined =>
    isParameter ? request.parameter(name) : request.firstHeader(name);
  const broken = route[isParameter ? "params" : "headers"].find(
    (one) => !holds(one, valueOf(one.name)),
  )!;
  const value = valueOf(broken.name);
  const subject = `the ${isParameter ? "parameter" : "header"} ${broken.name}`;
  const actual = value === undefined ? "missing" : JSON.stringify(value);
  return `it needs ${describeCondition(broken)}, and ${subject} is ${actual}`;
}

/** Why no step of ranking separates some mappings, on lines of their own. */
export function describeTie(tied: readonly TracedRoute[], trace: Trace): string {
  const [first] = tied as [TracedRoute];
  if (tied.some((a) => tied.some((b) => trace.compare(a, b) !== 0))) return describeCircle(trace);

  const each = tied.length === 2 ? "both" : "all";
  const texts = [...new Set(tied.map(({ variants }) => variants[0]!.text))];
  const { wildcards, length } = first.variants[0]!.rank;
  const lines: string[] = [];
  if (texts.length === 1) {
    lines.push(`${each} match as ${texts[0]}`);
  } else if (tied.every(({ variants }) => variants[0]!.rank.kind === "final-stars")) {
    lines.push(`${listOf(texts)} ${each} end in /** and have length ${length}`);
  } else {
    lines.push(
      `${listOf(texts)} ${each} have ${counted(wildcards, "wildcard")} and length ${length}`,
    );
  }
  if (texts.length > 1 && texts.some((text) => /\{[^}]*:/.test(text))) {
    lines.push("a regex does not make a variable rank higher");
  }
  for (const key of ["params", "headers"] as const) {
    const { length: size } = first.rules[key];
    if (size > 0)
      lines.push(
        `${each} have ${counted(size, `${key} condition`)}, and this request meets them all`,
      );
  }
  for (const key of ["consumes", "produces"] as const) {
    const types = [...new Set(tied.map((one) => spell(one[key]) || "*/*"))];
    if (tied.some((one) => one[key].length > 0)) {
      lines.push(
        types.length === 1
          ? `${each} match ${key} with ${types[0]}`
          : `${key} does not choose between ${listOf(types)} for this request`,
      );
    }
  }
  if (first.route.version) {
    const versions = [...new Set(tied.map(({ route }) => route.version!.text))];
    lines.push(
      versions.length === 1
        ? `${each} have the version ${versions[0]}`
        : `the versions ${listOf(versions)} are equal, since neither spelling nor a + counts`,
    );
  }
  const { method } = trace.request;
  if (first.route.methods.length === 0) lines.push(`${each} take any method`);
  else lines.push(`${each} name ${first.route.methods.includes(method) ? method : "GET"}`);
  lines.push(`${each} have priority ${first.route.priority}`);
  return ["Ranking is level:", ...lines.map((line) => `  - ${line}`)].join("\n");
}

/** The pairs among more leaders than this would be too many to read. */
const MOST_IN_CIRCLE = 4;

function describeCircle(trace: Trace): string {
  const shown = trace.leaders.toSorted((a, b) => a.position - b.position).slice(0, MOST_IN_CIRCLE);
  const lines = shown.flatMap((a, index) =>
    shown.slice(index + 1).map((b) => {
      const order = trace.compare(a, b);
      if (order === 0) return `${idOf(a)} and ${idOf(b)} are level`;
      const [winner, loser] = order < 0 ? [a, b] : [b, a];
      return `${idOf(winner)} beats ${idOf(loser)}: ${describeWin(winner, loser, trace)}`;
    }),
  );
  return [
    "Ranking goes in a circle, so none beats all the others:",
    ...lines.map((line) => `  - ${line}`),
  ].join("\n");
}
