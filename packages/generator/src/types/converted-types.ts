import type { ConvertedType } from "../model/type.js";

/**
 * Whether a string in a JSON body is given to a type's conversion. JSON is not coerced, so a static
 * method converts only where a string could be meant, and a bean only what is written as one.
 */
export function takesTextInJson({ isScalarInJson, via, structure }: ConvertedType): boolean {
  if (isScalarInJson === true || structure === undefined) return true;
  return "owner" in via && ["string", "object", "literal"].includes(structure.kind);
}
