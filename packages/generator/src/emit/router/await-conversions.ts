// Checkers never wait. So the check of a value that needs an async converter is handed to the runtime,
// which runs the conversions for it:
//
//   const pet = await awaitConversions(check, () => asConverted(sentPet, check, "pet", …));
import type { TypeModel } from "../../model/type.js";
import { reachable } from "../../types/walk.js";
import { call } from "../code/layout.js";
import type { Site } from "./check-value.js";

/** Whether an async converter makes the type, or any part of it. */
export function hasAsyncConverter(type: TypeModel): boolean {
  return reachable([type]).some(
    (part) => part.kind === "converted" && "bean" in part.via && part.via.isAsync,
  );
}

/** @param checking An expression that checks a value of the type, and has no `await` in it. */
export function withConversions(checking: string, type: TypeModel, { body, check }: Site): string {
  if (!hasAsyncConverter(type)) return checking;
  return body.awaited(call(body.module.runtime("awaitConversions"), check, `() => ${checking}`));
}
