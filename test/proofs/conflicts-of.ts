import { findConflicts } from "#generator/proofs/find-conflicts.js";
import { merge } from "../routing/mappings.js";

/** All diagnostics for some mappings, with no source to read. */
export function conflictsOf(...given: Parameters<typeof merge>) {
  const { routes, options, diagnostics } = merge(...given);
  findConflicts(routes, options, (diagnostic) => diagnostics.push(diagnostic));
  return diagnostics;
}
