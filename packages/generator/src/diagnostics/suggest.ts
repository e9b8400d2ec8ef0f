/** The candidate that `given` is most likely a misspelling of, if any is close. */
export function suggest(given: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  // One slip is allowed for every three letters, and at least one.
  let bestDistance = Math.max(1, Math.floor(given.length / 3)) + 1;
  for (const candidate of candidates) {
    const distance = editDistance(given.toLowerCase(), candidate.toLowerCase());
    if (distance < bestDistance) {
      best = candidate;
      bestDistance = distance;
    }
  }
  return best;
}

/** The fix for a name that is not among the `choices`: the likeliest of them, or else all. */
export function suggestOrList(given: string, choices: readonly string[]): string {
  const meant = suggest(given, choices);
  return meant ? `Did you mean "${meant}"?` : `Use one of: ${choices.join(", ")}.`;
}

/**
 * Insertions, deletions, replacements and swaps of neighbours each count as one, so `paht` is at 1
 * from `path`. The cell (i, j) holds the distance of the first i letters of `a` from the first j of `b`.
 */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  const cell = (i: number, j: number): number => rows[i]?.[j] ?? Infinity;
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    rows.push(row);
    for (let j = 1; j <= b.length; j++) {
      const replace = cell(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swap =
        a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? cell(i - 2, j - 2) + 1 : Infinity;
      row.push(Math.min(cell(i - 1, j) + 1, cell(i, j - 1) + 1, replace, swap));
    }
  }
  return cell(a.length, b.length);
}
