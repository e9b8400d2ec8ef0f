// A glob matches one segment that mixes text, wildcards and regexes, such as {name}-{version}.jar.
//
// It is cut at its stars, which are each `*` and each variable without a regex. That leaves the
// pieces "", "-" and ".jar". The pieces are placed from the right, each as late as it fits. In
// a-b-1.jar, ".jar" goes at the end and "-" at the second dash, so name is "a-b" and version is "1".
//
// Greedy stars in one regex would give the same result, but could try a position many times over.

/** Matches one segment. On success, adds what it captures to `values`. */
export type Glob = (segment: string, values: string[]) => boolean;

/** What lies between two stars: text, or a sticky regex. The last one's regex ends in `$`. */
export type Piece = string | RegExp;

/**
 * Matches `pieces` with a greedy star between each two. Of all the regexes' groups and the stars,
 * numbered together from the left, those in `keep` are captured.
 */
export function glob(pieces: readonly Piece[], keep: readonly number[]): Glob {
  return (segment, values) => {
    // They are collected from the right, so the first comes last.
    const captures: (string | undefined)[] = [];
    let limit = segment.length;
    for (let index = pieces.length - 1; index >= 0; index--) {
      const piece = pieces[index]!;
      const isLast = index === pieces.length - 1;
      const text = segment.slice(0, limit);
      let start: number;
      let end: number;
      let groups: readonly string[] = [];
      if (typeof piece === "string") {
        if (index === 0) start = text.startsWith(piece) ? 0 : -1;
        else if (isLast) start = text.endsWith(piece) ? limit - piece.length : -1;
        else start = text.lastIndexOf(piece);
        end = start + piece.length;
        if (start < 0 || (isLast && end < limit)) return false;
      } else {
        const found = latestMatch(piece, text, index === 0 ? 0 : limit);
        if (found === null) return false;
        start = found.index;
        end = start + found[0].length;
        groups = found;
      }
      // The star after this piece takes all up to the next one.
      if (!isLast) captures.push(text.slice(end));
      for (let group = groups.length - 1; group > 0; group--) captures.push(groups[group]);
      limit = start;
    }
    for (const position of keep) values.push(captures[captures.length - 1 - position] ?? "");
    return true;
  };
}

/** The match that starts latest, but no later than `from`, and never inside a surrogate pair. */
function latestMatch(regex: RegExp, text: string, from: number): RegExpExecArray | null {
  for (let start = from; start >= 0; start--) {
    const splitsPair = regex.unicode && start > 0 && text.codePointAt(start - 1)! > 0xffff;
    if (splitsPair) continue;
    regex.lastIndex = start;
    const found = regex.exec(text);
    if (found !== null) return found;
  }
  return null;
}
