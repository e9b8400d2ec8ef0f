import type { Build } from "../build.js";

/** A build, or the error that prevented one, such as a configuration that cannot be read. */
export type Outcome = { readonly build: Build } | { readonly failure: unknown };

/** Turns a rejection into a value, since whatever watches has to outlive it. */
export async function outcomeOf(building: Promise<Build>): Promise<Outcome> {
  try {
    return { build: await building };
  } catch (failure) {
    return { failure };
  }
}
