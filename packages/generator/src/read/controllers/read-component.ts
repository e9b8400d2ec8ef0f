// Reads a class that is a bean, and checks that generated code can import it and make one.

import type { ts } from "ts-morph";
import type { Diagnostic, Report } from "../../diagnostics/diagnostic.js";
import {
  duplicateName,
  notExported,
  unresolvedBase,
  wrongClass,
} from "../../diagnostics/messages/classes.js";
import { compiledBase, conflictingDecorators } from "../../diagnostics/messages/decorators.js";
import { ADVICE, ADVICE_ATTRIBUTES, CONTROLLERS, STEREOTYPES } from "../../model/decorators.js";
import type { Reference } from "../../model/reference.js";
import { Attributes } from "../constants/attributes.js";
import type { Marker } from "../constants/constant.js";
import { findMarker, locateMarker } from "../markers/find-marker.js";
import { readDecorators } from "../markers/read-decorators.js";
import { baseOf } from "../project/class-queries.js";
import { type Context, isUnresolved, locate } from "../project/context.js";
import { declaredName } from "../project/references.js";
import { compiledCodeOf, packageBuiltOnRuntime } from "../project/packages.js";
import { type Hierarchy, readHierarchy } from "./hierarchy.js";
import type { ClassScan } from "./scan-classes.js";

/** A class that the router makes an instance of. */
export interface Component extends Hierarchy {
  readonly name: string;
  readonly reference: Reference;
  /** The decorators that made it a bean. They are its own, since those are not inherited. */
  readonly stereotypes: readonly Marker[];
}

/** The helpers that tsc, esbuild and swc compile decorators to, and a guard that is left as written. */
const COMPILED_DECORATORS = /_(es|ts_)?decorate|UseInterceptors/i;

/** Reads a class, and reports its faults, by default to the router's own diagnostics. */
export type ComponentReader = (scan: ClassScan, report?: Report) => Component;

/** Gives a function that reads each class once, and reports two that have the same name. */
export function componentReader(context: Context): ComponentReader {
  const byScan = new Map<ClassScan, { component: Component; faults: Diagnostic[] }>();
  const byName = new Map<string, Component>();
  const readFirst = (scan: ClassScan): { component: Component; faults: Diagnostic[] } => {
    const faults: Diagnostic[] = [];
    const component = readComponent(scan, { ...context, report: (fault) => faults.push(fault) });
    const { name, at, stereotypes } = component;
    const namesake = byName.get(name);
    if (namesake === undefined) {
      byName.set(name, component);
    } else {
      const decorator = stereotypes.find(takesName)?.name ?? "Component";
      faults.push(duplicateName(at, name, namesake.at, decorator));
    }
    return { component, faults };
  };
  return (scan, report = context.report) => {
    const read = byScan.get(scan) ?? readFirst(scan);
    byScan.set(scan, read);
    // Each caller is told, since an earlier one may have done without the class.
    for (const fault of read.faults) report(fault);
    return read.component;
  };
}

function readComponent({ declaration, file }: ClassScan, context: Context): Component {
  const hierarchy = readHierarchy(declaration, context);
  const stereotypes = stereotypesOf(declaration, context);
  const name = beanName(hierarchy.symbol, stereotypes, context);
  let reference = context.referenceTo(hierarchy.symbol);
  if (reference === undefined) {
    const kind = findMarker(stereotypes, ...CONTROLLERS) ? "controller" : "class";
    context.report(notExported(hierarchy.at, kind, name));
    // Reading goes on as if it were exported, so that its other errors show in the same run.
    reference = { from: { file }, exported: name, members: [], hint: name };
  }
  const component = { ...hierarchy, name, stereotypes, reference };
  checkComponent(component, context);
  return component;
}

function checkComponent(component: Component, { checker, report }: Context): void {
  const { declaration, at, name, stereotypes, chain } = component;
  if (declaration.typeParameters?.some((parameter) => parameter.default === undefined)) {
    const fix =
      "Make it an `abstract` base class, and mark a subclass that fills in the type arguments.";
    report(wrongClass(at, `${name} is generic, so its types are not known`, fix));
  }
  const [first, second] = stereotypes.filter((marker) => CONTROLLERS.includes(marker.name));
  if (first && second)
    report(conflictingDecorators(locateMarker(second), locateMarker(first), "Keep one of them."));
  for (const link of chain) {
    const base = baseOf(link)?.expression;
    if (base && isUnresolved(checker.getTypeAtLocation(base)))
      report(unresolvedBase(locate(base), name));
    const file = link.getSourceFile();
    const from = first && packageBuiltOnRuntime(file);
    if (from && COMPILED_DECORATORS.test(compiledCodeOf(file)))
      report(compiledBase(at, name, from));
  }
}

export function stereotypesOf(declaration: ts.ClassLikeDeclaration, context: Context): Marker[] {
  return readDecorators(declaration, context).filter(({ name }) => STEREOTYPES.includes(name));
}

/** The name that a bean's decorator gives it, as `@Service("pets")` does, or else its class's. */
export function beanName(
  symbol: ts.Symbol,
  stereotypes: readonly Marker[],
  context: Context,
): string {
  const names = stereotypes.filter(takesName).map((marker) => {
    const known = ADVICE.includes(marker.name) ? ADVICE_ATTRIBUTES : ["name"];
    return new Attributes(marker, context, known).one("name", "string")?.value;
  });
  return names.find(Boolean) ?? declaredName(symbol);
}

/** The argument of `@Interceptor` is a path. That of any other stereotype is the bean's name. */
function takesName(stereotype: Marker): boolean {
  return stereotype.name !== "Interceptor";
}
