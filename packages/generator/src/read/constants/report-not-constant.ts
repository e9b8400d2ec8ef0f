import { notConstant } from "../../diagnostics/messages/decorators.js";
import { type Context, locate } from "../project/context.js";
import type { Constant } from "./constant.js";

/** Reports a name that stands only for its symbol, in a place that needs its value. */
export function reportNotConstant(
  { node, why, culprit }: Constant & { kind: "symbol" },
  { report }: Context,
): void {
  report(notConstant(locate(node), why, culprit && locate(culprit)));
}
