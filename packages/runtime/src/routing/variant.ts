// A pattern can match in several spellings, its variants. With `suffixes: [".do"]`, /pets/{id} has
// the variants /pets/{id}.do and /pets/{id}, and with `trailingSlash` it also has /pets/{id}/.
// Without those options, a pattern is its only variant. Ranking compares the variants that
// matched, not the patterns.

import type { VersionRule } from "./api-version.js";
import type { ParsedMediaType } from "./media-type.js";
import type { Rank } from "./pattern-rank.js";
import type { Template } from "./template.js";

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
  readonly version?: VersionRule;
  /** The request headers that its conditions read, sorted. Left out if there are none. */
  readonly vary?: readonly string[];
}

/** A pattern as it is ranked: as written, or with the ending that an option adds. */
export interface Variant extends Template {
  /** The position of its route among the router's routes. */
  readonly route: number;
  readonly rules: Rules;
  /** The pattern as merged. The variants of one pattern are neighbours, in the order to try them. */
  readonly pattern: string;
  /**
   * The ending that an option added: nothing, `/`, a suffix, or `.*`. For `.*`, the last glob
   * captures the extension as one more value.
   */
  readonly added: string;
  /** Two patterns of one route can share a variant, as `/a` and `/a/` do. Both then have this number. */
  readonly identity: number;
  readonly rank: Rank;
  /** The position, in the tables' `shapes`, of the function that names its variables. */
  readonly shape: number;
  /** Each variable's name, and the step that holds it. */
  readonly variables: readonly (readonly [name: string, step: number])[];
  /** Whether the last variable is a `{*rest}`. */
  readonly rest: boolean;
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
  return rank.kind === "literal" && added === "";
}

/** Whether anything but the method and the path has a say in whether a mapping matches. */
export function hasConditions({ params, headers, consumes, produces, version }: Rules): boolean {
  const count = params.length + headers.length + consumes.length + produces.length;
  return count > 0 || version !== undefined;
}
