// Reads `@UseInterceptors` and `@PermitAll`. Interceptors add up, from the outside in. Given
//
//   @UseInterceptors(A) abstract class Base { @UseInterceptors(C) @GetMapping() list() {} }
//   @UseInterceptors(B) class Pets extends Base { @UseInterceptors(D) list() {} }
//
// Pets.list runs inside A, B, C and D, so nothing that a subclass adds can drop a guard.

import { ts } from "ts-morph";
import { conflictingDecorators } from "../../diagnostics/messages/decorators.js";
import { notAnInterceptor } from "../../diagnostics/messages/guards.js";
import type { Interception, InterceptorUse } from "../../model/application.js";
import type { Constant, Marker } from "../constants/constant.js";
import { reportNotConstant } from "../constants/report-not-constant.js";
import type { Components } from "../controllers/find-components.js";
import type { Component } from "../controllers/read-component.js";
import type { MethodSite } from "../controllers/read-method.js";
import { byDeclaration, findMarker, locateMarker } from "../markers/find-marker.js";
import { type Context, locate } from "../project/context.js";
import { checkHooks, isGuard } from "./check-hooks.js";
import { readMeta } from "./read-meta.js";
import { reportLostGuards } from "./report-lost-guards.js";

/** What a class or a method says, together with those that it inherits from. */
interface Level {
  readonly interceptors: readonly InterceptorUse[];
  readonly permitsAll: boolean;
}

export class HandlerInterceptors {
  /** The beans that handlers have named so far. */
  readonly named = new Map<Component, InterceptorUse>();
  private readonly checked = new Set<Component>();

  constructor(
    private readonly components: Components,
    private readonly context: Context,
  ) {}

  read({ component, member }: MethodSite): Interception {
    if (!this.checked.has(component)) reportLostGuards(component, this.context);
    this.checked.add(component);
    const ofClass = this.readLevel(component.markers);
    const ofMethod = this.readLevel(member.markers);
    const kept = ofClass.interceptors.filter((one) => !(ofMethod.permitsAll && one.isGuard));
    return {
      interceptors: [...new Set([...kept, ...ofMethod.interceptors])],
      permitsAll: ofClass.permitsAll || ofMethod.permitsAll,
      meta: readMeta([component.markers, member.markers], this.context),
    };
  }

  private readLevel(markers: readonly Marker[]): Level {
    const interceptors: InterceptorUse[] = [];
    let guarding: Marker | undefined;
    let permitsAll = false;
    for (const own of byDeclaration(markers)) {
      for (const marker of own.filter(({ name }) => name === "UseInterceptors")) {
        const beans = this.beansOf(marker);
        interceptors.push(...beans);
        if (!beans.some((one) => one.isGuard)) continue;
        guarding = marker;
        // An override that adds a guard is not meant to be open any more.
        permitsAll = false;
      }
      const permit = findMarker(own, "PermitAll");
      if (permit === undefined) continue;
      permitsAll = true;
      if (guarding === undefined) continue;
      const fix = own.includes(guarding)
        ? "Keep one: either a guard decides who may enter, or anyone may."
        : "An inherited guard is never dropped. Move it from the base class to the subclasses that need it.";
      this.context.report(conflictingDecorators(locateMarker(permit), locateMarker(guarding), fix));
    }
    return { interceptors, permitsAll };
  }

  private beansOf({ args, node }: Marker): InterceptorUse[] {
    if (args.length === 0) this.context.report(notAnInterceptor(locate(node), { kind: "none" }));
    return args.flatMap((argument) => this.beanOf(argument) ?? []);
  }

  private beanOf(argument: Constant): InterceptorUse | undefined {
    const { components, context } = this;
    const at = locate(argument.node);
    if (argument.kind !== "symbol") {
      context.report(notAnInterceptor(at, { kind: "value" }));
      return undefined;
    }
    const { symbol } = argument;
    if (!(symbol.flags & ts.SymbolFlags.Class)) {
      if (symbol.flags & ts.SymbolFlags.Function)
        context.report(notAnInterceptor(at, { kind: "value" }));
      else reportNotConstant(argument, context);
      return undefined;
    }
    const scan = components.injectable.find((one) => one.declaration === symbol.valueDeclaration);
    if (scan === undefined) {
      context.report(notAnInterceptor(at, { kind: "class", name: symbol.name }));
      return undefined;
    }
    const component = components.read(scan);
    if (!this.named.has(component)) {
      checkHooks(component, context);
      this.named.set(component, { bean: component.name, isGuard: isGuard(component, context) });
    }
    return this.named.get(component);
  }
}
