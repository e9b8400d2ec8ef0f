import type { Location, Source } from "../model/location.js";
import { relativePath } from "../model/paths.js";
import type { Diagnostic } from "./diagnostic.js";

/** Where a location starts. Lines and columns count from 1. */
export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** The offset at which each line of a source starts. */
const lineStarts = new WeakMap<Source, number[]>();

export function positionOf({ source, start }: Location, cwd: string): Position {
  const starts = lineStarts.get(source) ?? [
    0,
    ...Array.from(source.text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length),
  ];
  lineStarts.set(source, starts);
  const index = starts.findLastIndex((lineStart) => lineStart <= start);
  return {
    file: relativePath(cwd, source.path),
    line: index + 1,
    column: start - (starts[index] ?? 0) + 1,
  };
}

/** A diagnostic's own place, if it has one. A line of an earlier revision has no column. */
export function ownPositionOf(
  { labels: [first], formerPlace }: Diagnostic,
  cwd: string,
): Position | Omit<Position, "column"> | undefined {
  if (first) return positionOf(first.at, cwd);
  return formerPlace && { file: relativePath(cwd, formerPlace.path), line: formerPlace.line };
}

/** Such as `src/pets.ts:7:10`. */
export function describePosition(at: Location, cwd: string): string {
  const { file, line, column } = positionOf(at, cwd);
  return `${file}:${line}:${column}`;
}
