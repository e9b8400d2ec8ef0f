// Each value that a call sends has a key in the call's one input object. Its type is an `Argument`, and the
// route table has a `WireField` that says how it is encoded and where it goes.
import type { Documentation } from "../../model/method.js";
import { allows, type TypeModel, without } from "../../model/type.js";
import type { Route } from "../../routing/mappings/route.js";
import { mayHoldCommas } from "../../types/list-items.js";
import { childrenOf, reachable, valuesOf } from "../../types/walk.js";
import { contentKind, type Input, mayBeMissing, type Place } from "../wire/describe-request.js";
import { isForm, isJson, isXml } from "../wire/media-types.js";
import type { Refer } from "../wire/name-types.js";
import { listDateFormats } from "./list-date-formats.js";
import { printType } from "./print-type.js";
import type { WireField } from "./support/table.js";

/** One property of the object that a call takes. */
export interface Argument extends Documentation {
  readonly key: string;
  readonly place: Place;
  readonly optional: boolean;
  readonly print: (refer: Refer) => string;
}

/** An input as the route table has it. */
export function fieldOf(input: Input, key: string, contentType = ""): WireField {
  const as = encodingOf(input, contentType);
  const isNamed = input.kind === "text" || input.kind === "part";
  const held = input.kind === "all" ? (valuesOf(input.type) ?? input.type) : input.type;
  return {
    key,
    in: input.place,
    name: isNamed ? input.name : undefined,
    as,
    unsplit: unsplitOf(input),
    xmlRoot: as === "xml" && input.kind === "body" ? input.xmlRoot : undefined,
    pathVar: "pathVar" in input ? input.pathVar : undefined,
    // JSON may always hold a date as ISO 8601.
    dates: as === "json" || as === "raw" ? undefined : listDateFormats(held),
    gaps: gapsIn(input.type),
  };
}

function unsplitOf(input: Input): WireField["unsplit"] {
  if (input.kind !== "text") return undefined;
  if (input.split === false) return "always";
  const items = childrenOf(without(input.type, "null"), ["item"]);
  return items.some(mayHoldCommas) ? "item" : undefined;
}

/** What an `undefined` in one of a value's lists means. See `WireField.gaps`. */
function gapsIn(type: TypeModel): WireField["gaps"] {
  const inside = reachable([type]);
  const hasOptionalItems = (inner: TypeModel): boolean =>
    inner.kind === "tuple" && inner.required < inner.leading.length;
  if (!inside.some(hasOptionalItems)) return undefined;
  // The type of a tuple's optional item is without `undefined`, so it does not count here.
  const items = inside.flatMap((inner) => childrenOf(inner, ["item", "element"]));
  return items.some((item) => allows(item, "undefined")) ? "refuse" : "trim";
}

function encodingOf({ kind, type }: Input, contentType: string): WireField["as"] {
  if (kind === "form") return "form";
  if (kind === "text" || kind === "all")
    return without(type, "null").kind === "set" ? "set" : undefined;
  if (contentKind(type) !== "data") return "raw";
  if (kind === "part" || isJson(contentType)) return "json";
  if (isForm(contentType)) return "form";
  return isXml(contentType) ? "xml" : "raw";
}

/** An input as the call's type has it. */
export function argumentOf(input: Input, { key, as }: WireField, route: Route): Argument {
  const { place, name, type, description, deprecated } = input;
  const conditions: Partial<Record<Place, Route["params"]>> = {
    query: route.params,
    header: route.headers,
  };
  // With `params: "v=2"` the client sends `v` itself.
  const isFixed = (conditions[place] ?? []).some(
    (condition) =>
      !condition.negated &&
      condition.value !== undefined &&
      condition.name === (place === "header" ? name.toLowerCase() : name),
  );
  // Only one of the server's own converters knows how such a body is written.
  const isForeign = as === "raw" && contentKind(type) === "data";
  const inPath = place === "path" && isEverywhere(name, route);
  const sent = inPath ? without(type, "null") : type;
  return {
    key,
    place,
    description,
    deprecated,
    optional: !inPath && (isFixed || mayBeMissing(input)),
    print: (refer) => {
      if (isForeign) return "string | Uint8Array | Blob";
      // A whole body or part is sent as it is, and not as Base64.
      if (as === "raw" && contentKind(type) === "bytes")
        return allows(type, "null") ? "Uint8Array | Blob | null" : "Uint8Array | Blob";
      return printType(sent, as === "json" ? "json" : "text", refer);
    },
  };
}

/** A path variable or a wildcard that no parameter of the handler takes. */
export function unboundArgument(key: string, optional: boolean): Argument {
  return {
    key,
    place: "path",
    optional,
    description: undefined,
    deprecated: false,
    print: () => "string | number",
  };
}

/** Whether every pattern of a route has a variable. */
export function isEverywhere(variable: string, { patterns }: Route): boolean {
  return patterns.every(({ variables }) => variables.includes(variable));
}
