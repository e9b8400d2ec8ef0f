import { createEntityWriter } from "./entity.js";
import { createEventWriter } from "./events.js";
import { formDataWriter } from "./form-data.js";
import { isObservable } from "./observables.js";
import { hasMethod } from "./pull-from.js";
import { responseWriter, streamWriter } from "./streams.js";
import { bytesWriter, textWriter } from "./text-and-bytes.js";
import { createDataWriter } from "./values.js";
import type { Writer } from "./writer.js";

/** For `unknown` and `any`: the value itself has to say what it is. */
export function createAnyWriter(): Writer<unknown> {
  const writer: Writer<unknown> = {
    accepts: () => true,
    write(exchange, value, produces): void | Promise<void> {
      const yieldsItems = isObservable(value) || (hasMethod(value, "next") && items.accepts(value));
      const chosen = yieldsItems ? items : writers.find((candidate) => candidate.accepts(value));
      return chosen?.write(exchange, value as never, produces);
    },
  };
  const items = createEventWriter();
  const writers: Writer<never>[] = [
    textWriter,
    bytesWriter,
    responseWriter,
    formDataWriter,
    createEntityWriter(writer),
    streamWriter,
    createDataWriter("any", "value"),
  ];
  return writer;
}
