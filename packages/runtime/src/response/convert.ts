import type { BodyType } from "../api/message-converter.js";
import type { Exchange } from "../http/exchange.js";
import { stagedHeader } from "../http/response-headers.js";
import { type Choice, type Formats, notAcceptable } from "./negotiate.js";
import { stageBody } from "./stage-body.js";

/**
 * Stages a value in the first of the choices that can be written. For each choice the application's
 * converters are asked first, and then `builtIn`, which gives nothing for a type that it cannot write.
 */
export function convert(
  exchange: Exchange,
  choices: readonly Choice[],
  type: BodyType,
  value: () => unknown,
  builtIn: (choice: Choice) => string | Uint8Array | undefined,
  offers: Formats,
): void | Promise<void> {
  for (const choice of choices) {
    const converter = exchange.app.options.converters?.find((candidate) =>
      candidate.canWrite(type, choice.essence),
    );
    if (converter !== undefined) {
      return Promise.resolve(converter.write(value(), choice.essence, type)).then((body) =>
        stageBody(exchange, choice, body),
      );
    }
    const body = builtIn(choice);
    if (body !== undefined) return stageBody(exchange, choice, body);
  }
  // A type that the application itself promised is its own fault, and so a 500 and not a 406.
  const promised = choices.find(
    ({ declared, essence }) =>
      declared &&
      (offers.some((offer) => offer.startsWith(essence)) || stagedHeader(exchange, "content-type")),
  );
  throw promised
    ? new Error(`No converter can write ${type.name} as ${promised.essence}.`)
    : notAcceptable(offers);
}
