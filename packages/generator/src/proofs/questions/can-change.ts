// The questions that `premap diff` puts to the search. Each asks for one request that a variant served
// in one revision, and that has some other outcome in the next.
//
// When /users/new is added, the question is whether /users/{name} can be served before and /users/new
// after. The patterns of both revisions divide the paths, and the one class that matches both has the
// example GET /users/new. Both revisions' real dispatchers then confirm it.

import type { Match, Miss } from "#runtime/routing/dispatcher.js";
import { methodBit, OPTIONS } from "#runtime/routing/methods.js";
import { routingRequestOf } from "#runtime/routing/request-of.js";
import { STARS } from "#runtime/routing/template.js";
import type { ExampleRequest } from "../../diagnostics/diagnostic.js";
import { type KnownTemplate, stepOf } from "../../routing/mappings/template.js";
import { compileScope, type Scope } from "../../routing/scope.js";
import type { RouteVariant } from "../../routing/variants/list-variants.js";
import type { Goal } from "../conditions/contest.js";
import { scopeTemplates, type ScopeTemplates } from "../paths/scope-templates.js";
import type { Analysis } from "../search/analysis.js";
import { type Answer, findRequest, type Question } from "../search/find-request.js";
import type { Transition } from "../search/transition.js";
import { canMeet, type Demand } from "./can-win.js";
import { withinScopes } from "./within-scopes.js";

const NONE: Answer = { kind: "none" };

const SEGMENT_WITH_SLASH = stepOf({
  kind: "glob",
  text: "",
  parts: [{ kind: "any" }, { kind: "variable", name: "", regex: "[/\\\\]" }, { kind: "any" }],
});

/** The paths that only a router with `encodedSlash` takes. */
const WITH_ENCODED_SLASH: ScopeTemplates = {
  includes: [{ steps: [STARS, SEGMENT_WITH_SLASH, STARS], slash: false }],
  excludes: [],
};

/** Judges a request by what the later and the earlier revision do with it. */
type Check = (after: Match | Miss, before: Match, request: ExampleRequest) => boolean;

const isRefused: Check = (after) => "reason" in after && after.status >= 400 && after.status < 500;

/** The requests of one method that one variant of the earlier revision served. */
export class ServedRequests {
  private readonly bit: number;
  private readonly context: readonly RouteVariant[];

  constructor(
    private readonly transition: Transition,
    private readonly variant: RouteVariant,
    private readonly method: string,
  ) {
    this.bit = methodBit(method);
    this.context = transition.from.contextOf(variant, this.bit);
  }

  /** Finds one that a variant of the later revision serves. */
  servedBy(heir: RouteVariant): Answer {
    return this.find(this.wonBy("serve", [heir]), (after) => after.route === heir.route);
  }

  /** Finds one that a variant wins, but whose API version it does not take. */
  outdatedFor(heir: RouteVariant): Answer {
    return this.find(this.wonBy("refuse-version", [heir]), isRefused);
  }

  tiedBetween(a: RouteVariant, b: RouteVariant): Answer {
    if (!this.transition.to.contextOf(a, this.bit).includes(b)) return NONE;
    return this.find(this.wonBy("tie", [a, b]), (after) => "tied" in after);
  }

  /**
   * Finds one that no mapping matches any more. It gets a 4xx, except that the router answers OPTIONS
   * by itself on a path that is mapped for other methods only.
   */
  unmatched(outcome: "refused" | "automatic"): Answer {
    const { variant, bit, transition } = this;
    const strangers = [...transition.strangersOf(variant)];
    const refusedAmong = (
      before: Demand["context"],
      after: Demand["context"],
    ): Question<RouteVariant> =>
      this.canMeet(before, { goal: "refuse", required: [], context: after });

    // As a rule the handler's own mapping still matches, which a far smaller search can show.
    const successor = transition.successors.get(variant.route);
    const own = strangers.filter(({ route }) => route === successor);
    if (own.length > 0 && this.find(refusedAmong([variant], own)).kind === "none") return NONE;

    const question = refusedAmong(this.context, strangers);
    if (bit !== OPTIONS) return this.find(question, isRefused);
    const others = strangers.filter(({ served }) => !(served & bit));
    const solve: typeof question.solve = (matching, budget) => {
      const later = matching.filter((one) => transition.strangersOf(variant).has(one));
      const isAutomatic = later.length > 0 && later.every(({ served }) => !(served & bit));
      return isAutomatic === (outcome === "automatic")
        ? question.solve(matching, budget)
        : undefined;
    };
    const isAutomatic: Check = (after) => "reason" in after && after.status === 200;
    return this.find(
      { ...question, patterns: [...question.patterns, ...others], solve },
      outcome === "automatic" ? isAutomatic : isRefused,
    );
  }

  /** Finds one that has %2F or %5C in its path, for a later revision without `encodedSlash`. */
  withEncodedSlash(): Answer {
    const question = withinScopes(this.canMeet(this.context), [WITH_ENCODED_SLASH], []);
    return this.find(question, isRefused, true);
  }

  /**
   * Finds one that passed a guard, and that a variant of the later revision serves without it.
   *
   * @param scope The guard's scope before. With none, it covered all of the route.
   * @param scopeAfter Its scope on the heir's route. With none, that route lacks the guard.
   */
  unguardedAt(heir: RouteVariant, scope: Scope | undefined, scopeAfter: Scope | undefined): Answer {
    const { from, to } = this.transition;
    // An inexact template must not hide a request, so the first covers too much and the second too little.
    const inside =
      scope && scopeTemplates(scope, this.variant, from.patternOf(this.variant), "more paths");
    const outside = scopeAfter && scopeTemplates(scopeAfter, heir, to.patternOf(heir));
    const question = withinScopes(
      this.wonBy("serve", [heir]),
      inside ? [inside] : [],
      outside ? [outside] : [],
    );
    return this.find(question, (after, before, example) => {
      if ("reason" in after || after.route !== heir.route) return false;
      const request = routingRequestOf(example);
      const passed = scope === undefined || compileScope(scope)(request, before);
      return passed && (scopeAfter === undefined || !compileScope(scopeAfter)(request, after));
    });
  }

  /** The path has to match in both revisions, so each needs only the variants that the other's meet. */
  private wonBy(
    goal: Goal,
    required: readonly [RouteVariant, ...RouteVariant[]],
  ): Question<RouteVariant> {
    const { transition } = this;
    const [earlier, later] = [
      transition.strangersOf(required[0]),
      transition.strangersOf(this.variant),
    ];
    const context = transition.to.contextOf(required[0], this.bit).filter((one) => later.has(one));
    return this.canMeet(
      this.context.filter((one) => earlier.has(one)),
      { goal, required, context },
    );
  }

  private canMeet(
    context: Demand["context"],
    after?: Omit<Demand, "versioning">,
  ): Question<RouteVariant> {
    const { from, to } = this.transition;
    const before: Demand = {
      goal: "serve",
      required: [this.variant],
      context,
      versioning: from.versioning,
    };
    return canMeet(
      after ? [before, { ...after, versioning: to.versioning }] : [before],
      this.method,
    );
  }

  private find<T extends KnownTemplate>(
    question: Question<T>,
    check?: Check,
    wantsSlash = false,
  ): Answer {
    const { from, to } = this.transition;
    const confirm = (example: ExampleRequest): boolean => {
      const resolveIn = (analysis: Analysis): Match | Miss =>
        analysis.resolve(routingRequestOf(example));
      const before = resolveIn(from);
      if ("reason" in before || before.route !== this.variant.route) return false;
      return check!(resolveIn(to), before, example);
    };
    const encodedSlash = from.options.encodedSlash && (to.options.encodedSlash || wantsSlash);
    return findRequest(
      { ...question, confirm: check && confirm },
      { ...from.options, encodedSlash },
    );
  }
}
