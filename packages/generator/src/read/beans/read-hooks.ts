// Reads `@PostConstruct` and `@PreDestroy`. As in Spring, a base class starts before its subclass and
// closes after it, and a hook that is overridden runs once. Given
//
//   class Base { @PostConstruct() connect() {} @PreDestroy() disconnect() {} }
//   class Cache extends Base { @PostConstruct() fill() {} @PreDestroy() flush() {} }
//
// a Cache starts with `connect` and `fill`, and closes with `flush` and `disconnect`.

import { ts } from "ts-morph";
import { missingDecorator } from "../../diagnostics/messages/classes.js";
import { uncallableMethod } from "../../diagnostics/messages/handlers.js";
import type { Hooks } from "../../model/bean.js";
import { CONTROLLERS, STEREOTYPES } from "../../model/decorators.js";
import type { Components } from "../controllers/find-components.js";
import type { ClassMember } from "../controllers/hierarchy.js";
import type { Component } from "../controllers/read-component.js";
import { type ClassScan, isBaseClass, isMarked } from "../controllers/scan-classes.js";
import { findMarker } from "../markers/find-marker.js";
import { findDecorator } from "../markers/read-decorators.js";
import { classChain, hasModifier, locateClass } from "../project/class-queries.js";
import { type Context, locate } from "../project/context.js";
import { locateName, parametersOf } from "../project/declaration-queries.js";

const HOOKS = ["PostConstruct", "PreDestroy"];

/** Undefined for a class that has none. */
export function readHooks(component: Component, context: Context): Hooks | undefined {
  const hooks = component.members.filter(
    (member) => findMarker(member.markers, ...HOOKS) && checkHook(member, component, context),
  );
  if (hooks.length === 0) return undefined;
  // An override takes the place of the method that it overrides.
  const depthOf = ({ declarations }: ClassMember): number =>
    component.chain.findIndex((link) => link === declarations.at(-1)?.parent);
  const placeOf = ({ declarations }: ClassMember): number => declarations.at(-1)?.pos ?? 0;
  const namesOf = (decorator: string, direction: 1 | -1): string[] =>
    hooks
      .filter(({ markers }) => findMarker(markers, decorator))
      .sort((a, b) => direction * (depthOf(a) - depthOf(b)) || placeOf(a) - placeOf(b))
      .map(({ name }) => name);
  return {
    owner: component.reference,
    postConstruct: namesOf("PostConstruct", -1),
    preDestroy: namesOf("PreDestroy", 1),
  };
}

/** Whether the router can call a hook. If not, that is reported. */
function checkHook(
  { name, declarations }: ClassMember,
  owner: Component,
  context: Context,
): boolean {
  const [declaration] = declarations as [ts.ClassElement];
  const refuse = (fault: string, fix: string): false => {
    const at = locateName(declaration);
    context.report(uncallableMethod(at, `${owner.name}.${name}`, fault, fix));
    return false;
  };
  if (hasModifier(declaration, ts.ModifierFlags.Static))
    return refuse("is static", "Remove `static`.");
  if (name.startsWith("#")) return refuse("is #private", "Write `private` in place of the `#`.");
  if (!ts.isMethodDeclaration(declaration))
    return refuse("is overridden by a property", "Override it with a method.");
  if (owner.type.getProperty(name) === undefined)
    return refuse("has a computed name", "Give it a plain name.");
  if (declaration.asteriskToken) return refuse("is a generator", "Remove the `*`.");
  const needsArgument = parametersOf(declaration).some(
    (parameter) => !parameter.dotDotDotToken && !context.checker.isOptionalParameter(parameter),
  );
  if (needsArgument) return refuse("needs an argument", "Take beans in the constructor.");
  return true;
}

/** The components that are made for their hooks, even if nothing needs them. Controllers always are. */
export function findComponentsWithHooks(components: Components, context: Context): Component[] {
  const withHooks = components.visible
    .filter((scan) => !isMarked(scan, CONTROLLERS))
    .filter((scan) => findHook(scan, context));
  for (const scan of withHooks) warnUnlessBean(scan, components, context);
  return withHooks
    .filter((scan) => components.injectable.includes(scan))
    .map((scan) => components.read(scan));
}

function findHook({ declaration }: ClassScan, context: Context): ts.Decorator | undefined {
  return classChain(declaration, context.checker)
    .flatMap(({ members }) => [...members])
    .map((member) => findDecorator(member, HOOKS, context))
    .find(Boolean);
}

/** A base class is let be, and so is a class that only inherits its hooks, such as a test double. */
function warnUnlessBean(scan: ClassScan, components: Components, context: Context): void {
  const { declaration } = scan;
  const hook = findHook(scan, context);
  if (hook?.parent.parent !== declaration) return;
  if (isMarked(scan, STEREOTYPES)) return;
  if (hasModifier(declaration, ts.ModifierFlags.Abstract)) return;
  const all = [...components.visible, ...components.injectable];
  if (isBaseClass(declaration, all, context.checker)) return;
  const name = declaration.name?.text ?? "This class";
  context.report(missingDecorator(locateClass(declaration), name, locate(hook), "Component"));
}
