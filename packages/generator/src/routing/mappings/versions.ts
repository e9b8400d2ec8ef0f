// A mapping's `version`, and the versions that a whole router supports.

import { compareVersions, parseVersion, type VersionRule } from "#runtime/routing/api-version.js";
import { Versioning } from "#runtime/routing/versioning.js";
import type { RoutingOptions } from "../../model/mapping.js";

/** A mapping's `version`. */
export interface VersionCondition extends VersionRule {
  /** As written, with its `+`. */
  readonly text: string;
}

/** The versions that one handler's decorators name. */
export interface NamedVersions {
  /** The method's, or else the class's. */
  readonly version?: VersionCondition | undefined;
  /** The router supports it, even where the method's replaces it. */
  readonly classVersion?: VersionCondition | undefined;
}

export function parseVersionCondition(text: string): VersionCondition | undefined {
  const isBaseline = text.endsWith("+");
  const numbers = parseVersion(isBaseline ? text.slice(0, -1) : text);
  return numbers && { numbers, isBaseline, text };
}

/** What a request sends to ask for a mapping's own version: `1.2` for `v1.2+`. */
export function spellVersion({ text }: VersionCondition): string {
  return text.replace(/^\D*|\+$/g, "");
}

/** A router's `versioning`, with all that its mappings name among the supported versions. */
export function versioningOf(
  routes: readonly NamedVersions[],
  { versioning }: RoutingOptions,
): Versioning | undefined {
  if (versioning === undefined) return undefined;
  const configured = [...versioning.supported, ...(versioning.default ? [versioning.default] : [])];
  const all = [
    ...routes.flatMap(({ version, classVersion }) => [version ?? [], classVersion ?? []].flat()),
    ...configured.map((text) => parseVersionCondition(text)!),
  ];
  // Of the spellings of one version, the first in alphabetical order is kept, whichever file has it.
  all.sort(
    (a, b) => compareVersions(a.numbers, b.numbers) || (spellVersion(a) < spellVersion(b) ? -1 : 1),
  );
  const supported = all
    .filter((one, at) => at === 0 || compareVersions(all[at - 1]!.numbers, one.numbers) < 0)
    .map(spellVersion);
  return new Versioning({ ...versioning, supported });
}
