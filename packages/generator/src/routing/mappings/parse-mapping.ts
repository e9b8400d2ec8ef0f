// Parses the attributes of one mapping decorator. `params: "a!=1"` gives a negated condition on `a`. As in
// Spring, `headers: "Accept=text/html"` counts as `produces`, and a Content-Type there as `consumes`.

import { parseMediaType, splitMediaTypes } from "#runtime/routing/media-type.js";
import { METHODS } from "#runtime/routing/methods.js";
import type { Diagnostic, Report } from "../../diagnostics/diagnostic.js";
import * as messages from "../../diagnostics/messages/mapping.js";
import { invalidVersion, missingVersioning } from "../../diagnostics/messages/versions.js";
import type { Located, Location } from "../../model/location.js";
import type { DeclaredMapping, RoutingOptions } from "../../model/mapping.js";
import { fillPlaceholders } from "./fill-placeholders.js";
import { parsePattern, type Pattern } from "./pattern.js";
import type { MediaCondition, NameCondition } from "./route.js";
import { parseVersionCondition, type VersionCondition } from "./versions.js";

/** One decorator's attributes, parsed. It can be used only if none of its faults is an error. */
export interface ParsedMapping {
  /** An empty path has no pattern. */
  readonly paths: Located<Pattern | undefined>[];
  readonly methods: string[];
  readonly params: NameCondition[];
  readonly headers: NameCondition[];
  readonly consumes: MediaCondition[];
  readonly produces: MediaCondition[];
  readonly version: VersionCondition | undefined;
  readonly faults: Diagnostic[];
}

export const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const HEADER_VALUE = /^(?![ \t])[\t -~\x80-\xff]*(?<![ \t])$/;

export function parseMapping(declared: DeclaredMapping, options: RoutingOptions): ParsedMapping {
  const faults: Diagnostic[] = [];
  const parsed: ParsedMapping = {
    paths: parsePaths(declared.path, options, (fault) => faults.push(fault)),
    methods: [],
    params: [],
    headers: [],
    consumes: [],
    produces: [],
    version: parseDeclaredVersion(declared.version, options, (fault) => faults.push(fault)),
    faults,
  };

  for (const method of declared.method) {
    if (METHODS.includes(method.value)) parsed.methods.push(method.value);
    else faults.push(messages.invalidMethod(method));
  }

  for (const entry of declared.params) {
    const condition = parseExpression(entry.value);
    const fault = expressionFault(condition, "params");
    if (fault) faults.push(messages.invalidCondition(entry, "params", fault));
    else parsed.params.push(condition);
  }

  // In `headers: "Accept!=a/b"`, the `!` stands outside the type, and turns its own `!` round.
  const addType = (key: "consumes" | "produces", entry: Located<string>, flip: boolean): void => {
    const written = entry.value.trim();
    const text = written.replace(/^!\s*/, "");
    const negated = written.startsWith("!") ? !flip : flip;
    const type = /[^\t -~\x80-\xff]/.test(text) ? undefined : parseMediaType(text);
    if (type) parsed[key].push({ ...type, text, negated });
    else faults.push(messages.invalidMediaType(entry, key));
  };

  for (const entry of declared.headers) {
    const condition = parseExpression(entry.value);
    const name = condition.name.toLowerCase();
    const fault = expressionFault(condition, "headers");
    if (condition.value !== undefined && (name === "accept" || name === "content-type")) {
      const types = splitMediaTypes(condition.value);
      for (const value of types.length > 0 ? types : [""]) {
        const key = name === "accept" ? "produces" : "consumes";
        addType(key, { value, at: entry.at }, condition.negated);
      }
    } else if (fault) faults.push(messages.invalidCondition(entry, "headers", fault));
    else parsed.headers.push({ ...condition, name });
  }
  for (const entry of declared.consumes) addType("consumes", entry, false);
  for (const entry of declared.produces) addType("produces", entry, false);

  return parsed;
}

/** As in Spring, an empty version is the same as none. */
function parseDeclaredVersion(
  declared: Located<string> | undefined,
  { properties, versioning }: RoutingOptions,
  report: Report,
): VersionCondition | undefined {
  if (declared === undefined) return undefined;
  const value = fillPlaceholders(declared.value, properties);
  if (typeof value !== "string") {
    report(messages.unresolvedPlaceholder(declared, value, Object.keys(properties)));
    return undefined;
  }
  if (value === "") return undefined;
  const version = parseVersionCondition(value);
  if (version === undefined) report(invalidVersion({ value, at: declared.at }));
  else if (versioning === undefined) report(missingVersioning({ value, at: declared.at }));
  return version;
}

/** Fills and parses paths, leaving out those with errors. */
export function parsePaths(
  paths: readonly Located<string>[],
  { properties }: RoutingOptions,
  report: Report,
): ParsedMapping["paths"] {
  const parsed: ParsedMapping["paths"] = [];
  for (const path of paths) {
    const lost = lostBackslashIn(path);
    if (lost) {
      report(messages.lostBackslash(lost));
      continue;
    }
    const filled = fillPlaceholders(path.value, properties);
    if (typeof filled !== "string") {
      report(messages.unresolvedPlaceholder(path, filled, Object.keys(properties)));
      continue;
    }
    const pattern = filled === "" ? undefined : parsePattern(filled);
    if (pattern && "fault" in pattern) report(messages.invalidPattern(path, filled, pattern));
    else parsed.push({ value: pattern, at: path.at });
  }
  return parsed;
}

/**
 * JavaScript reads `"\d+"` as `d+` with no warning, which would leave a route that matches nothing
 * useful.
 */
function lostBackslashIn({ value, at }: Located<string>): Location | undefined {
  if (!value.includes(":")) return undefined;
  // Only a plain string literal is looked at, and not a constant or a template with substitutions.
  const written = at.source.text.slice(at.start, at.end);
  if (!/^(["'`])(?:(?!\1|\$\{).)*\1$/s.test(written)) return undefined;
  const found = [...written.matchAll(/\\./g)].find(([escape]) => /[dDwWsSpPbB]/.test(escape));
  return (
    found && { source: at.source, start: at.start + found.index, end: at.start + found.index + 2 }
  );
}

function parseExpression(written: string): NameCondition {
  const equals = written.indexOf("=");
  if (equals < 0) {
    const negated = written.startsWith("!");
    const name = negated ? written.slice(1) : written;
    return { name, negated, text: name };
  }
  const negated = written[equals - 1] === "!";
  const name = written.slice(0, negated ? equals - 1 : equals);
  const value = written.slice(equals + 1);
  return { name, value, negated, text: `${name}=${value}` };
}

function expressionFault(
  { name, value = "", text }: NameCondition,
  key: "params" | "headers",
): messages.ConditionFault | undefined {
  if (name === "") return "no-name";
  if (name.startsWith("!")) return "misplaced-not";
  if (name !== name.trim()) return "spaces";
  if (key === "params") return /\p{Cs}/u.test(text) ? "value" : undefined;
  if (!HEADER_NAME.test(name)) return "header-name";
  if (HEADER_VALUE.test(value)) return undefined;
  return value === value.trim() ? "value" : "spaces";
}
