// Checks that an interceptor has hooks which the router will call, and tells whether it is a guard.

import { ts } from "ts-morph";
import { wrongClass } from "../../diagnostics/messages/classes.js";
import { uncallableMethod } from "../../diagnostics/messages/handlers.js";
import { suggest } from "../../diagnostics/suggest.js";
import type { Component } from "../controllers/read-component.js";
import { hasModifier, supertypesOf } from "../project/class-queries.js";
import type { Context } from "../project/context.js";
import { locateName } from "../project/declaration-queries.js";
import { ancestry } from "../project/type-queries.js";
import { checkGuard } from "./check-guard.js";

const REFUSING_HOOKS = ["preHandle", "around"];
const HOOKS = [...REFUSING_HOOKS, "postHandle", "afterCompletion"];

/** Whether a class says that it is a `Guard`, through any number of classes and interfaces. */
export function isGuard(
  { type }: Pick<Component, "type">,
  { checker, runtimeName }: Context,
): boolean {
  const types = new Set(ancestry(type, checker));
  // The loop also visits the types that it adds.
  for (const one of types) {
    const symbol = one.getSymbol();
    if (runtimeName(symbol) === "Guard") return true;
    for (const clause of symbol?.declarations?.filter(ts.isClassLike).flatMap(supertypesOf) ?? [])
      for (const named of ancestry(checker.getTypeAtLocation(clause), checker)) types.add(named);
  }
  return false;
}

/** A guard whose hook is misspelt or static would let everything through. */
export function checkHooks(component: Component, context: Context): void {
  const { members, name, at } = component;
  const { report } = context;
  const names = members.map((member) => member.name);
  let misspelt = false;
  for (const member of members) {
    const [declaration] = member.declarations as [ts.ClassElement];
    const where = locateName(declaration);
    const meant = HOOKS.find((hook) => !names.includes(hook) && isMisspelling(member.name, hook));
    if (meant && !hasModifier(declaration, ts.ModifierFlags.NonPublicAccessibilityModifier)) {
      misspelt = true;
      const fault = wrongClass(
        where,
        `${name}.${member.name} would never be called`,
        `Did you mean ${meant}?`,
      );
      // Beside another hook, a name that is merely close to `around` may be a helper's.
      const mayBeHelper = meant === "around" && HOOKS.some((hook) => names.includes(hook));
      report(mayBeHelper ? { ...fault, severity: "warning" } : fault);
    }
    if (
      HOOKS.includes(member.name) &&
      hasModifier(
        declaration,
        ts.ModifierFlags.Static | ts.ModifierFlags.NonPublicAccessibilityModifier,
      )
    ) {
      report(
        uncallableMethod(
          where,
          `${name}.${member.name}`,
          "is static or not public",
          "Make it a public instance method.",
        ),
      );
    }
  }
  if (!misspelt && !HOOKS.some((hook) => names.includes(hook))) {
    report(
      wrongClass(
        at,
        `The interceptor ${name} does nothing`,
        `Give it any of these methods: ${HOOKS.join(", ")}.`,
      ),
    );
  } else if (!misspelt && isGuard(component, context)) {
    const fault = `The guard ${name} cannot refuse a request`;
    if (REFUSING_HOOKS.some((hook) => names.includes(hook)))
      checkGuard(component, REFUSING_HOOKS, context);
    else report(wrongClass(at, fault, "Give it a preHandle method."));
  }
}

/** Strict enough to take `prehandle` for a slip, and to leave a helper named `handle` alone. */
function isMisspelling(name: string, hook: string): boolean {
  return (
    Math.abs(hook.length - name.length) <= 1 &&
    hook.slice(0, 2) === name.slice(0, 2).toLowerCase() &&
    suggest(name, [hook]) !== undefined
  );
}
