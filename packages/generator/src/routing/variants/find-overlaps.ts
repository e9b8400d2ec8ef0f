// Finds which variants may match the same path, without comparing every pair.
//
// The variants go into a trie with one step for each segment, and the trie is walked against itself.
// Take /a/{x}, /{y}/b and /c/d/e. At the root, "a" and "c" can each share a segment with {y}, but not
// with each other. Below "a" and {y}, {x} meets "b" and both patterns end, so those two overlap. The
// work follows the overlaps that there are, and not the number of pairs.
//
// The answer errs one way only. Two regexes may be reported although they share no text, but no real
// overlap is missed.

import { STAR, STARS, takesEmptyEnd } from "#runtime/routing/template.js";
import type { KnownStep, KnownTemplate } from "../mappings/template.js";
import type { RouteVariant } from "./list-variants.js";
import { StepMap, mayShareSegment } from "./step-map.js";

/** Variants that differ only in the names of their variables, and so match the same paths. */
export interface Family {
  readonly variants: RouteVariant[];
  /** The families that may share a path with this one, itself included. None is missed. */
  readonly overlaps: Family[];
}

/** One of the templates that `outlinesOf` gives for a family. */
interface Outline extends KnownTemplate {
  readonly family: Family;
}

interface Node {
  children?: StepMap<Node>;
  /** The outlines that end here. */
  readonly ends: Outline[];
  /** The outlines whose first `**` comes next, by their last step. */
  deep?: StepMap<Outline[]>;
}

/** Gives each variant's family, by the variant's id. */
export function findOverlaps(variants: readonly RouteVariant[]): Family[] {
  const root: Node = { ends: [] };
  const families = new Map<string, Family>();
  const byVariant = variants.map((variant) => {
    const key = keyOf(variant);
    let family = families.get(key);
    if (family === undefined) {
      family = { variants: [], overlaps: [] };
      families.set(key, family);
      for (const { steps, slash } of outlinesOf(variant)) insert(root, { steps, slash, family });
    }
    family.variants.push(variant);
    return family;
  });

  walkPair(root, root);
  // The walk may link a pair twice, and in any order.
  for (const { overlaps } of families.values()) {
    if (overlaps.length < 2) continue;
    const distinct = [...new Set(overlaps)].sort((a, b) => a.variants[0]!.id - b.variants[0]!.id);
    overlaps.length = 0;
    for (const other of distinct) overlaps.push(other);
  }
  return byVariant;
}

/**
 * Spells out the special case of an empty last segment, so that callers need not know of it.
 * `/a/*` gives itself and `/a/`. Most templates give only themselves.
 */
export function outlinesOf(template: KnownTemplate): KnownTemplate[] {
  if (!takesEmptyEnd(template)) return [template];
  return [template, { steps: template.steps.slice(0, -1), slash: true }];
}

function keyOf(variant: RouteVariant): string {
  let key = `${variant.slash} ${takesEmptyEnd(variant)}`;
  for (const step of variant.steps) {
    if (typeof step === "string") key += `\0=${step}`;
    else if (typeof step === "number") key += step === STARS ? "\0**" : "\0*";
    else key += `\0${step.key}`;
  }
  return key;
}

function insert(root: Node, outline: Outline): void {
  let node = root;
  for (const step of outline.steps) {
    if (step === STARS) {
      node.deep ??= new StepMap();
      node.deep.obtain(outline.steps.at(-1)!, () => []).push(outline);
      return;
    }
    node.children ??= new StepMap();
    node = node.children.obtain(step, () => ({ ends: [] }));
  }
  node.ends.push(outline);
}

function link(a: Outline, b: Outline): void {
  a.family.overlaps.push(b.family);
  if (a !== b) b.family.overlaps.push(a.family);
}

/** Visits two nodes that one path may reach. */
function walkPair(a: Node, b: Node): void {
  for (const one of a.ends) {
    for (const other of b.ends) if (one.slash === other.slash) link(one, other);
  }
  if (a.deep) meetDeep(a.deep, b);
  if (b.deep && a !== b) meetDeep(b.deep, a);
  if (!a.children || !b.children) return;

  // Go through the smaller set of children, and look each one up in the larger.
  const [few, many] =
    a.children.slots.length <= b.children.slots.length
      ? [a.children, b.children]
      : [b.children, a.children];
  // When a node meets itself, each pair of its children would otherwise be walked both ways round.
  const done = a === b && few.slots.length > 1 ? new Set<Node>() : undefined;
  for (const { step, value } of few.slots) {
    for (const other of many.meeting(step)) if (!done?.has(other)) walkPair(value, other);
    done?.add(value);
  }
}

/** Tries some outlines with `**` against everything at or below a node. */
function meetDeep(deep: StepMap<Outline[]>, node: Node): void {
  const meet = (other: Outline): void => {
    for (const outlines of deep.meeting(other.steps.at(-1) ?? STAR)) {
      for (const outline of outlines) if (mayOverlap(outline, other)) link(outline, other);
    }
  };
  node.ends.forEach(meet);
  for (const { value } of node.deep?.slots ?? []) value.forEach(meet);
  for (const { value } of node.children?.slots ?? []) meetDeep(deep, value);
}

/** Whether two templates may share a path, leaving aside an empty last segment. */
export function mayOverlap(
  a: KnownTemplate,
  b: KnownTemplate,
  mayShare = mayShareSegment,
): boolean {
  if (a.slash !== b.slash && a.steps.at(-1) !== STARS && b.steps.at(-1) !== STARS) return false;
  const seen = new Set<number>();
  // Whether the steps of `a` from `i` on, and those of `b` from `j` on, may match the same segments.
  const from = (i: number, j: number): boolean => {
    const state = i * (b.steps.length + 1) + j;
    if (seen.has(state)) return false;
    seen.add(state);
    const one: KnownStep | undefined = a.steps[i];
    const other: KnownStep | undefined = b.steps[j];
    if (one === STARS || other === STARS) {
      // Either the `**` ends here, or it takes the segment of the step that faces it.
      return (one !== undefined && from(i + 1, j)) || (other !== undefined && from(i, j + 1));
    }
    if (one === undefined || other === undefined) return one === other;
    return mayShare(one, other) && from(i + 1, j + 1);
  };
  return from(0, 0);
}
