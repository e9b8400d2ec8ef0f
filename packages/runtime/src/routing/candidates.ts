import { compareRanks } from "./pattern-rank.js";
import type { MediaRule, Rules, Variant } from "./variant.js";

/** A mapping that matches a request's path, together with the parts of it that matched. */
export interface Candidate {
  readonly rules: Rules;
  /** Its distinct matching variants, best first. */
  readonly variants: Variant[];
  /** The entries that held. Both lists are empty until the conditions have been checked. */
  consumes: readonly MediaRule[];
  produces: readonly MediaRule[];
}

const NONE: readonly MediaRule[] = [];

/** A candidate whose conditions have not been checked yet. */
export function candidateOf(variant: Variant): Candidate {
  return { rules: variant.rules, variants: [variant], consumes: NONE, produces: NONE };
}

/**
 * Groups the variants that match a path by their mapping. They must come in the tables' order,
 * because only the first matching variant of each pattern counts.
 */
export function candidatesOf(matching: readonly Variant[]): Candidate[] {
  const candidates: Candidate[] = [];
  let previous: Variant | undefined;
  for (const variant of matching) {
    if (variant.route !== previous?.route) candidates.push(candidateOf(variant));
    else if (variant.pattern !== previous.pattern) addOnce(candidates.at(-1)!.variants, variant);
    previous = variant;
  }
  for (const { variants } of candidates) {
    if (variants.length > 1) variants.sort((a, b) => compareRanks(a.rank, b.rank));
  }
  return candidates;
}

/** Of two variants with the same text, the one that the mapping itself lists is kept. */
function addOnce(variants: Variant[], variant: Variant): void {
  const same = variants.findIndex(({ identity }) => identity === variant.identity);
  if (same < 0) variants.push(variant);
  else if (variant.added === "") variants[same] = variant;
}
