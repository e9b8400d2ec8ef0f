// To add a diagnostic:
//   1. Write a function that returns a `Diagnostic`, in the file of messages/ that has its subject.
//   2. Call it where the fault is found: `context.report(noErrorClass(at, id))`.
//   3. Add a small project that has the fault, in fixtures/invalid/<code>/.
//   4. Add an entry for the code in docs/diagnostics/.
// test/diagnostics/invalid-fixtures.test.ts fails until the last two exist.

import type { Location } from "../model/location.js";

/** Underlined source, and what to say beside it. */
export interface Label {
  readonly at: Location;
  readonly text?: string;
}

/** A line of an earlier revision, whose source is not there to be shown. */
export interface FormerPlace {
  readonly path: string;
  readonly line: number;
}

/** A request that shows a problem. */
export interface ExampleRequest {
  readonly method: string;
  readonly target: string;
  readonly headers: Readonly<Record<string, string>>;
  /** Given only if it matters that there is one. */
  readonly body?: string;
}

/** What is wrong, where, why, and how to fix it. The catalogue is in `messages/`. */
export interface Diagnostic {
  /** Such as `ambiguous-mapping`. Users search for it, so a released code never changes. */
  readonly code: string;
  readonly severity: "error" | "warning";
  /** One line, without a full stop. */
  readonly message: string;
  /** The first label is the diagnostic's own place. */
  readonly labels: readonly Label[];
  /** Its own place if it has no label, as when `premap diff` tells of a handler that is gone. */
  readonly formerPlace?: FormerPlace;
  /** Why it is wrong. Each note is a paragraph, printed with its own line breaks. */
  readonly notes?: readonly string[];
  /** Changes that would each put it right. */
  readonly fixes: readonly string[];
  /** The handler that it is about comes first. */
  readonly handlers?: readonly string[];
  readonly example?: ExampleRequest;
}

/** The same fault as a warning, with a note on what the build does about it. */
export function asWarning(diagnostic: Diagnostic, note: string): Diagnostic {
  return { ...diagnostic, severity: "warning", notes: [...(diagnostic.notes ?? []), note] };
}

/** Passes report and carry on, so that one run shows every error. */
export type Report = (diagnostic: Diagnostic) => void;
