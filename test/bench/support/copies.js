// Two processes that run the same code can differ by a tenth for as long as they live. So a candidate
// that a target is about has several, and they take the rounds in turn.
const COPIES = 3;

/** Starts the processes of one candidate. */
export function startCopies(start, isJudged, { smoke }) {
  return Promise.all(Array.from({ length: isJudged && !smoke ? COPIES : 1 }, () => start()));
}

export function copyFor(round, copies) {
  return copies[round % copies.length];
}
