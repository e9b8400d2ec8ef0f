// Matrix variables are names and values inside a segment of the path. With the pattern /cars/{model},
// the path /cars/golf;color=red,blue;year=2012 has the colors "red" and "blue" and the year "2012".

import { matrixSegments } from "../../routing/matrix-segments.js";
import {
  HttpMessageNotReadableException,
  ServletRequestBindingException,
} from "../../http/errors.js";
import { addPair, allValues, type Pairs } from "../../http/parameters.js";
import type { Check, Fields } from "./check.js";
import { gatherPairs, type Repeats } from "./sources.js";

/** The pairs of each variable's segment, or of one. A comma that is not escaped parts values. */
function pairsBySegment({ exchange }: Check, pathVar: string | undefined): Pairs[] {
  const segments =
    exchange.match === undefined ? [] : [...matrixSegments(exchange, exchange.match)];
  return segments
    .filter(([variable]) => pathVar === undefined || variable === pathVar)
    .map(([, text]) => {
      const pairs: Pairs = [];
      for (const entry of text.split(";")) {
        const [name = "", ...rest] = entry.split("=");
        if (name === "") continue;
        for (const value of rest.join("=").split(",")) {
          addPair(pairs, decode(name), decode(value), exchange.app.limits.parameters);
        }
      }
      return pairs;
    });
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch (cause) {
    throw new HttpMessageNotReadableException("A matrix variable has a malformed escape.", cause);
  }
}

export function fromMatrix(
  check: Check,
  name: string,
  pathVar?: string,
): string | string[] | undefined {
  check.from("matrix");
  const [values, other] = pairsBySegment(check, pathVar)
    .map((pairs) => allValues(pairs, name))
    .filter((found) => found.length > 0);
  if (other !== undefined) {
    throw new ServletRequestBindingException(
      `The matrix variable "${name}" is in more than one segment of the path.`,
    );
  }
  return values?.length === 1 ? values[0] : values;
}

export function allFromMatrix(check: Check, repeats: Repeats, pathVar?: string): Fields {
  return gatherPairs(check, "matrix", pairsBySegment(check, pathVar).flat(), repeats);
}
