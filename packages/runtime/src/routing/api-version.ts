// What an API version is, and how a mapping's version relates to a request's.
//
// Take mappings with the versions "1.0", "1.2+" and "2.0", and a request for 1.3. The first two are at
// most 1.3, so they match, and "1.2+" ranks higher. Its + lets it take 1.3. A request for 1.1 is won by
// "1.0", which has no +, and so gets 400.

/** `v1`, `1.0` and `1.0.0` are all [1, 0, 0]. */
export type ApiVersion = readonly [major: number, minor: number, patch: number];

/** A mapping's `version`. */
export interface VersionRule {
  readonly numbers: ApiVersion;
  /** Whether it ends in `+`, and so takes later versions too. */
  readonly isBaseline: boolean;
}

/** Up to three numbers with dots between them, after anything that is no digit. */
export function parseVersion(text: string): ApiVersion | undefined {
  const found = /^\D*(\d+)(?:\.(\d+))?(?:\.(\d+))?$/.exec(text);
  if (found === null) return undefined;
  return [Number(found[1]), Number(found[2] ?? 0), Number(found[3] ?? 0)];
}

/** Negative if `a` is the earlier. */
export function compareVersions(a: ApiVersion, b: ApiVersion): number {
  return a[0] - b[0] || a[1] - b[1] || a[2] - b[2];
}

/** Whether a mapping stays a candidate for a request of some version, or of none. */
export function matchesVersion(
  rule: VersionRule | undefined,
  asked: ApiVersion | undefined,
): boolean {
  return rule === undefined || asked === undefined || compareVersions(rule.numbers, asked) <= 0;
}

/** Whether a mapping that has won may answer. If not, the next best is not tried. */
export function takesVersion(
  rule: VersionRule | undefined,
  asked: ApiVersion | undefined,
): boolean {
  if (rule === undefined || asked === undefined) return true;
  const order = compareVersions(rule.numbers, asked);
  return order === 0 || (order < 0 && rule.isBaseline);
}

/**
 * The higher version wins. Having one beats having none, unless the request has none. Negative if
 * `a` wins.
 */
export function rankVersions(
  a: VersionRule | undefined,
  b: VersionRule | undefined,
  asked: ApiVersion | undefined,
): number {
  if (a && b) return compareVersions(b.numbers, a.numbers);
  const order = Number(b !== undefined) - Number(a !== undefined);
  return asked === undefined ? -order : order;
}
