/** Every subset of some items, the empty one first. There are 2 to the power of their number. */
export function* subsetsOf<T>(items: readonly T[]): Generator<T[]> {
  for (let bits = 0; bits < 2 ** items.length; bits++) {
    yield items.filter((_, index) => bits & (1 << index));
  }
}
