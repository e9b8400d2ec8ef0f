import { ts } from "ts-morph";
import { wrongClass } from "../../diagnostics/messages/classes.js";
import { uncallableMethod } from "../../diagnostics/messages/handlers.js";
import { suggest } from "../../diagnostics/suggest.js";
import type { Interceptor } from "../../model/application.js";
import { Attributes } from "../constants/attributes.js";
import type { Component } from "../controllers/read-component.js";
import { findMarker } from "../markers/find-marker.js";
import { hasModifier } from "../project/class-queries.js";
import { type Context, locate } from "../project/context.js";

const HOOKS = ["preHandle", "postHandle", "afterCompletion"];

/** In the order that they run. Names settle equal orders, so that moving a file changes nothing. */
export function readInterceptors(
  components: readonly Component[],
  context: Context,
): Interceptor[] {
  return components
    .flatMap((component) => {
      checkHooks(component, context);
      const marker = findMarker(component.stereotypes, "Interceptor");
      if (marker === undefined) return [];
      const attributes = new Attributes(marker, context, ["path", "exclude", "order"]);
      const order = attributes.one("order", "number")?.value ?? 0;
      return [
        {
          bean: component.name,
          at: component.at,
          path: attributes.strings("path"),
          exclude: attributes.strings("exclude"),
          order,
        },
      ];
    })
    .sort((a, b) => a.order - b.order || (a.bean < b.bean ? -1 : 1));
}

/** A guard whose hook is misspelt or static would let everything through. */
function checkHooks({ members, name, at }: Component, { report }: Context): void {
  const names = members.map((member) => member.name);
  let misspelt = false;
  for (const member of members) {
    const [declaration] = member.declarations as [ts.ClassElement];
    const where = locate(declaration.name ?? declaration);
    const meant = HOOKS.find((hook) => !names.includes(hook) && isMisspelling(member.name, hook));
    if (meant && !hasModifier(declaration, ts.ModifierFlags.NonPublicAccessibilityModifier)) {
      misspelt = true;
      report(
        wrongClass(where, `${name}.${member.name} would never be called`, `Did you mean ${meant}?`),
      );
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
