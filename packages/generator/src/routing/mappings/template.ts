// Turns a parsed pattern into the steps that the runtime matches.
//
// /files/{dir}/{name}-{v:\d+}.jar gives the text "files", VARIABLE, and a glob. The glob is cut at
// {name}, which may take any text, into the pieces "" and /-(\d+)\.jar$/.

import { glob, type Glob, type Piece } from "#runtime/routing/glob.js";
import { STAR, STARS, VARIABLE, type Step, type Template } from "#runtime/routing/template.js";
import { fixedEndsOf } from "./fixed-ends.js";
import type { Part, Pattern, Segment } from "./pattern.js";
import { flagsOf, looksAhead, regexOf } from "./regex.js";

/** A glob that remembers what it was made from, so that it can be emitted and analysed. */
export interface KnownGlob extends Glob {
  readonly parts: readonly Part[];
  readonly pieces: readonly Piece[];
  readonly keep: readonly number[];
  /** Equal for globs that differ only in what they capture. */
  readonly key: string;
  /** The text before its first wildcard or variable, and that after its last. */
  readonly prefix: string;
  readonly suffix: string;
  /** Text that every match starts with, and that it ends with, that of its regexes included. */
  readonly head: string;
  readonly tail: string;
}

export type KnownStep = Exclude<Step, Glob> | KnownGlob;

export interface KnownTemplate extends Template {
  readonly steps: readonly KnownStep[];
}

/** Makes a pattern ready to match. A `{*rest}` captures nothing here. */
export function templateOf({ segments, slash }: Pattern): KnownTemplate {
  return { steps: segments.map(stepOf), slash };
}

export function stepOf(segment: Segment): KnownStep {
  if (segment.kind === "literal") return segment.text;
  if (segment.kind === "deep") return STARS;
  const [only] = segment.parts;
  if (segment.parts.length > 1 || !isStar(only!)) return globOf(segment.parts);
  return only!.kind === "any" ? STAR : VARIABLE;
}

function isStar(part: Part): boolean {
  return part.kind === "any" || (part.kind === "variable" && part.regex === undefined);
}

function globOf(parts: readonly Part[]): KnownGlob {
  const flags = flagsOf(parts);
  const pieces: Piece[] = [];
  const keep: number[] = [];
  let captures = 0;
  // The parts since the last star, which become one piece.
  let run: Part[] = [];
  const endRun = (isLast: boolean): void => {
    if (run.every((part) => part.kind === "text")) {
      pieces.push(run.map(({ text }) => text).join(""));
    } else {
      const { source, groups, groupCount } = regexOf(run, flags);
      pieces.push(new RegExp(isLast ? `${source}$` : source, `${flags}y`));
      run
        .filter(({ kind }) => kind === "variable" || kind === "any")
        .forEach(({ kind }, index) => {
          if (kind === "variable") keep.push(captures + groups[index]! - 1);
        });
      captures += groupCount;
    }
    run = [];
  };

  // A piece is shown only the text before the next one, so one that looks ahead has to be the last.
  let isLastPiece = false;
  for (const part of parts) {
    isLastPiece ||= looksAhead(part);
    if (isLastPiece || !isStar(part)) {
      run.push(part);
    } else {
      endRun(false);
      if (part.kind === "variable") keep.push(captures);
      captures++;
    }
  }
  endRun(true);

  const textOf = (part: Part | undefined): string => (part?.kind === "text" ? part.text : "");
  return Object.assign(glob(pieces, keep), {
    parts,
    pieces,
    keep,
    key: JSON.stringify(pieces.map((piece) => (typeof piece === "string" ? piece : [`${piece}`]))),
    prefix: textOf(parts[0]),
    suffix: textOf(parts.at(-1)),
    ...fixedEndsOf(parts),
  });
}
