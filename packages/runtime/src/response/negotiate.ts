import { isUtf8 } from "../http/charset.js";
import { HttpMediaTypeNotAcceptableException } from "../http/errors.js";
import type { Exchange } from "../http/exchange.js";
import { tooManyAcceptEntries } from "../http/limits.js";
import { setHeader, stagedHeader, vary } from "../http/response-headers.js";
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

const CACHE_SIZE = 64;
const caches = new WeakMap<Formats, WeakMap<Formats, Map<string | undefined, readonly Choice[]>>>();

/** The media types to try, best first. A Content-Type that is already set settles the matter. */
export function negotiate(
  exchange: Exchange,
  produces: Produces,
  formats: Formats,
): readonly Choice[] {
  const staged = stagedHeader(exchange, "content-type");
  if (staged !== undefined) return [choiceOf(parse(staged), staged, true)];
  vary(exchange, "Accept");

  const accept = exchange.header("accept");
  const byProduces =
    caches.get(formats) ?? new WeakMap<Formats, Map<string | undefined, readonly Choice[]>>();
  const cache =
    byProduces.get(produces ?? formats) ?? new Map<string | undefined, readonly Choice[]>();
  const limit = exchange.app.limits.acceptEntries;
  // A header this short cannot be over the limit of any router that shares the cache.
  const cacheable =
    accept === undefined || (accept.length <= 256 && accept.split(",").length <= limit);
  let choices = cacheable ? cache.get(accept) : undefined;
  if (choices === undefined) {
    const accepted = parseAccept(accept, limit);
    if (accepted === "too-many") throw tooManyAcceptEntries(limit);
    if (accepted === "malformed")
      throw new HttpMediaTypeNotAcceptableException("The Accept header is malformed.");
    choices = rank(accepted, produces ?? [], formats);
    if (cache.size >= CACHE_SIZE) cache.clear();
    if (cacheable)
      caches.set(formats, byProduces.set(produces ?? formats, cache.set(accept, choices)));
  }
  return choices;
}

function rank(
  accepted: readonly ParsedMediaType[],
  produces: readonly string[],
  formats: Formats,
): Choice[] {
  const refused = produces
    .filter((text) => text.startsWith("!"))
    .map((text) => parse(text.slice(1)));
  const declared = produces.filter((text) => !text.startsWith("!"));
  const found: { choice: Choice; q: number }[] = [];
  for (const entry of accepted) {
    for (const text of declared.length > 0 ? declared : formats) {
      const offer = parse(text);
      if (!isCompatible(entry, offer)) continue;
      const narrowest = breadthOf(offer) <= breadthOf(entry) ? offer : entry;
      const concrete =
        breadthOf(narrowest) === 0
          ? [narrowest]
          : formats
              .map(parse)
              .filter((format) => breadthOf(format) === 0 && includesType(narrowest, format));
      for (const type of concrete) {
        // The entry that names a type most closely gives its weight, so `q=0` can rule one out.
        const { q } =
          accepted
            .filter((other) => isCompatible(other, type))
            .sort((a, b) => breadthOf(a) - breadthOf(b))[0] ?? entry;
        const spelling = `${type.type}/${type.subtype}${/;.*/s.exec(text)?.[0] ?? ""}`;
        if (q > 0 && !refused.some((other) => includesType(other, type))) {
          found.push({
            choice: choiceOf(
              { ...type, parameters: offer.parameters },
              spelling,
              declared.length > 0,
            ),
            q,
          });
        }
      }
    }
  }
  // Browsers rank XML above everything else without meaning it.
  const isBrowser =
    declared.length === 0 &&
    accepted.some(({ type, subtype }) => type === "text" && subtype === "html");
  const weight = ({ choice, q }: { choice: Choice; q: number }): number =>
    isBrowser && choice.essence === formats[0] ? 2 : q;
  return found.sort((a, b) => weight(b) - weight(a)).map(({ choice }) => choice);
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

/** Sets the Content-Type. Text says that it is UTF-8, since clients would guess otherwise. */
export function stageType(
  exchange: Exchange,
  { essence, charset, text }: Choice,
  isText: boolean,
): void {
  setHeader(
    exchange,
    "content-type",
    isText && charset === undefined && essence.startsWith("text/")
      ? `${text}; charset=utf-8`
      : text,
  );
}

/** Stages a body in the chosen type and its charset. */
export function stageBody(exchange: Exchange, choice: Choice, body: string | Uint8Array): void {
  const { charset = "utf-8" } = choice;
  stageType(exchange, choice, typeof body === "string");
  exchange.body =
    typeof body !== "string" || isUtf8(charset) ? body : exchange.app.encoders?.text(body, charset);
}
