import { unknownDecorator, unmarkedPrincipal } from "../../diagnostics/messages/guards.js";
import { decoratorsOf, isForeignDecorator } from "../markers/read-decorators.js";
import { locate } from "../project/context.js";
import type { ParameterContext } from "./read-common.js";

/**
 * A parameter with no marker takes its value from the request. That is a trap where it looks as if
 * something else filled it: with `me(@CurrentUser() userId: string)`, `?userId=7` would be the user.
 */
export function warnOfImpliedSource(reading: ParameterContext): void {
  const { site, variables, checker, report } = reading;
  const decorator = site.declarations
    .flatMap(decoratorsOf)
    .find((one) => isForeignDecorator(one, reading));
  const inPath = variables.some((names) => names.includes(site.name ?? ""));
  const typeName = checker.getNonNullableType(site.type).getSymbol()?.name;
  if (decorator) report(unknownDecorator(locate(decorator), site.name));
  else if (!inPath && (site.name === "principal" || typeName === "Principal"))
    report(unmarkedPrincipal(site.at, site.name));
}
