// The parameters that carry an API version. With handlers for "1.0" and "1.2+" on one path, and 1.1 and
// 1.3 supported besides, the operation takes 1.0, 1.2 and 1.3.
import {
  compareVersions,
  matchesVersion,
  parseVersion,
  rankVersions,
  takesVersion,
} from "#runtime/routing/api-version.js";
import type { VersioningSettings } from "#runtime/routing/versioning.js";
import type { Route } from "../../routing/mappings/route.js";
import type { Parameter } from "./parameters.js";
import type { PathTemplate } from "./path-template.js";

/** A handler under one of its patterns. */
interface Mapped {
  readonly route: Route;
  readonly template: PathTemplate;
}

/** An operation's parameters, with those of its version in place of any that have the same names. */
export function withVersionParameters(
  parameters: readonly Parameter[],
  endpoints: readonly Mapped[],
  settings: VersioningSettings | undefined,
): readonly Parameter[] {
  if (settings === undefined) return parameters;
  const { header, param, default: usual, supported } = settings;
  const taken = supported.filter((text) => isTaken(text, endpoints));
  const isUsual = (text: string): boolean =>
    usual !== undefined && compareVersions(parseVersion(text)!, parseVersion(usual)!) === 0;
  const schema = {
    type: "string",
    enum: taken.length > 0 ? taken : undefined,
    default: taken.find(isUsual),
  };
  const isNeeded = usual === undefined ? settings.required : schema.default === undefined;

  // OpenAPI cannot require one of two parameters, so with both it asks for the header.
  const own: (Parameter & { readonly description: string })[] = [];
  if (header !== undefined)
    own.push({
      name: header,
      in: "header",
      required: isNeeded,
      description: "The API version.",
      schema,
    });
  if (param !== undefined) {
    const description = header
      ? `The API version, in place of the header ${header}.`
      : "The API version.";
    own.push({ name: param, in: "query", required: isNeeded && !header, description, schema });
  }
  const isReplaced = ({ name, in: place }: Parameter): boolean =>
    (place === "header" && name.toLowerCase() === header?.toLowerCase()) ||
    (place === "query" && name === param);
  return [...parameters.filter((one) => !isReplaced(one)), ...own];
}

/** Whether some handler takes a version, and is not displaced by one that differs only in a higher version. */
function isTaken(text: string, endpoints: readonly Mapped[]): boolean {
  const asked = parseVersion(text)!;
  const matching = endpoints.filter(({ route }) => matchesVersion(route.version, asked));
  const displaces = (other: Mapped, own: Mapped): boolean =>
    rankVersions(other.route.version, own.route.version, asked) < 0 &&
    conditionsKey(other) === conditionsKey(own);
  return matching.some(
    (own) =>
      takesVersion(own.route.version, asked) && !matching.some((other) => displaces(other, own)),
  );
}

/** Equal for handlers of one operation that match the same requests, their methods and versions aside. */
export function conditionsKey({ route, template }: Mapped): string {
  return JSON.stringify([
    [route.params, route.headers, route.consumes, route.produces],
    template.slots.map(({ regex, isRest }) => [regex, isRest]),
  ]);
}
