// The children of a node in the trie of find-overlaps.ts. Given a step, it finds the children that
// could match the same segment.
//
// With hundreds of children, trying each one would make the walk quadratic. So they are indexed by the
// text that their matches must start and end with: report-{id}.pdf is tried only against the children
// that could start with "report-", or those that could end in ".pdf", whichever are fewer.

import { append } from "../../model/group-by.js";
import type { KnownGlob, KnownStep } from "../mappings/template.js";

/** Whether some segment may match both steps. Only two globs can give a false yes. */
export function mayShareSegment(a: KnownStep, b: KnownStep): boolean {
  if (typeof a === "number" || typeof b === "number") return true;
  if (typeof a === "string") return typeof b === "string" ? a === b : b(a, []);
  if (typeof b === "string") return a(b, []);
  return (
    (a.head.startsWith(b.head) || b.head.startsWith(a.head)) &&
    (a.tail.endsWith(b.tail) || b.tail.endsWith(a.tail))
  );
}

interface Slot<T> {
  readonly step: KnownStep;
  readonly value: T;
}

/** Up to this many slots are searched one by one. */
const FEW = 8;

/** Values by step, which can find the steps that may share a segment without trying them all. */
export class StepMap<T> {
  readonly slots: Slot<T>[] = [];
  private readonly literals = new Map<string, Slot<T>>();
  private wilds: Map<string, Slot<T>> | undefined;
  private index: AffixIndex<T> | undefined;

  /** The value for a step, made if there is none. All whole-segment wildcards are one step. */
  obtain(step: KnownStep, make: () => T): T {
    const map = typeof step === "string" ? this.literals : this.wildSlots();
    const key = keyOf(step);
    let slot = map.get(key);
    if (slot === undefined) {
      slot = { step, value: make() };
      map.set(key, slot);
      this.slots.push(slot);
      this.index = undefined;
    }
    return slot.value;
  }

  /** The values whose step may share a segment with this one. */
  meeting(step: KnownStep): T[] {
    const values: T[] = [];
    for (const slot of this.shortlist(step)) {
      if (mayShareSegment(step, slot.step)) values.push(slot.value);
    }
    return values;
  }

  /** Most nodes have no wildcard, so this map is made when it is first needed. */
  private wildSlots(): Map<string, Slot<T>> {
    this.wilds ??= new Map();
    return this.wilds;
  }

  private shortlist(step: KnownStep): readonly Slot<T>[] {
    if (typeof step === "number" || this.slots.length <= FEW) return this.slots;
    if (typeof step === "string" && (this.wilds?.size ?? 0) <= FEW) {
      const same = this.literals.get(step);
      return [...(same ? [same] : []), ...(this.wilds?.values() ?? [])];
    }
    this.index ??= new AffixIndex(this.slots);
    return this.index.shortlist(step);
  }
}

function keyOf(step: KnownStep): string {
  if (typeof step === "number") return "";
  return typeof step === "string" ? step : step.key;
}

/** Finds slots by the text that their matches start with or end with, whichever finds fewer. */
class AffixIndex<T> {
  private readonly starts = new PrefixIndex<Slot<T>>();
  private readonly ends = new PrefixIndex<Slot<T>>();

  constructor(slots: readonly Slot<T>[]) {
    for (const slot of slots) {
      const [start, end] = affixesOf(slot.step);
      this.starts.add(start, slot);
      this.ends.add(end, slot);
    }
  }

  shortlist(step: string | KnownGlob): Slot<T>[] {
    const [start, end] = affixesOf(step);
    const byStart = this.starts.related(start);
    const byEnd = this.ends.related(end);
    const size = (lists: readonly Slot<T>[][]): number =>
      lists.reduce((sum, { length }) => sum + length, 0);
    return (size(byStart) <= size(byEnd) ? byStart : byEnd).flat();
  }
}

/**
 * The ending is reversed, so that both are prefixes. A literal's are closed with a NUL, which no
 * segment holds, so that `pet` is not taken for the start of `pets`.
 */
function affixesOf(step: KnownStep): [start: string, end: string] {
  const reverse = (text: string): string => text.split("").reverse().join("");
  if (typeof step === "number") return ["", ""];
  if (typeof step === "string") return [`${step}\0`, `${reverse(step)}\0`];
  return [step.head, reverse(step.tail)];
}

class PrefixIndex<T> {
  private readonly exact = new Map<string, T[]>();
  private readonly longer = new Map<string, T[]>();

  add(text: string, item: T): void {
    append(this.exact, text, item);
    for (let end = 0; end < text.length; end++) append(this.longer, text.slice(0, end), item);
  }

  /** The items whose text starts with this one, or is the start of it. */
  related(text: string): T[][] {
    const lists = [this.longer.get(text) ?? []];
    for (let end = 0; end <= text.length; end++) {
      lists.push(this.exact.get(text.slice(0, end)) ?? []);
    }
    return lists;
  }
}
