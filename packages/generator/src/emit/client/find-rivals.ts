import { heldProduces } from "#runtime/dispatch/condition-rules.js";
import type { Rank } from "#runtime/dispatch/form.js";
import { parseMediaType } from "#runtime/dispatch/media-type.js";
import { compareRanks } from "#runtime/dispatch/ranking.js";
import type { Pattern, Segment } from "../../mapping/pattern.js";
import { flagsOf, regexOf } from "../../mapping/regex.js";
import type { Route } from "../../mapping/route.js";
import type { RoutingOptions } from "../../model/mapping.js";
import { listForms } from "../../tree/list-forms.js";
import type { WireRival } from "./support/table.js";

interface Mapped {
  readonly route: Route;
  readonly pattern: Pattern;
}

interface Branch {
  /** By a literal segment's text, or by `/` for any other. */
  readonly children: Map<string, Branch>;
  readonly ends: Mapped[];
  /** The patterns that go on from here with a final `**`. */
  readonly open: Mapped[];
}

function newBranch(): Branch {
  return { children: new Map(), ends: [], open: [] };
}

/** Finds the patterns that win some paths of another, as `/pets/new` does of `/pets/{id}`. */
export class Rivals {
  private readonly root = newBranch();
  private readonly ranks = new Map<string, Rank>();

  constructor(routes: readonly Route[], options: RoutingOptions) {
    for (const { pattern, added, rank } of listForms(routes, options))
      if (added === "") this.ranks.set(pattern, rank);
    for (const route of routes) for (const pattern of route.patterns) this.add({ route, pattern });
  }

  /** Only those that take the request whatever else it holds, so that no good call is refused. */
  of(route: Route, pattern: Pattern, method: string, accept: string): WireRival[] | undefined {
    const accepted = [parseMediaType(accept)!];
    const wins = ({ route: rival, pattern: { text } }: Mapped): boolean =>
      route.patterns.every((own) => {
        const order = compareRanks(this.ranks.get(text)!, this.ranks.get(own.text)!);
        return order < 0 || (order === 0 && winsTie(rival, route));
      });
    const rivals = overlapping(this.root, pattern.segments)
      .filter(({ route: rival }) => rival !== route && takesAny(rival, method))
      .filter((rival) => wins(rival) && heldProduces(rival.route.produces, accepted))
      .map(({ route: rival, pattern: { segments, slash } }): WireRival => {
        const steps = segments.flatMap((segment): WireRival["steps"] => {
          if (segment.kind !== "glob") return segment.kind === "literal" ? [segment.text] : [];
          const flags = flagsOf(segment.parts);
          return [[`^${regexOf(segment.parts, flags).source}$`, flags]];
        });
        const open = steps.length < segments.length || undefined;
        return { handler: rival.handler.id, steps: slash && !open ? [...steps, ""] : steps, open };
      });
    return rivals.length > 0 ? rivals : undefined;
  }

  private add(mapped: Mapped): void {
    const { segments } = mapped.pattern;
    let branch = this.root;
    for (const [at, { kind, text }] of segments.entries()) {
      if (kind === "deep") return void (at === segments.length - 1 && branch.open.push(mapped));
      const step = kind === "literal" ? text : "/";
      const child = branch.children.get(step) ?? newBranch();
      branch.children.set(step, child);
      branch = child;
    }
    branch.ends.push(mapped);
  }
}

function takesAny({ methods, params, headers, consumes }: Route, method: string): boolean {
  const isServed = methods.length === 0 || methods.includes(method);
  return isServed && params.length + headers.length + consumes.length === 0;
}

/** Whether nothing but a higher priority parts two mappings whose patterns rank alike. */
function winsTie(rival: Route, route: Route): boolean {
  const { params, headers, consumes, produces, methods } = route;
  return (
    rival.priority > route.priority &&
    rival.patterns.length >= route.patterns.length &&
    (rival.methods.length > 0 || methods.length === 0) &&
    [params, headers, consumes, produces, rival.produces].every(({ length }) => length === 0)
  );
}

/** The patterns that may share a path with `segments`. */
function overlapping(branch: Branch, segments: readonly Segment[]): Mapped[] {
  const [first, ...rest] = segments;
  const ends = first === undefined || first.kind === "deep" ? branch.ends : [];
  const children =
    first?.kind === "literal"
      ? [first.text, "/"].flatMap((step) => branch.children.get(step) ?? [])
      : [...(first ? branch.children.values() : [])];
  const below = children.flatMap((child) =>
    overlapping(child, first?.kind === "deep" ? segments : rest),
  );
  return [...branch.open, ...ends, ...below];
}
