// Chooses the media type of an answer. What is on offer is the mapping's `produces`, or else the
// formats that the writer knows. Each offer gets the weight of the closest entry in Accept.
//
// For data, which can be JSON or XML, `Accept: application/xml;q=0.9, */*;q=0.5` gives the choices
// application/xml and then application/json. The writer takes the first that it can write.
import { HttpMediaTypeNotAcceptableException } from "../http/errors.js";
import type { Exchange } from "../http/exchange.js";
import { tooManyAcceptEntries } from "../http/limits.js";
import { stagedHeader, vary } from "../http/response-headers.js";
import {
  breadthOf,
  includesType,
  isCompatible,
  parseAccept,
  type ParsedMediaType,
  parseMediaType,
} from "../routing/media-type.js";
import type { Produces } from "./writer.js";

/** A concrete media type that an answer could be written in. */
export interface Choice {
  /** Such as `text/html`. */
  readonly essence: string;
  readonly charset: string | undefined;
  /** With its parameters, for the Content-Type. */
  readonly text: string;
  /** Whether the application asked for it, and not the client alone. */
  readonly declared: boolean;
}

/** The media types that a writer knows, best first. With a range among them, a client may name others. */
export type Formats = readonly string[];

/** The choices for each Accept header that has been seen. Clients send few different ones. */
type Cache = Map<string | undefined, readonly Choice[]>;

const CACHE_SIZE = 64;
const LONGEST_CACHED_HEADER = 256;
const ABOVE_ANY_Q = 2;
const NO_PRODUCES: readonly string[] = [];
const caches = new WeakMap<Formats, WeakMap<readonly string[], Cache>>();

function cacheFor(formats: Formats, produces: readonly string[]): Cache {
  let byProduces = caches.get(formats);
  if (byProduces === undefined) {
    byProduces = new WeakMap();
    caches.set(formats, byProduces);
  }
  let cache = byProduces.get(produces);
  if (cache === undefined) {
    cache = new Map();
    byProduces.set(produces, cache);
  }
  return cache;
}

/** The media types to try, best first. A Content-Type that is already set settles the matter. */
export function negotiate(
  exchange: Exchange,
  produces: Produces = NO_PRODUCES,
  formats: Formats,
): readonly Choice[] {
  const staged = stagedHeader(exchange, "content-type");
  if (staged !== undefined) return [choiceOf(parse(staged), staged, true)];
  vary(exchange, "Accept");

  const accept = exchange.header("accept");
  const limit = exchange.app.limits.acceptEntries;
  // Routers share the cache, so a header that may be over this router's limit must not be found in it.
  const cacheable =
    accept === undefined ||
    (accept.length <= LONGEST_CACHED_HEADER && accept.split(",").length <= limit);
  if (!cacheable) return rank(readAccept(accept, limit), produces, formats);

  const cache = cacheFor(formats, produces);
  let choices = cache.get(accept);
  if (choices === undefined) {
    choices = rank(readAccept(accept, limit), produces, formats);
    if (cache.size >= CACHE_SIZE) cache.clear();
    cache.set(accept, choices);
  }
  return choices;
}

function readAccept(header: string | undefined, limit: number): readonly ParsedMediaType[] {
  const accepted = parseAccept(header, limit);
  if (accepted === "too-many") throw tooManyAcceptEntries(limit);
  if (accepted === "malformed")
    throw new HttpMediaTypeNotAcceptableException("The Accept header is malformed.");
  return accepted;
}

function rank(
  accepted: readonly ParsedMediaType[],
  produces: readonly string[],
  formats: Formats,
): Choice[] {
  const refused = produces
    .filter((text) => text.startsWith("!"))
    .map((text) => parse(text.slice(1)));
  const promised = produces.filter((text) => !text.startsWith("!"));
  const declared = promised.length > 0;
  // Browsers rank XML above everything else without meaning it, so they get the writer's first format.
  const isBrowser =
    !declared && accepted.some(({ type, subtype }) => type === "text" && subtype === "html");

  const found: { choice: Choice; weight: number }[] = [];
  for (const entry of accepted) {
    for (const text of declared ? promised : formats) {
      const offer = parse(text);
      const parameters = /;.*/s.exec(text)?.[0] ?? "";
      for (const type of typesInBoth(entry, offer, formats)) {
        const { q } = closestEntry(accepted, type) ?? entry;
        if (q === 0 || refused.some((other) => includesType(other, type))) continue;
        const spelling = `${type.type}/${type.subtype}${parameters}`;
        const choice = choiceOf({ ...type, parameters: offer.parameters }, spelling, declared);
        found.push({
          choice,
          weight: isBrowser && choice.essence === formats[0] ? ABOVE_ANY_Q : q,
        });
      }
    }
  }
  return found.sort((a, b) => b.weight - a.weight).map(({ choice }) => choice);
}

/** The concrete types that an entry and an offer share. If both are ranges, `formats` supplies them. */
function typesInBoth(
  entry: ParsedMediaType,
  offer: ParsedMediaType,
  formats: Formats,
): ParsedMediaType[] {
  if (!isCompatible(entry, offer)) return [];
  const narrower = breadthOf(offer) <= breadthOf(entry) ? offer : entry;
  if (breadthOf(narrower) === 0) return [narrower];
  return formats
    .map(parse)
    .filter((format) => breadthOf(format) === 0 && includesType(narrower, format));
}

/** The entry that names a type most closely gives its weight, so `q=0` can rule one type out. */
function closestEntry(
  accepted: readonly ParsedMediaType[],
  type: ParsedMediaType,
): ParsedMediaType | undefined {
  return accepted
    .filter((entry) => isCompatible(entry, type))
    .sort((a, b) => breadthOf(a) - breadthOf(b))[0];
}

function parse(text: string): ParsedMediaType {
  const parsed = parseMediaType(text);
  if (parsed === undefined) throw new TypeError(`${JSON.stringify(text)} is not a media type.`);
  return parsed;
}

function choiceOf(
  { type, subtype, parameters }: ParsedMediaType,
  text: string,
  declared: boolean,
): Choice {
  return { essence: `${type}/${subtype}`, charset: parameters["charset"], text, declared };
}

export function notAcceptable(offers: Formats): Error {
  const concrete = offers.filter((offer) => !/[*!]/.test(offer));
  return new HttpMediaTypeNotAcceptableException(
    `The answer cannot be written in an accepted form.${concrete.length > 0 ? ` Available: ${concrete.join(", ")}.` : ""}`,
  );
}

/** Whether the application has said what type the answer has. If not, the client gets no say. */
export function hasDeclaredType(exchange: Exchange, produces: Produces): boolean {
  return (
    produces?.some((text) => !text.startsWith("!")) === true ||
    stagedHeader(exchange, "content-type") !== undefined
  );
}
