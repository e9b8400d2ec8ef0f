// Joins two requests' changes to one list. An item stays unless either has removed it, and what
// either has added is put in beside the neighbour that it was given:
//
//   base  [a, b]     mine  [a, b, c]     theirs  [b, d]     merged  [b, d, c]

/** An item of a changed list, and its position in the base list, which is -1 for a new one. */
export interface Item {
  readonly value: unknown;
  readonly from: number;
}

type Matcher = (baseValue: unknown, value: unknown) => boolean;

/** Finds each value in the base list. The first matcher is tried on all of them before the next. */
export function trace(base: unknown[], values: unknown[], ...matchers: Matcher[]): Item[] {
  const items = values.map((value) => ({ value, from: -1 }));
  const free = new Set(base.keys());
  const pair = (item: (typeof items)[number], at: number, matches: Matcher): boolean => {
    if (item.from >= 0 || !free.has(at) || !matches(base[at], item.value)) return false;
    item.from = at;
    return free.delete(at);
  };
  for (const matches of matchers) {
    // Of several equal values, one that has kept its position is taken to be the same.
    items.forEach((item, at) => pair(item, at, matches));
    for (const item of items.filter(({ from }) => from < 0))
      for (const at of free) if (pair(item, at, matches)) break;
  }
  return items;
}

/** @param mergeItem Joins the two versions of an item that both have kept. */
export function mergeLists(
  base: readonly unknown[],
  mine: readonly Item[],
  theirs: readonly Item[],
  mergeItem: (base: unknown, mine: unknown, theirs: unknown) => unknown,
): unknown[] {
  const [myKept, theirKept] = [keptOf(mine), keptOf(theirs)];
  const isInBoth = ({ from }: Item): boolean => myKept.has(from) && theirKept.has(from);
  const valueOf = (item: Item): unknown =>
    isInBoth(item)
      ? mergeItem(base[item.from], myKept.get(item.from), theirKept.get(item.from))
      : item.value;

  // A list that both have only assigned to, such as a pair of coordinates, must keep its length.
  if (isOnlyAssignedTo(base, mine) && isOnlyAssignedTo(base, theirs))
    return mine.map((item, at) => valueOf(item.from < 0 ? item : (theirs[at] as Item)));

  const remaining = (items: readonly Item[]): Item[] =>
    items.filter((item) => item.from < 0 || isInBoth(item));
  const [ordered, other] = isReordered(mine) ? [mine, theirs] : [theirs, mine];
  return withNewItems(remaining(ordered), remaining(other)).map(valueOf);
}

function keptOf(items: readonly Item[]): Map<number, unknown> {
  return new Map(items.filter(({ from }) => from >= 0).map(({ from, value }) => [from, value]));
}

function isOnlyAssignedTo(base: readonly unknown[], items: readonly Item[]): boolean {
  return items.length === base.length && items.every(({ from }, at) => from < 0 || from === at);
}

function isReordered(items: readonly Item[]): boolean {
  const positions = [...keptOf(items).keys()];
  return positions.some((from, at) => from < (positions[at - 1] ?? 0));
}

/** Puts each new item of `other` before the old item that follows it there, or else at the end. */
function withNewItems(items: readonly Item[], other: readonly Item[]): Item[] {
  const before = new Map<number, Item[]>();
  let waiting: Item[] = [];
  for (const item of other) {
    if (item.from < 0) {
      waiting.push(item);
    } else {
      before.set(item.from, waiting);
      waiting = [];
    }
  }
  return [...items.flatMap((item) => [...(before.get(item.from) ?? []), item]), ...waiting];
}
