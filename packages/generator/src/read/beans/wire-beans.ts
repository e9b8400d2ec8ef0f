// Wires a router's beans. A class that takes a bean named by a type alias, as in
//
//   @Service() class Mail { constructor(config: Config, transport: Transport) {} }
//
// is one that programs written for release 0.1.0 construct themselves. So if several beans are a
// Transport, that is only a warning, and the wiring starts again with Mail as a bean to be supplied.

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { asLeftToApplication } from "../../diagnostics/messages/beans.js";
import type { Bean } from "../../model/bean.js";
import type { Components } from "../controllers/find-components.js";
import type { Component } from "../controllers/read-component.js";
import type { Context } from "../project/context.js";
import { findComponentsWithHooks } from "./read-hooks.js";
import { Wiring } from "./wiring.js";

/** Decides how the given classes, those that have hooks, and all that they need, come to exist. */
export function wireBeans(
  roots: readonly Component[],
  components: Components,
  context: Context,
): Map<string, Bean> {
  const wanted = [...roots, ...findComponentsWithHooks(components, context)];
  const givenUp = new Map<Component, Diagnostic>();
  for (;;) {
    const wiring = new Wiring(components, givenUp, context);
    for (const component of wanted) wiring.wire(component, []);
    const errors = wiring.faults.filter(({ diagnostic }) => diagnostic.severity === "error");
    const avoidable = errors.find(({ aliasTaker }) => aliasTaker !== undefined);
    if (avoidable?.aliasTaker) {
      givenUp.set(avoidable.aliasTaker, avoidable.diagnostic);
      continue;
    }
    for (const { diagnostic } of wiring.faults) context.report(diagnostic);
    // An error that is left may be the very fault, met again through another class.
    if (errors.length === 0)
      for (const [{ name }, fault] of givenUp) context.report(asLeftToApplication(fault, name));
    return wiring.beans;
  }
}
