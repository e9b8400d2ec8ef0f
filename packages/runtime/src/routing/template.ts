// Matches a whole path against a pattern, one segment at a time.
//
// Each `**` splits the steps into runs. The first run is tied to the start of the path, and the last
// to its end. A run in between is placed as early as it fits, and never has to move again. So
// /a/**/{x}/b/**/c matches /a/1/2/b/3/b/c with x = "2".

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

/** Matches one segment. On success, adds what the step captures to `values`. */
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

export function fitTemplate(template: Template, { segments, slash }: Path): Fit | undefined {
  const { steps } = template;
  const hasEmptyEnd = slash && segments.length === steps.length - 1 && takesEmptyEnd(template);
  if (!hasEmptyEnd && slash !== template.slash && steps.at(-1) !== STARS) return undefined;
  const stepCount = hasEmptyEnd ? steps.length - 1 : steps.length;

  const values: string[] = [];
  const starts: number[] = [];
  let firstStep = 0;
  let firstFreeSegment = 0;
  for (;;) {
    const stars = steps.indexOf(STARS, firstStep);
    const isLastRun = stars < 0;
    const size = (isLastRun ? stepCount : stars) - firstStep;

    const atEnd = segments.length - size;
    const latest = firstStep === 0 ? Math.min(0, atEnd) : atEnd;
    let start = isLastRun ? Math.max(firstFreeSegment, atEnd) : firstFreeSegment;
    while (start <= latest && !matchRun(steps, firstStep, size, segments, start, values)) start++;
    if (start > latest) return undefined;

    firstFreeSegment = start + size;
    for (let segment = start; segment < firstFreeSegment; segment++) starts.push(segment);
    if (isLastRun) return { values, starts };
    starts.push(firstFreeSegment);
    firstStep = stars + 1;
  }
}

/** Matches `size` steps against as many segments. On failure, `values` is left as it was. */
function matchRun(
  steps: readonly Step[],
  firstStep: number,
  size: number,
  segments: readonly string[],
  firstSegment: number,
  values: string[],
): boolean {
  const captured = values.length;
  for (let offset = 0; offset < size; offset++) {
    if (!matchStep(steps[firstStep + offset]!, segments[firstSegment + offset]!, values)) {
      values.length = captured;
      return false;
    }
  }
  return true;
}
