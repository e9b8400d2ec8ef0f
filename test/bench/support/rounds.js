export function median(samples) {
  const sorted = samples.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** One ratio for each round, so that a slow minute on the machine cancels out. */
export function ratios(numerators, denominators) {
  return numerators.map((sample, round) => sample / denominators[round]);
}

export function mapValues(record, change) {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value)]));
}

/** One field of every sample. */
export function pluck(samples, field) {
  return mapValues(samples, (rounds) => rounds.map((sample) => sample[field]));
}

/** premap's own candidates, and the peers that `--peers` leaves. */
export function chosen(names, { peers }) {
  return names.filter((name) => name.startsWith("premap") || (peers?.includes(name) ?? true));
}

/**
 * Samples each candidate once a round, and gives the samples by name. The order is reversed every
 * other round: neighbours stay close in time, and none always goes first.
 */
export async function interleave(names, rounds, sample) {
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const name of round % 2 === 0 ? names : names.toReversed()) {
      samples[name].push(await sample(name, round));
    }
  }
  return samples;
}
