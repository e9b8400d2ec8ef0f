// Says where a result holds itself. Writing an owner whose pets point back at it overflows the stack,
// and leaves this trail of the objects that were being written:
//
//   (the owner)  pets  0  owner  pets  0  owner  pets …
//
// The owner is the first that keeps coming back, so the cycle is from `result` to `result.pets[0].owner`.

/** The objects that are being written, from the outermost in, each with its place in the one before. */
export type Trail = { readonly key: string | number; readonly value: object }[];

/** No stack is full after so few levels, so a shorter trail has ended in some other RangeError. */
const MIN_OVERFLOW = 100;
const SHOWN_STEPS = 8;

/** Repeats a `write` that failed, and gives the error to log if it went on for ever. */
export function explainOverflow(write: (trail: Trail) => unknown): TypeError | undefined {
  const trail: Trail = [];
  try {
    write(trail);
  } catch {
    // The caller has the first attempt's error. What matters here is the trail that is left.
  }
  if (trail.length < MIN_OVERFLOW) return undefined;

  const values = trail.map(({ value }) => value);
  const again = (at: number): number => values.indexOf(values[at] as object, at + 1);
  const start = values.findIndex((_, at) => again(at) >= 0);
  const fault =
    start < 0
      ? `it is nested too deeply, along ${pathTo(trail, SHOWN_STEPS)}…`
      : `it has a cycle, since ${pathTo(trail, again(start))} is ${pathTo(trail, start)}`;
  return new TypeError(
    `The result cannot be written: ${fault}. Leave that property out of the return type, with Omit or Pick.`,
  );
}

function pathTo(trail: Trail, last: number): string {
  const steps = trail
    .slice(1, last + 1)
    .map(({ key }) => (typeof key === "number" ? `[${key}]` : `.${key}`));
  return `result${steps.join("")}`;
}
