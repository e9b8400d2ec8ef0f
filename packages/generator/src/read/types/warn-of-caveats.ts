import { oneWayType, opaqueResult } from "../../diagnostics/messages/objects.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import type { Location } from "../../model/location.js";
import type { TypeModel } from "../../model/type.js";
import { partsOf } from "../../types/walk.js";

/**
 * Warns of each object in a type that does not travel as it is declared. The warning is placed at the
 * handler, because the object's own declaration is mostly in a package.
 */
export function warnOfCaveats(root: TypeModel, at: Location, report: Report): void {
  // A map's iterator also visits what is added on the way.
  const paths = new Map([[root, ""]]);
  for (const [type, path] of paths) {
    // A conversion is the way in that was meant, whatever is wrong with the structure beside it.
    if (type.kind === "converted") continue;
    if (type.kind === "object" && type.caveat !== undefined) {
      const name = type.name ?? "Object";
      report(type.caveat === "opaque" ? opaqueResult(at, name, path) : oneWayType(at, name));
      continue;
    }
    for (const part of partsOf(type)) {
      if (!paths.has(part.type)) paths.set(part.type, [path, part.name].filter(Boolean).join("."));
    }
  }
}
