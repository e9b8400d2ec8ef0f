import type { Glob } from "./glob.js";
import type { Path } from "./path.js";

/** A whole segment that is `{name}`. */
export const VARIABLE = 0;
/** A whole segment that is `*`. */
export const STAR = 1;
/** A whole segment that is `**`. */
export const STARS = 2;

/** One segment of a pattern: its text, a glob, or one of the three constants above. */
export type Step = string | Glob | number;

/** A pattern, ready to match. */
export interface Template {
  readonly steps: readonly Step[];
  /** Whether it ends in a slash. */
  readonly slash: boolean;
}

/** How a template lies on a path. */
export interface Fit {
  /** What variables and globs captured, in order. */
  readonly values: string[];
  /** For each step, the position of the first path segment that it took, or would have. */
  readonly starts: number[];
}

export function matchStep(step: Step, segment: string, values: string[]): boolean {
  if (typeof step === "string") return step === segment;
  if (typeof step === "function") return step(segment, values);
  if (step === VARIABLE) values.push(segment);
  return true;
}

/** Whether a template also matches with its last segment empty, as `/a/*` matches `/a/`. */
export function takesEmptyEnd({ steps }: Template): boolean {
  return steps.at(-1) === STAR && !steps.includes(STARS);
}

/** Matches a path. Each run of steps between two `**` is placed as early as it fits, and stays. */
export function fitTemplate(template: Template, { segments, slash }: Path): Fit | undefined {
  const { steps } = template;
  let count = steps.length;
  if (slash && segments.length === count - 1 && takesEmptyEnd(template)) count--;
  else if (slash !== template.slash && steps.at(-1) !== STARS) return undefined;

  const values: string[] = [];
  const starts: number[] = [];
  let position = 0;
  for (let first = 0; ;) {
    const stars = steps.indexOf(STARS, first);
    const size = (stars < 0 ? count : stars) - first;
    const latest = segments.length - size;
    // The first run is tied to the start of the path, and the last to its end.
    let start = stars < 0 ? Math.max(position, latest) : position;
    const captured = values.length;
    for (let taken = 0; ;) {
      if (start > latest || (first === 0 && start > 0)) return undefined;
      if (taken === size) break;
      if (matchStep(steps[first + taken]!, segments[start + taken]!, values)) {
        taken++;
      } else {
        values.length = captured;
        taken = 0;
        start++;
      }
    }
    for (position = start; position < start + size; position++) starts.push(position);
    if (stars < 0) return { values, starts };
    starts.push(position);
    first = stars + 1;
  }
}
