// What `premap diff` finds: requests that an earlier revision served, and the later one treats otherwise.

import type { Diagnostic, ExampleRequest, FormerPlace } from "../diagnostic.js";
import { listOf } from "../wording.js";
import { type Doubt, INEXACT_SEARCHES } from "./doubts.js";
import { curlLine, idsOf, labelOf, type RouteSummary } from "./routes.js";

/** A handler of the earlier revision. Its `at` is empty, since that source is gone. */
export interface EarlierRoute extends RouteSummary {
  /** Its path is relative to the working folder. */
  readonly place: FormerPlace;
  /** The same handler in the later revision, if it is still there. */
  readonly successor: RouteSummary | undefined;
}

const IF_MEANT =
  "If the change is meant, tell the callers, and compare with this revision from now on.";

/** What every finding has: the earlier handler first, and a label on each later one. */
function about(
  earlier: EarlierRoute,
  later: readonly RouteSummary[],
  request: ExampleRequest | undefined,
  ...notes: string[]
): Pick<Diagnostic, "severity" | "labels" | "formerPlace" | "handlers" | "notes" | "example"> {
  const { handler, mapping, place, successor } = earlier;
  const isShown = later.some((one) => one.handler === successor?.handler);
  const shown = successor && !isShown ? [...later, successor] : later;
  const fate = successor ? "" : ", and is gone";
  return {
    severity: "error",
    labels: shown.map(labelOf),
    formerPlace: place,
    handlers: [...new Set([handler, ...idsOf(later)])],
    notes: [
      ...(request ? [`This request shows it:\n  ${curlLine(request, [earlier, ...shown])}`] : []),
      `${handler} was ${mapping} (${place.path}:${place.line})${fate}.`,
      ...notes,
    ],
    ...(request && { example: request }),
  };
}

function wentTo({ method, target }: ExampleRequest, { handler }: EarlierRoute): string {
  return `${method} ${target} went to ${handler}`;
}

export function movedRequest(
  earlier: EarlierRoute,
  request: ExampleRequest,
  heir: RouteSummary,
): Diagnostic {
  const undo = earlier.successor
    ? `Give ${heir.handler} a path, a condition or a version that leaves this request to ${earlier.successor.handler}.`
    : `If ${heir.handler} is ${earlier.handler} under a new name, change its name and its mapping in two steps.`;
  return {
    code: "moved-request",
    message: `${wentTo(request, earlier)}, and now goes to ${heir.handler}`,
    ...about(earlier, [heir], request),
    fixes: [undo, IF_MEANT],
  };
}

export function refusedRequest(
  earlier: EarlierRoute,
  request: ExampleRequest,
  { status, detail }: { readonly status: number; readonly detail: string },
): Diagnostic {
  return {
    code: "lost-request",
    message: `${wentTo(request, earlier)}, and now gets ${status}`,
    ...about(earlier, [], request, `The router's reason is: ${detail}`),
    fixes: ["Keep a mapping for this request. `premap explain` says why none takes it.", IF_MEANT],
  };
}

export function tiedRequest(
  earlier: EarlierRoute,
  request: ExampleRequest,
  tied: readonly RouteSummary[],
): Diagnostic {
  const names = listOf(idsOf(tied));
  return {
    code: "lost-request",
    message: `${wentTo(request, earlier)}, and is now ambiguous between ${names}`,
    ...about(earlier, tied, request),
    fixes: ["Settle the tie. `premap check` lists ways to do so."],
  };
}

/** @param added The guards that the request passes now, and did not before. */
export function unguardedRequest(
  earlier: EarlierRoute,
  request: ExampleRequest,
  heir: RouteSummary,
  lost: readonly string[],
  added: readonly string[],
): Diagnostic {
  const names = listOf(lost);
  const notes =
    added.length > 0 ? [`It passes ${listOf(added)} instead. Guards are told apart by name.`] : [];
  const ifRenamed = `If ${names} was only renamed, give it the new name in the file that you compare with.`;
  return {
    code: "unguarded-request",
    message: `${wentTo(request, earlier)} through ${names}, and now reaches ${heir.handler} without ${lost.length > 1 ? "them" : "it"}`,
    ...about(earlier, [heir], request, ...notes),
    fixes: [
      `Put ${names} back on ${heir.handler}, with @UseInterceptors(…) or by its "path" and "exclude".`,
      ...(added.length > 0 ? [ifRenamed] : []),
      "If the request is meant to get through, compare with this revision from now on.",
    ],
  };
}

export function undecidedChange(earlier: EarlierRoute, doubts: ReadonlySet<Doubt>): Diagnostic {
  return {
    code: "undecided-change",
    message: `Cannot tell what has become of every request that ${earlier.handler} served`,
    ...about(earlier, [], undefined, ...[...doubts].map((doubt) => DOUBTS[doubt])),
    fixes: [
      "Simplify the regexes and conditions of the mappings and guards on its paths.",
      "Try the requests that matter with `premap explain`, and compare with this revision from now on.",
    ],
  };
}

const DOUBTS: Readonly<Record<Doubt, string>> = {
  ...INEXACT_SEARCHES,
  unconfirmed: "The patterns seem to allow a change, but no request could be built that shows it.",
};
