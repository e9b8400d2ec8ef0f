import type { Invocation, HandlerMethod } from "../../model/application.js";
import type { ParameterSite, PathVariables } from "../binding/parameter-site.js";
import { findTargets } from "./find-targets.js";
import type { MethodSite } from "./read-method.js";
import { type Reading, readParameters } from "./read-parameters.js";
import { readResults } from "./read-results.js";
import { readStatus } from "./read-status.js";
import { warnOfProblemLikeness } from "./warn-of-problem-likeness.js";

/**
 * How the router calls a method. A parameter that was refused is left out, which does no harm
 * since nothing is emitted after an error.
 */
export function readInvocation(
  site: MethodSite,
  variables: PathVariables,
  reading: Reading,
  caught?: ParameterSite,
): Invocation {
  const parameters = readParameters(site.parameters, variables, reading, caught).filter(
    (parameter) => parameter !== undefined,
  );
  const { name, at, component, returnsPromise } = site;
  const raised = reading.contracts?.raisedBy(site);
  return { ...name, at, bean: component.name, parameters, returnsPromise, raised };
}

/** How the router calls a method, and how it answers with the result. */
export function readHandlerMethod(
  site: MethodSite,
  variables: PathVariables,
  reading: Reading,
  caught?: ParameterSite,
): HandlerMethod {
  const invocation = readInvocation(site, variables, reading, caught);
  const results = readResults(site, reading);
  warnOfProblemLikeness(results, site.at, reading.report);
  const status = readStatus([...site.member.markers, ...site.component.markers], reading);
  return {
    ...invocation,
    results,
    status,
    targets: results.some(({ kind }) => kind === "view")
      ? findTargets(site.declaration, reading)
      : [],
  };
}
