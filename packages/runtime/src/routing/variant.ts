import type { ParsedMediaType } from "./media-type.js";
import type { Step, Template } from "./template.js";

/** One entry of `params` or `headers`. */
export interface Expression {
  readonly name: string;
  /** Left out where only presence counts. */
  readonly value?: string;
  readonly negated: boolean;
}

/** One entry of `consumes` or `produces`. */
export interface MediaRule extends ParsedMediaType {
  readonly negated: boolean;
}

/** All of a mapping but its paths. */
export interface Rules {
  /** The methods that it names, as a bit mask. */
  readonly methods: number;
  readonly priority: number;
  readonly params: readonly Expression[];
  readonly headers: readonly Expression[];
  readonly consumes: readonly MediaRule[];
  readonly produces: readonly MediaRule[];
  readonly optionalBody: boolean;
}

/** The kinds of pattern that ranking tells apart. */
export const LITERAL = 0;
export const NO_STARS = 1;
export const INNER_STARS = 2;
export const FINAL_STARS = 3;
export const CATCH_ALL = 4;

/** What ranking knows of a pattern's text. */
export type Rank = readonly [
  kind: number,
  count: number,
  length: number,
  stars: number,
  braces: number,
];

/** A pattern as it is ranked: as written, or with the ending that an option adds. */
export interface Variant extends Template {
  readonly route: number;
  readonly rules: Rules;
  /** The pattern as merged. The variants of one pattern are neighbours, in the order to try them. */
  readonly pattern: string;
  /** Nothing, `/`, a suffix, or `.*`, for which the last glob captures one more value. */
  readonly added: string;
  /** Equal for the variants of one route that have the same text. */
  readonly identity: number;
  readonly rank: Rank;
  /** Its position in the tables' shapes. */
  readonly shape: number;
  /** Each variable's name, and the step that holds it. */
  readonly variables: readonly (readonly [name: string, step: number])[];
  /** Whether the last variable is a `{*rest}`. */
  readonly rest: boolean;
}

/** Spells a variant briefly, since a router may hold thousands. */
export function variant(
  route: number,
  rules: Rules,
  pattern: string,
  added: string,
  identity: number,
  rank: Rank,
  steps: readonly Step[],
  slash: boolean,
  shape: number,
  variables: Variant["variables"],
  rest: boolean,
): Variant {
  return { route, rules, pattern, added, identity, rank, steps, slash, shape, variables, rest };
}

/** The variants that a router's selector knows, by position. */
export type Variants = (position: number) => Variant;

/** Makes each variant when it is first needed, so that a process starts without making any. */
export function variantsOf(makers: readonly (() => Variant)[]): Variants {
  const made = new Array<Variant | undefined>(makers.length);
  return (position) => (made[position] ??= makers[position]!());
}

/** Whether the variant matches only the path that its mapping lists. */
export function isDirect({ rank, added }: Variant): boolean {
  return rank[0] === LITERAL && added === "";
}

export function hasConditions({ params, headers, consumes, produces }: Rules): boolean {
  return params.length + headers.length + consumes.length + produces.length > 0;
}
