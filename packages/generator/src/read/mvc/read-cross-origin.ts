import type { CorsPolicy } from "#runtime/api/cors.js";
import { allowsAny, CORS_ENTRIES, normalizeOrigin } from "#runtime/http/cors-policy.js";
import { credentialsForAnyOrigin } from "../../diagnostics/messages/cross-origin.js";
import { wrongAttribute } from "../../diagnostics/messages/decorators.js";
import { Attributes } from "../constants/attributes.js";
import { fillProperties } from "../constants/fill-properties.js";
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

/** Combines a method's `@CrossOrigin` with its class's. Lists add up; for the rest, the method wins. */
export function readCrossOrigin(
  { member, component, name }: MethodSite,
  context: Context,
): CorsPolicy | undefined {
  const levels = [member.markers, component.markers]
    .flatMap((markers) => findMarker(markers, "CrossOrigin") ?? [])
    .map((marker) => new Attributes(marker, context, ATTRIBUTES));
  if (levels.length === 0) return undefined;
  const list = (attribute: string, kind: keyof typeof CORS_ENTRIES): string[] => {
    const [pattern, expected] = CORS_ENTRIES[kind];
    const entries = levels
      .flatMap((level) => level.strings(attribute))
      .map((entry) => fillProperties(entry, context));
    for (const { value, at } of entries)
      if (!pattern.test(value))
        context.report(wrongAttribute(at, "CrossOrigin", attribute, expected));
    return [...new Set(entries.map(({ value }) => value))];
  };
  // What the decorator leaves out stays undefined, because the `cors` option may fill it in.
  const ifAny = (values: string[]): string[] | undefined =>
    values.length > 0 ? values : undefined;

  const named = [...list("origins", "origin"), ...list("originPatterns", "origin")];
  const origins = ifAny(named.map(normalizeOrigin));
  const credentials = levels.map((level) => level.one("allowCredentials", "boolean")).find(Boolean);
  if (credentials?.value === true && allowsAny(origins))
    context.report(credentialsForAnyOrigin(credentials.at, name.id));
  return {
    origins,
    methods: ifAny(list("methods", "method")),
    allowedHeaders: ifAny(list("allowedHeaders", "header").map((header) => header.toLowerCase())),
    exposedHeaders: ifAny(list("exposedHeaders", "header")),
    allowCredentials: credentials?.value,
    maxAge: levels.map((level) => level.one("maxAge", "number")).find(Boolean)?.value,
  };
}
