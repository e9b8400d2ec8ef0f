import type { CorsPolicy } from "#runtime/pipeline/cross-origin.js";
import { credentialsForAnyOrigin } from "../../diagnostics/messages/cross-origin.js";
import { wrongAttribute } from "../../diagnostics/messages/decorators.js";
import { Attributes } from "../constants/attributes.js";
import type { MethodSite } from "../controllers/read-method.js";
import { findMarker } from "../markers/find-marker.js";
import type { Context } from "../project/context.js";

const ATTRIBUTES = [
  "origins",
  "originPatterns",
  "methods",
  "allowedHeaders",
  "exposedHeaders",
  "allowCredentials",
  "maxAge",
];
const DEFAULT_MAX_AGE_SECONDS = 1800;
const ORIGIN = /^(\*|null|[a-z][a-z\d+.-]*:\/\/[^\s/?#]+\/?)$/i;
const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

/** Combines a method's `@CrossOrigin` with its class's. Lists add up; for the rest, the method wins. */
export function readCrossOrigin(
  { member, component, name }: MethodSite,
  context: Context,
): CorsPolicy | undefined {
  const levels = [member.markers, component.markers]
    .flatMap((markers) => findMarker(markers, "CrossOrigin") ?? [])
    .map((marker) => new Attributes(marker, context, ATTRIBUTES));
  if (levels.length === 0) return undefined;
  const list = (attribute: string, pattern: RegExp, expected: string): string[] => {
    const entries = levels.flatMap((level) => level.strings(attribute));
    for (const { value, at } of entries)
      if (!pattern.test(value))
        context.report(wrongAttribute(at, "CrossOrigin", attribute, expected));
    return [...new Set(entries.map(({ value }) => value))];
  };
  const orAny = (values: string[]): string[] => (values.length > 0 ? values : ["*"]);

  const named = ["origins", "originPatterns"].flatMap((attribute) =>
    list(attribute, ORIGIN, 'an origin such as "https://app.example", with no path'),
  );
  const origins = orAny(named.map((origin) => origin.toLowerCase().replace(/\/$/, "")));
  const credentials = levels.map((level) => level.one("allowCredentials", "boolean")).find(Boolean);
  if (credentials?.value === true && origins.includes("*"))
    context.report(credentialsForAnyOrigin(credentials.at, name.id));
  return {
    origins,
    methods: list("methods", /^[A-Z]+$/, "an HTTP method"),
    allowedHeaders: orAny(
      list("allowedHeaders", TOKEN, "a header's name").map((header) => header.toLowerCase()),
    ),
    exposedHeaders: list("exposedHeaders", TOKEN, "a header's name"),
    allowCredentials: credentials?.value ?? false,
    maxAge:
      levels.map((level) => level.one("maxAge", "number")).find(Boolean)?.value ??
      DEFAULT_MAX_AGE_SECONDS,
  };
}
