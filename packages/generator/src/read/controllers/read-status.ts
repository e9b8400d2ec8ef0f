import { wrongAttribute } from "../../diagnostics/messages/decorators.js";
import type { Status } from "../../model/application.js";
import { Attributes } from "../constants/attributes.js";
import type { Marker } from "../constants/constant.js";
import { findMarker } from "../markers/find-marker.js";
import { type Context, locate } from "../project/context.js";

/** The first `@ResponseStatus` among the markers. */
export function readStatus(markers: readonly Marker[], context: Context): Status | undefined {
  const marker = findMarker(markers, "ResponseStatus");
  if (marker === undefined) return undefined;
  const attributes = new Attributes(withNamedArguments(marker), context, ["code", "reason"]);
  const code = attributes.one("code", "number");
  if (code && Number.isInteger(code.value) && code.value >= 200 && code.value <= 599)
    return { code: code.value, reason: attributes.one("reason", "string")?.value };

  // A code that is no number at all has been reported by `attributes`.
  const isReported = code === undefined && attributes.raw("code") !== undefined;
  if (!isReported) {
    const at = code?.at ?? locate(marker.node);
    context.report(wrongAttribute(at, marker.name, "code", "a status from 200 to 599"));
  }
  return undefined;
}

/** Turns `(404, "Gone")` into `({ code: 404, reason: "Gone" })`. */
function withNamedArguments(marker: Marker): Marker {
  const [code, reason] = marker.args;
  if (!code || !reason) return marker;
  const fields = new Map(Object.entries({ code, reason }));
  return { ...marker, args: [{ kind: "record", fields, node: marker.node }] };
}
