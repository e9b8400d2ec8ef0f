import type { CorsPolicy } from "../api/cors.js";
import type { RouterOptions } from "../api/router-options.js";
import { perApplication } from "./application.js";
import { namesOrigin, normalizeOrigin, readEntries } from "./cors-policy.js";
import type { Exchange } from "./exchange.js";

/** Reads `session.trustedOrigins`, and throws if it is wrong. */
export function readTrustedOrigins({ session }: RouterOptions): CorsPolicy {
  const origins = readEntries("session.trustedOrigins", session?.trustedOrigins, "origin") ?? [];
  if (origins.some((origin) => /^([a-z]+:\/\/)?\*+(:[\d*]+)?\/?$/i.test(origin)))
    throw new TypeError(
      "session.trustedOrigins allows any host, so any site could act as your logged-in users. List the origins.",
    );
  return { origins: origins.map(normalizeOrigin) };
}

const trustedOriginsOf = perApplication((app) => readTrustedOrigins(app.options));

/** Whether `session.trustedOrigins` names the origin of the page that sent a request. */
export function isFromTrustedOrigin(exchange: Exchange): boolean {
  const origin = exchange.sentHeader("origin")?.toLowerCase();
  if (origin === undefined) return false;
  // Any page can hide its origin, so "null" counts only where the browser says nothing better.
  if (origin === "null" && exchange.sentHeader("sec-fetch-site") !== undefined) return false;
  return namesOrigin(trustedOriginsOf(exchange.app), origin);
}
