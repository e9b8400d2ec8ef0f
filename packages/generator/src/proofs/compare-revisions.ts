// Compares what two revisions of a project's routers do with every request, for `premap diff`.
//
// A request that has moved, is lost, or has shed a guard is a finding. What harms no caller, such as a
// renamed handler or a request that only the later revision serves, is a remark.

import type { Match, Miss } from "#runtime/routing/dispatcher.js";
import { routingRequestOf } from "#runtime/routing/request-of.js";
import type { Diagnostic, ExampleRequest } from "../diagnostics/diagnostic.js";
import * as messages from "../diagnostics/messages/changes.js";
import type { RouteSummary } from "../diagnostics/messages/routes.js";
import { summarizeRoute } from "../routing/mappings/route.js";
import { guardsPassed } from "../routing/plan.js";
import { pairHandlers, pairRouters, type Revision } from "../routing/revision.js";
import { type Change, findChanges, findLoss } from "./questions/find-changes.js";
import { Analysis } from "./search/analysis.js";
import { Transition } from "./search/transition.js";

/** A difference that is no finding. It is plain data, fit for JSON. */
export interface Remark {
  readonly kind:
    | "added-router"
    | "removed-router"
    | "renamed-router"
    | "renamed-handler"
    | "moved-handler"
    | "new-request"
    | "automatic-options";
  readonly router: string;
  readonly message: string;
  readonly handlers: readonly string[];
  readonly example?: ExampleRequest;
}

/** Is told of a finding, and of the router that it is in. */
export type ReportChange = (router: string, diagnostic: Diagnostic) => void;

/** A router that only one revision has is compared with one that has no routes. */
export function compareRevisions(
  earlier: readonly Revision[],
  later: readonly Revision[],
  report: ReportChange,
): Remark[] {
  const successors = pairRouters(earlier, later);
  const empty = (revision: Revision): Revision => ({ ...revision, routes: [] });
  const note = (kind: Remark["kind"], { router }: Revision, what: string): Remark => ({
    kind,
    router,
    message: `The router ${router} ${what}`,
    handlers: [],
  });

  const kept = earlier.flatMap((before) => {
    const after = successors.get(before);
    const remarks = compareRouter(before, after ?? empty(before), report);
    if (after === undefined) return [note("removed-router", before, "is gone"), ...remarks];
    if (after.router === before.router) return remarks;
    return [note("renamed-router", after, `was ${before.router}`), ...remarks];
  });
  const added = later
    .filter((after) => ![...successors.values()].includes(after))
    .flatMap((after) => [
      note("added-router", after, "is new"),
      ...compareRouter(empty(after), after, report),
    ]);
  return [...kept, ...added];
}

function compareRouter(earlier: Revision, later: Revision, report: ReportChange): Remark[] {
  const { router } = later;
  const successors = pairHandlers(earlier, later);
  const before = new Analysis(earlier.routes, earlier.options);
  const after = new Analysis(later.routes, later.options);
  const summarize = (route: number): RouteSummary => summarizeRoute(later.routes[route]!);
  const remarks = listRenames(earlier, later, successors);

  function diagnose(
    route: messages.EarlierRoute,
    { outcome, request: example }: Change,
  ): Diagnostic {
    const request = routingRequestOf(example);
    const now = after.resolve(request);
    if ("reason" in now) {
      return now.tied
        ? messages.tiedRequest(route, example, now.tied.map(summarize))
        : messages.refusedRequest(route, example, now);
    }
    if (outcome === "moved") return messages.movedRequest(route, example, summarize(now.route));
    const then = before.resolve(request) as Match;
    const passed = guardsPassed(earlier.routes[then.route]!, request, then);
    const passes = guardsPassed(later.routes[now.route]!, request, now);
    const lost = passed.filter((guard) => !passes.includes(guard));
    const added = passes.filter((guard) => !passed.includes(guard));
    return messages.unguardedRequest(route, example, summarize(now.route), lost, added);
  }

  const forwards = new Transition(before, after, successors);
  for (const [position, route] of earlier.routes.entries()) {
    const { changes, doubts } = findChanges(forwards, position);
    if (changes.length === 0 && doubts.size === 0) continue;
    const successor = successors.get(position);
    const summary = {
      ...summarizeRoute(route),
      place: { path: route.file, line: route.line },
      successor: successor === undefined ? undefined : summarize(successor),
    };
    for (const change of changes) {
      const { outcome, request: example } = change;
      if (outcome === "automatic") {
        const message = `${spellExample(example)} went to ${route.handler.id}, and the router now answers it by itself`;
        remarks.push({
          kind: "automatic-options",
          router,
          message,
          handlers: [route.handler.id],
          example,
        });
      } else {
        report(router, diagnose(summary, change));
      }
    }
    if (doubts.size > 0) report(router, messages.undecidedChange(summary, doubts));
  }

  const predecessors = new Map([...successors].map(([from, to]) => [to, from]));
  const backwards = new Transition(after, before, predecessors);
  for (const [position, { handler }] of later.routes.entries()) {
    const example = findLoss(backwards, position);
    if (example === undefined) continue;
    const { status } = before.resolve(routingRequestOf(example)) as Miss;
    const message = `${spellExample(example)} got ${status}, and now goes to ${handler.id}`;
    remarks.push({ kind: "new-request", router, message, handlers: [handler.id], example });
  }
  return remarks;
}

function listRenames(
  earlier: Revision,
  later: Revision,
  successors: ReadonlyMap<number, number>,
): Remark[] {
  const { router } = later;
  return [...successors].flatMap(([from, to]): Remark[] => {
    const [before, after] = [earlier.routes[from]!, later.routes[to]!];
    const [oldName, name] = [before.handler.id, after.handler.id];
    if (oldName !== name) {
      const message = `${oldName} was renamed to ${name}`;
      return [{ kind: "renamed-handler", router, message, handlers: [oldName, name] }];
    }
    if (before.file === after.file) return [];
    const message = `${name} has moved from ${before.file} to ${after.file}`;
    return [{ kind: "moved-handler", router, message, handlers: [name] }];
  });
}

function spellExample({ method, target, headers }: ExampleRequest): string {
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}`);
  return `${method} ${target}${lines.length > 0 ? ` (${lines.join("; ")})` : ""}`;
}
