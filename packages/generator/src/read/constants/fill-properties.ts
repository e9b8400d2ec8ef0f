import { unfilledPlaceholder } from "../../diagnostics/messages/mapping.js";
import type { Located } from "../../model/location.js";
import { fillPlaceholders } from "../../routing/mappings/fill-placeholders.js";
import type { Context } from "../project/context.js";

/**
 * Fills `${key}` in a decorator's argument other than a path. Such text may be meant as it stands,
 * as in `defaultValue: "Dear ${name}"`, so what cannot be filled is kept, with a warning. A
 * backslash in front of `${` says that it is meant so.
 */
export function fillProperties(
  written: Located<string>,
  { properties, report }: Pick<Context, "properties" | "report">,
): Located<string> {
  const pieces = written.value.split("\\${").map((piece) => {
    const filled = fillPlaceholders(piece, properties);
    if (typeof filled === "string") return filled;
    report(unfilledPlaceholder(written, filled, Object.keys(properties)));
    return piece;
  });
  return { value: pieces.join("${"), at: written.at };
}
