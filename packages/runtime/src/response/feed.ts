import { negotiate, notAcceptable, stageBody } from "./negotiate.js";
import { hasMethod } from "./streams.js";
import type { Writer } from "./writer.js";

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
    const choice = negotiate(exchange, produces, FORMATS).find(({ essence }) =>
      /(xml|json)$/.test(essence),
    );
    if (choice === undefined) throw notAcceptable(produces ?? FORMATS);
    const { essence } = choice;
    return stageBody(
      exchange,
      choice,
      essence.endsWith("json")
        ? value.json1()
        : essence.includes("rss")
          ? value.rss2()
          : value.atom1(),
    );
  },
};
