// Which of two patterns is the more specific, by the rules of Spring's Ant-style paths.
//
// For /pets/7, the pattern /pets/7 beats /pets/{id}, because it is literal. That beats /{kind}/{id},
// because it has fewer wildcards, and all three beat /pets/**.
//
// This order is not transitive. /c/{a}/{b}/{c}/{d} beats /c/**, which beats /c/**/{z}, which beats
// /c/{a}/{b}/{c}/{d}. Such a circle always has a pattern with an inner ** in it.

/** What ranking knows of a pattern. The generator measures it on the text, regexes included. */
export interface Rank {
  /** The catch-all is `/**` itself. The other kinds say whether there is a `**`, and where. */
  readonly kind: "literal" | "no-stars" | "inner-stars" | "final-stars" | "catch-all";
  /** One for each `{` and each single `*`, and two for each `**`. */
  readonly wildcards: number;
  /** The length of the text, in which a variable counts as one character. */
  readonly length: number;
  /** The number of single `*`. */
  readonly stars: number;
  /** The number of `{`. */
  readonly braces: number;
}

export type PatternRule =
  "catch-all" | "literal" | "final-stars" | "wildcards" | "length" | "stars" | "braces";

/** The first rule that tells two patterns apart. There is none if they are level. */
export function decidingRule(a: Rank, b: Rank): PatternRule | undefined {
  if (a.kind !== b.kind) {
    if (a.kind === "catch-all" || b.kind === "catch-all") return "catch-all";
    if (a.kind === "literal" || b.kind === "literal") return "literal";
    // What is left is a final ** against no **, unless one of the two has an inner **.
    if (a.kind !== "inner-stars" && b.kind !== "inner-stars") return "final-stars";
  } else if (a.kind === "final-stars") {
    // Two patterns that end in ** are compared by their length alone.
    return a.length === b.length ? undefined : "length";
  }
  if (a.wildcards !== b.wildcards) return "wildcards";
  if (a.length !== b.length) return "length";
  if (a.stars !== b.stars) return "stars";
  if (a.braces !== b.braces) return "braces";
  return undefined;
}

/** Negative if the pattern `a` is better, positive if `b` is, and 0 if they are level. */
export function compareRanks(a: Rank, b: Rank): number {
  const rule = decidingRule(a, b);
  switch (rule) {
    case undefined:
      return 0;
    case "literal":
      return a.kind === rule ? -1 : 1;
    case "catch-all":
    case "final-stars":
      return a.kind === rule ? 1 : -1;
    case "length":
      return b.length - a.length;
    case "wildcards":
      return a.wildcards - b.wildcards;
    case "stars":
      return a.stars - b.stars;
    case "braces":
      return a.braces - b.braces;
  }
}
