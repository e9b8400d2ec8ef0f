// `premap diff`: compares the project with an earlier revision, and lists what is no finding.

import type { Build } from "../build.js";
import { printable } from "../diagnostics/excerpt.js";
import { type Finding, Findings } from "../diagnostics/findings.js";
import { positionOf } from "../diagnostics/position.js";
import { groupBy } from "../model/group-by.js";
import { absolutePath, relativePath } from "../model/paths.js";
import { compareRevisions, type Remark } from "../proofs/compare-revisions.js";
import type { Revision } from "../routing/revision.js";

/** An option such as `trailingSlash` gives every handler a new request, which would bury all else. */
const MOST_NEW_REQUESTS = 3;

export interface Difference {
  readonly findings: readonly Finding[];
  readonly remarks: readonly Remark[];
}

export function compareWithBase(base: readonly Revision[], { plans, cwd }: Build): Difference {
  const current = plans.map(({ config, routes }) => ({
    router: relativePath(cwd, config.out),
    options: config,
    routes: routes.map((route) => ({ ...route, ...positionOf(route.handler.at, cwd) })),
  }));
  const findings = new Findings();
  const remarks = compareRevisions(base, current, (router, diagnostic) => {
    // A revision's paths are relative to the working folder, and a finding's are absolute.
    const { formerPlace: place } = diagnostic;
    const formerPlace = place && { ...place, path: absolutePath(cwd, place.path) };
    findings.reporterFor(absolutePath(cwd, router))({ ...diagnostic, formerPlace });
  });
  return { findings: findings.list(), remarks };
}

/** @param namesRouters Whether there are several routers, so that each line has to say which. */
export function formatRemarks({ findings, remarks }: Difference, namesRouters: boolean): string {
  const lines = [...groupBy(remarks, ({ router }) => router).values()]
    .flatMap(withFewNewRequests)
    .map(({ router, message, handlers }) =>
      printable(`  - ${namesRouters && handlers.length > 0 ? `${router}: ` : ""}${message}`),
    );
  if (lines.length > 0) lines.unshift("Changes that are no findings:");
  if (findings.length === 0) lines.push("No request has moved, been lost or shed a guard.");
  return lines.join("\n");
}

/** One router's remarks, with a single one in place of a long run of new requests. */
function withFewNewRequests(remarks: readonly Remark[]): readonly Remark[] {
  const hidden = remarks.filter(({ kind }) => kind === "new-request").slice(MOST_NEW_REQUESTS);
  const [first, second] = hidden;
  if (first === undefined || second === undefined) return remarks;
  const message = `${hidden.length} more handlers get new requests, which --format json lists`;
  return [...remarks.filter((remark) => !hidden.includes(remark)), { ...first, message }];
}
