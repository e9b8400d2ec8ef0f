import { entity } from "./entity.js";
import { events } from "./events.js";
import { hasMethod, response, stream } from "./streams.js";
import { bytes, data, text } from "./values.js";
import type { Writer } from "./writer.js";

/** For `unknown` and `any`: the value itself has to say what it is. */
export function anything(): Writer<unknown> {
  const writer: Writer<unknown> = {
    accepts: () => true,
    write(exchange, value, produces): void | Promise<void> {
      const yieldsItems = hasMethod(value, "next") && items.accepts(value);
      const chosen = yieldsItems ? items : writers.find((candidate) => candidate.accepts(value));
      return chosen?.write(exchange, value as never, produces);
    },
  };
  const items = events();
  const writers: Writer<never>[] = [
    text,
    bytes,
    response,
    entity(writer),
    stream,
    data("any", "value"),
  ];
  return writer;
}
