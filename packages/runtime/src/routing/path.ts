// A path has three spellings. As sent, it may be /caf%c3%a9;v=1/%61. Decoded, it is the segments
// "café" and "a", which patterns are matched against. Spelt again, it is /caf%C3%A9/a, which is the
// only spelling that the tree knows.

/** A request's path as patterns see it. */
export interface Path {
  /** Decoded, and without matrix variables. */
  readonly segments: readonly string[];
  /** Whether it ends in a slash, as `/` does. */
  readonly slash: boolean;
}

/** The segments of a target's path as they were sent. A trailing slash gives an empty last one. */
export function rawSegments(target: string): string[] {
  const end = target.search(/[?#]/);
  return target.slice(1, end < 0 ? undefined : end).split("/");
}

/** Decodes one segment. Gives nothing for a segment that no request may hold. */
export function decodeSegment(raw: string, encodedSlash: boolean): string | undefined {
  let text = raw;
  if (raw.includes("%")) {
    try {
      text = decodeURIComponent(raw);
    } catch {
      return undefined;
    }
  }
  if (text.includes("\0")) return undefined;
  if (!encodedSlash && (text.includes("/") || text.includes("\\"))) return undefined;
  return text === "." || text === ".." ? undefined : text;
}

/** The path of a target, or a sentence that says why it has none. */
export function decodePath(target: string, encodedSlash: boolean): Path | string {
  if (!target.startsWith("/")) return "The request target must start with a slash.";
  const segments = rawSegments(target);
  for (let index = 0; index < segments.length; index++) {
    const raw = segments[index]!;
    const matrix = raw.indexOf(";");
    const text = decodeSegment(matrix < 0 ? raw : raw.slice(0, matrix), encodedSlash);
    if (text === undefined) {
      const slashes = encodedSlash ? "" : ", an encoded slash, a backslash";
      return `Segment ${index + 1} of the path is a dot segment, or holds a malformed escape${slashes} or a NUL.`;
    }
    segments[index] = text;
  }
  const slash = segments.at(-1) === "";
  if (slash) segments.pop();
  return { segments, slash };
}

/** Escapes what a target cannot hold as it is, and nothing else. */
export function spellSegment(segment: string): string {
  return segment.replace(/[%;?#/\\]|[^!-~\ud800-\udfff]/gu, encodeURIComponent);
}

/** The one spelling of a path that the tree knows. */
export function spellPath({ segments, slash }: Path): string {
  let spelt = "";
  for (const segment of segments) spelt += `/${spellSegment(segment)}`;
  return slash ? `${spelt}/` : spelt;
}
