// A writer turns one kind of return value into a staged answer. The generator picks it by the declared
// return type, and joins writers for a union: `string | undefined` is
// `combineWriters(emptyWriter, textWriter)`.
import type { Exchange } from "../http/exchange.js";
import { andThen } from "../http/promises.js";

/** A mapping's `produces`, as written. Equal lists are one constant, so they can key a cache. */
export type Produces = readonly string[] | undefined;

/** Stages one kind of return value as the answer. */
export interface Writer<T> {
  /** Whether a value is of this kind, for handlers that return one of several. */
  readonly accepts: (value: unknown) => boolean;
  readonly write: (exchange: Exchange, value: T, produces: Produces) => void | Promise<void>;
}

/** Whether a handler has answered by itself, through `HttpResponse`. */
export function isAnswered(exchange: Exchange): boolean {
  return exchange.body !== undefined || exchange.sent !== undefined;
}

/** Stages what a handler returned, waiting only if that is a promise. */
export function sendResult<T>(
  exchange: Exchange,
  result: T,
  writer: Writer<Awaited<T>>,
  produces?: Produces,
): void | Promise<void> {
  return andThen(result, (value) =>
    isAnswered(exchange) ? undefined : writer.write(exchange, value, produces),
  );
}

export function combineWriters<A, B>(first: Writer<A>, second: Writer<B>): Writer<A | B> {
  return {
    accepts: (value) => first.accepts(value) || second.accepts(value),
    write: (exchange, value, produces) =>
      first.accepts(value)
        ? first.write(exchange, value as A, produces)
        : second.write(exchange, value as B, produces),
  };
}

export const emptyWriter: Writer<void | undefined | null> = {
  accepts: (value) => value === undefined || value === null,
  write() {},
};
