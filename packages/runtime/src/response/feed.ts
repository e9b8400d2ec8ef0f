import { isJson } from "../http/is-json.js";
import { type Choice, negotiate, notAcceptable } from "./negotiate.js";
import { hasMethod } from "./pull-from.js";
import { stageBody } from "./stage-body.js";
import type { Writer } from "./writer.js";
import { declareCharset } from "./xml-writer.js";

/** A `Feed` from the `feed` package. The application imports that, so the runtime need not. */
interface Feed {
  atom1(): string;
  rss2(): string;
  json1(): string;
}

const FORMATS = [
  "application/atom+xml",
  "application/rss+xml",
  "application/feed+json",
  "application/xml",
  "text/xml",
];

export const feedWriter: Writer<Feed> = {
  accepts: (value) => hasMethod(value, "atom1"),
  write(exchange, value, produces): void | Promise<void> {
    const choice = negotiate(exchange, produces, FORMATS).find(
      ({ essence }) => essence.endsWith("xml") || isJson(essence),
    );
    if (choice === undefined) throw notAcceptable(produces ?? FORMATS);
    return stageBody(exchange, choice, writeFeed(value, choice));
  },
};

function writeFeed(value: Feed, { essence, charset }: Choice): string {
  if (isJson(essence)) return value.json1();
  return declareCharset(essence.includes("rss") ? value.rss2() : value.atom1(), charset);
}
