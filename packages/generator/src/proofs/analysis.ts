import type { Dispatcher } from "#runtime/routing/dispatcher.js";
import {
  GET,
  HEAD,
  METHODS,
  methodBit,
  methodRank,
  servedMethods,
} from "#runtime/routing/methods.js";
import { requestOf } from "#runtime/routing/request-of.js";
import type { ExampleRequest } from "../diagnostics/diagnostic.js";
import type { Route } from "../routing/mappings/route.js";
import type { RoutingOptions } from "../model/mapping.js";
import { standingOf, surelyBeats } from "../routing/tables/compare-forms.js";
import { createDispatcher } from "../routing/tables/create-dispatcher.js";
import { mayOverlap, outlinesOf, type Family } from "../routing/tables/find-overlaps.js";
import { indexForms } from "../routing/tables/index-forms.js";
import type { RouteForm } from "../routing/tables/list-forms.js";
import { append } from "../routing/tables/step-map.js";
import { GlobPairs } from "./glob-pairs.js";

/** In the order that examples prefer. The last stands for all that no mapping can name. */
const EXAMPLE_METHODS = [...METHODS.filter((name) => name !== "HEAD"), "HEAD", "PROPFIND"];

function hasGlob({ steps }: RouteForm): boolean {
  return steps.some((step) => typeof step === "function");
}

/** One router's forms, and what can be told about them without searching. */
export class Analysis {
  readonly forms: readonly RouteForm[];
  readonly formsByRoute = new Map<number, RouteForm[]>();
  private readonly families: readonly Family[];
  private readonly neighbours = new Map<Family, readonly RouteForm[]>();
  private readonly contenders = new Map<number, ReadonlySet<RouteForm>>();
  private readonly globs = new GlobPairs();
  private dispatcher: Dispatcher | undefined;

  constructor(
    readonly routes: readonly Route[],
    readonly options: RoutingOptions,
  ) {
    ({ forms: this.forms, families: this.families } = indexForms(routes, options));
    for (const form of this.forms) append(this.formsByRoute, form.route, form);
  }

  /** The forms that may share a path with this one, itself included, in order. */
  neighboursOf(form: RouteForm): readonly RouteForm[] {
    const family = this.families[form.id]!;
    if (family.overlaps.length === 1) return family.forms;
    let forms = this.neighbours.get(family);
    if (forms === undefined) {
      forms = family.overlaps
        .filter((other) => other === family || this.mayMeet(form, other.forms[0]!))
        .flatMap((other) => other.forms)
        .sort((a, b) => a.id - b.id);
      this.neighbours.set(family, forms);
    }
    return forms;
  }

  /** A closer look at two forms that the index could not tell apart. It knows only the ends of globs. */
  private mayMeet(a: RouteForm, b: RouteForm): boolean {
    if (!hasGlob(a) || !hasGlob(b)) return true;
    return outlinesOf(a).some((one) =>
      outlinesOf(b).some((other) => mayOverlap(one, other, this.globs.mayShare)),
    );
  }

  /** Whether another mapping may share a path and a method with this form. */
  hasRivals(form: RouteForm): boolean {
    return this.neighboursOf(form).some(
      (one) => one.route !== form.route && one.served & form.served,
    );
  }

  /** One of each set of methods that a form serves and that its neighbours treat alike. */
  methodsFor(form: RouteForm): string[] {
    const masks = [...new Set(this.neighboursOf(form).map(({ rules }) => rules.methods))];
    const rankings = new Set<string>();
    return EXAMPLE_METHODS.filter((name) => {
      const method = methodBit(name);
      if (!(form.served & method)) return false;
      const ranks = masks.map((mask) =>
        servedMethods(mask) & method ? methodRank(mask, method) : -1,
      );
      // HEAD is ranked by other rules, which come to GET's if every mapping serves it through GET.
      if (method === HEAD && masks.every((mask, at) => ranks[at] === (mask & GET ? 1 : -1)))
        return false;
      return rankings.size < rankings.add(`${method === HEAD} ${ranks.join()}`).size;
    });
  }

  /**
   * A form, the neighbours that it may fail to beat, those that they may fail to beat, and so on.
   * While it is its mapping's best form, no other neighbour has a say in who wins.
   */
  contendersOf(form: RouteForm, method: number): ReadonlySet<RouteForm> {
    const key = form.id * 512 + method;
    let found = this.contenders.get(key);
    if (found === undefined) {
      let others = this.neighboursOf(form).filter(
        ({ route, served }) => route !== form.route && served & method,
      );
      const members = new Set([form]);
      // Forms of equal standing beat the same rivals, so only the first of them is compared.
      const standings = new Set<string>();
      for (const member of members) {
        if (others.length === 0) break;
        if (standings.size === standings.add(standingOf(member)).size) continue;
        others = others.filter(
          (other) => surelyBeats(member, other, method) || !members.add(other),
        );
      }
      found = members;
      this.contenders.set(key, found);
    }
    return found;
  }

  /** The neighbours of a form that belong to some routes. */
  contextOf(form: RouteForm, routes: Iterable<number>): RouteForm[] {
    const wanted = new Set(routes);
    return this.neighboursOf(form).filter(({ route }) => wanted.has(route));
  }

  /** The routes that the real dispatcher picks for a request: one, a tie, or none. */
  winnersOf(request: ExampleRequest): readonly number[] {
    this.dispatcher ??= createDispatcher(this.routes, this.options);
    const found = this.dispatcher.resolve(requestOf(request), Infinity);
    return "reason" in found ? (found.tied ?? []) : [found.route];
  }
}
