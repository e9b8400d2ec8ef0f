import type { Match, RoutingRequest } from "./dispatcher.js";
import { decodePath, type Path } from "./path.js";
import { fitTemplate, type Template } from "./template.js";

/**
 * Tells whether a routed request is in a scope. With no includes, every path is included.
 *
 * Scopes guard pages, so in doubt a request is inside. Any spelling of the path may bring it in:
 * `/admin` also covers `/admin/` and, with a suffix option, `/admin.do`. Only the path that the
 * handler was mapped to can take it out.
 */
export function scopeTest(
  includes: readonly Template[],
  excludes: readonly Template[],
): (request: RoutingRequest, match: Match) => boolean {
  return (request, match) => {
    const path = decodePath(request.target, true);
    if (typeof path === "string") return true;
    const canonical = canonicalPath(path, match);
    if (excludes.some((template) => fitTemplate(template, canonical))) return false;
    const isIncluded = ({ segments }: Path): boolean =>
      includes.some(
        (template) =>
          fitTemplate(template, { segments, slash: false }) ??
          fitTemplate(template, { segments, slash: true }),
      );
    return (
      includes.length === 0 || isIncluded(path) || (canonical !== path && isIncluded(canonical))
    );
  };
}

/** The path without the suffix or slash that an option let through. */
function canonicalPath(path: Path, { added, pattern }: Match): Path {
  if (added === "") return path;
  if (added === "/") return { segments: path.segments, slash: false };
  const segments = path.segments.slice(0, -1);
  // After a pattern's own trailing slash, the suffix is the whole of the last segment.
  const slash = pattern.endsWith("/");
  if (!slash) segments.push(path.segments.at(-1)!.slice(0, -added.length));
  return { segments, slash };
}
