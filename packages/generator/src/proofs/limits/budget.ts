class OutOfBudget extends Error {}

/** Bounds a search by counting its steps, not its time, so that every machine gives one verdict. */
export class Budget {
  constructor(private left: number) {}

  spend(steps: number): void {
    this.left -= steps;
    if (this.left < 0) throw new OutOfBudget();
  }
}

/** The result of some work, or `fallback` if the work uses up a budget. */
export function withinBudget<T>(work: () => T, fallback: T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof OutOfBudget) return fallback;
    throw error;
  }
}
