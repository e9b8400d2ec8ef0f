// Chooses the API version that a call sends. For `version: "1.2+"` that is 1.2, with which the fewest
// other mappings match. The client then treats it like `headers: "API-Version=1.2"`.

import type { ApiVersion } from "#runtime/routing/api-version.js";
import type { Versioning } from "#runtime/routing/versioning.js";
import type { NameCondition, Route } from "../../routing/mappings/route.js";
import { spellVersion } from "../../routing/mappings/versions.js";

export interface CallVersion {
  /** What is sent, if anything is. */
  readonly text: string | undefined;
  /** What the router routes the call by. */
  readonly version: ApiVersion | undefined;
}

/** The versions that a call could send, the best first. There is always one. */
export function listCallVersions(route: Route, versioning: Versioning | undefined): CallVersion[] {
  const none = { text: undefined, version: undefined };
  if (versioning === undefined) return [none];
  const { param, supported } = versioning.settings;
  const demanded =
    demandedValue(route.headers, versioning.header) ?? demandedValue(route.params, param);
  const own = demanded ?? (route.version && spellVersion(route.version));
  const choices = (own === undefined ? [undefined, ...supported] : [own]).flatMap((text) => {
    const reading = versioning.interpret(text);
    return "version" in reading ? { text, version: reading.version } : [];
  });
  return choices.length > 0 ? choices : [none];
}

function demandedValue(
  conditions: readonly NameCondition[],
  name: string | undefined,
): string | undefined {
  return conditions.find((one) => one.name === name && !one.negated && one.value !== undefined)
    ?.value;
}

/**
 * The route with the conditions that make a call send a version. A router that reads both a header and
 * a parameter is sent both, since a built URL has no headers.
 */
export function withVersionSent<R extends Route>(
  route: R,
  versioning: Versioning | undefined,
  value: string | undefined,
): R {
  if (versioning === undefined || value === undefined) return route;
  const sending = (
    conditions: readonly NameCondition[],
    name: string | undefined,
  ): readonly NameCondition[] => {
    const isSettled = conditions.some(
      (one) =>
        one.name === name &&
        (one.negated ? (one.value ?? value) === value : one.value !== undefined),
    );
    if (name === undefined || isSettled) return conditions;
    return [...conditions, { name, value, negated: false, text: `${name}=${value}` }];
  };
  return {
    ...route,
    headers: sending(route.headers, versioning.header),
    params: sending(route.params, versioning.settings.param),
  };
}
