import type { Application } from "../../model/application.js";
import { readStatus } from "../controllers/read-status.js";
import { type ClassScan, isMarked } from "../controllers/scan-classes.js";
import { readDecorators } from "../markers/read-decorators.js";
import { instanceType } from "../project/class-queries.js";
import type { Context } from "../project/context.js";
import { isErrorType } from "../project/type-queries.js";
import { namedClass } from "./named-classes.js";

/** The error classes that have `@ResponseStatus`, each before those that it extends. */
export function readErrorStatuses(
  classes: readonly ClassScan[],
  context: Context,
): Application["errorStatuses"] {
  return classes
    .filter((scan) => isMarked(scan, ["ResponseStatus"]))
    .flatMap(({ declaration }) => {
      const type = instanceType(declaration, context.checker);
      if (!isErrorType(type, context)) return [];
      const status = readStatus(readDecorators(declaration, context), context);
      const [error] = namedClass(type.symbol, declaration, context);
      if (!error || !status) return [];
      const { reference, depth, key, origin } = error;
      return [{ reference, depth, key, origin, ...status }];
    })
    .sort((a, b) => b.depth - a.depth);
}
