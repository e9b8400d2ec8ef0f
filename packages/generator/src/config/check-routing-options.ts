import { parseVersion } from "#runtime/routing/api-version.js";
import type { VersioningSettings } from "#runtime/routing/versioning.js";
import type { RoutingOptions } from "../model/mapping.js";
import { HEADER_NAME } from "../routing/mappings/parse-mapping.js";

/** A suffix, with or without its dot, that has none of the characters of a pattern. */
const PLAIN_SUFFIX = /^\.?[^./*?{};][^/*?{};]*$/;

/** What is wrong with a router's `suffixes` and `versioning`, as sentences. */
export function checkRoutingOptions({ suffixes, versioning }: RoutingOptions): string[] {
  const faults = (typeof suffixes === "boolean" ? [] : suffixes)
    .filter((suffix) => !PLAIN_SUFFIX.test(suffix))
    .map(
      (suffix) =>
        `"suffixes" holds ${JSON.stringify(suffix)}, which is not a plain suffix such as ".do".`,
    );
  return versioning ? [...faults, ...checkVersioning(versioning)] : faults;
}

function checkVersioning(settings: VersioningSettings): string[] {
  const { header, param, supported } = settings;
  const faults: string[] = [];
  if (header === undefined && param === undefined)
    faults.push('"versioning" needs a "header" or a "param", such as { "header": "API-Version" }.');
  // Those two are for `produces` and `consumes`.
  if (
    header !== undefined &&
    (!HEADER_NAME.test(header) || /^(accept|content-type)$/i.test(header))
  )
    faults.push(
      `"versioning.header" must name a header of its own, such as "API-Version", not ${JSON.stringify(header)}.`,
    );
  if (param === "") faults.push('"versioning.param" must not be empty.');
  for (const [key, texts] of Object.entries({ default: [settings.default], supported })) {
    for (const text of texts) {
      if (text === undefined || parseVersion(text)) continue;
      faults.push(
        `"versioning.${key}" holds ${JSON.stringify(text)}, which is not a version such as "1.2".`,
      );
    }
  }
  return faults;
}
