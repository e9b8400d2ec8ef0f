/** A seeded source of whole numbers below a bound (xorshift), so that every run sends the same. */
export function seeded(seed) {
  let state = seed;
  const below = (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % bound;
  };
  return { below, pick: (items) => items[below(items.length)] };
}
