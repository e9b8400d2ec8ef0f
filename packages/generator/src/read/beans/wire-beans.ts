import { ts } from "ts-morph";
import {
  ambiguousBean,
  beanCycle,
  unknownQualifier,
  unresolvedBean,
} from "../../diagnostics/messages/beans.js";
import { duplicateName } from "../../diagnostics/messages/classes.js";
import type { Bean, BeanType, Injection } from "../../model/bean.js";
import type { Location } from "../../model/location.js";
import { type Context, isUnresolved } from "../project/context.js";
import type { Component, Components } from "../controllers/find-components.js";
import { locateClass } from "../controllers/hierarchy.js";
import { globalName } from "../controllers/read-parameters.js";
import type { ClassScan } from "../controllers/scan-classes.js";
import { declaredName } from "../project/references.js";
import { findCandidates, namesOf, symbolOfType } from "./find-candidates.js";
import { findNeeds, type Need } from "./find-needs.js";

/** One class asking for another. */
interface Link {
  readonly component: Component;
  readonly need: Need;
}

/** Decides how the given classes, and all that they need, come to exist. */
export function wireBeans(
  roots: readonly Component[],
  components: Components,
  context: Context,
): Map<string, Bean> {
  const wiring = new Wiring(components, context);
  for (const root of roots) wiring.component(root, []);
  return wiring.beans;
}

class Wiring {
  readonly beans = new Map<string, Bean>();
  private readonly wired = new Set<Component>();
  /** What each name stands for, to catch one name for two things. */
  private readonly meanings = new Map<string, { type: ts.Type; at: Location; isClass: boolean }>();

  constructor(
    private readonly components: Components,
    private readonly context: Context,
  ) {}

  component(component: Component, chain: readonly Link[]): string {
    const { name, reference, type, at } = component;
    const start = chain.findIndex((link) => link.component === component);
    if (start >= 0)
      this.context.report(
        beanCycle(
          chain.slice(start).map((link) => ({ name: link.component.name, at: link.need.at })),
        ),
      );
    if (this.wired.has(component)) return name;
    this.wired.add(component);
    this.claim(name, type, at, true);

    const needs = findNeeds(component, this.context);
    const common = { name, type: { named: reference } };
    // Nobody can know which string or number a constructor wants, so the instance is asked for.
    if (
      needs === undefined ||
      [...needs.parameters, ...needs.properties].some(
        (need) => !need.optional && this.isNameless(need),
      )
    ) {
      this.beans.set(name, { ...common, kind: "supplied" });
      return name;
    }
    const inject = (need: Need): Injection => this.inject(need, [...chain, { component, need }]);
    const properties = needs.properties.map((need) => ({
      name: need.name,
      injection: inject(need),
    }));
    this.beans.set(name, {
      ...common,
      kind: "constructed",
      reference,
      arguments: needs.parameters.map(inject),
      properties,
    });
    return name;
  }

  private isNameless({ type, qualifier }: Need): boolean {
    if (qualifier !== undefined || isUnresolved(type)) return false;
    const item = this.itemOf(type);
    if (item !== undefined) return findCandidates(item, this.components, this.context).length === 0;
    const generic =
      (type.aliasTypeArguments ?? (type as ts.TypeReference).typeArguments ?? []).length > 0;
    const builtIn =
      globalName(type, this.context) !== undefined ||
      type.aliasSymbol?.declarations?.some((node) =>
        this.context.program.isSourceFileDefaultLibrary(node.getSourceFile()),
      );
    return (
      symbolOfType(type) === undefined ||
      (generic && builtIn === true) ||
      (type.flags & ts.TypeFlags.EnumLike) !== 0
    );
  }

  private itemOf(type: ts.Type): ts.Type | undefined {
    const { checker } = this.context;
    return checker.isArrayType(type)
      ? checker.getTypeArguments(type as ts.TypeReference)[0]
      : undefined;
  }

  private inject(need: Need, chain: readonly Link[]): Injection {
    const { context, components } = this;
    const { type, qualifier, optional } = need;
    if (isUnresolved(type)) return void context.report(unresolvedBean(need.at));
    if (this.isNameless(need)) return undefined;
    const asker = chain.at(-1)?.component.declaration;
    const wire = (scan: ClassScan): string => this.component(components.read(scan), chain);

    const item = qualifier ? undefined : this.itemOf(type);
    const all = findCandidates(item ?? type, components, context);
    // A class that wraps another implementation of its own interface does not mean itself.
    const others = all.filter(
      ({ declaration }) =>
        declaration !== asker || declaration === type.getSymbol()?.valueDeclaration,
    );
    if (item !== undefined) return { all: others.map(wire).sort() };
    if (others.length === 0) return { bean: this.supplied(need), optional };

    const wanted = qualifier?.value ?? (need.byName ? need.name : undefined);
    const named = others.filter(
      (scan) => wanted !== undefined && namesOf(scan, context).includes(wanted),
    );
    const [chosen, rival] = qualifier || named.length > 0 ? named : others;
    if (chosen && !rival) {
      const bean = wire(chosen);
      return { bean: all.length === 1 && !qualifier ? this.alias(need, bean) : bean, optional };
    }
    const candidates = others.map((scan) => ({
      name: namesOf(scan, context)[0],
      at: locateClass(scan.declaration),
    }));
    const path = chain.map(({ component }) => component.name);
    context.report(
      qualifier && !chosen
        ? unknownQualifier(qualifier, candidates)
        : ambiguousBean(need.at, context.checker.typeToString(type), path, candidates),
    );
    return undefined;
  }

  private supplied(need: Need): string {
    const symbol = symbolOfType(need.type);
    const name = need.qualifier?.value ?? (symbol ? declaredName(symbol) : need.name);
    if (this.claim(name, need.type, need.at, false))
      this.beans.set(name, { kind: "supplied", name, type: this.spell(need) });
    return name;
  }

  private alias(need: Need, target: string): string {
    const symbol = symbolOfType(need.type);
    const type = this.spell(need);
    const name = symbol && "named" in type ? declaredName(symbol) : target;
    const known = this.beans.get(name);
    if (known?.kind === "alias" && this.meanings.get(name)?.type === need.type) return name;
    const isOwnClass = this.meanings.get(target)?.type === need.type;
    if (
      isOwnClass ||
      this.meanings.has(name) ||
      this.components.injectable.some((scan) => scan.declaration.name?.text === name)
    )
      return target;
    this.claim(name, need.type, need.at, false);
    this.beans.set(name, { kind: "alias", name, type, target });
    return name;
  }

  /** A type goes by its name where it has an exported one that says all there is to say. */
  private spell({ type, place }: Need): BeanType {
    const symbol = symbolOfType(type);
    const plain = symbol && this.context.checker.getDeclaredTypeOfSymbol(symbol) === type;
    const reference = plain ? this.context.referenceTo(symbol) : undefined;
    return reference?.from ? { named: reference } : place;
  }

  /** True if the name is new. Two classes of one name were reported when they were read. */
  private claim(name: string, type: ts.Type, at: Location, isClass: boolean): boolean {
    const { checker, report } = this.context;
    const other = this.meanings.get(name);
    if (other === undefined) return Boolean(this.meanings.set(name, { type, at, isClass }));
    const same =
      other.type === type ||
      (symbolOfType(other.type) === symbolOfType(type) &&
        checker.isTypeAssignableTo(other.type, type));
    if (!same && !(isClass && other.isClass)) report(duplicateName(at, name, other.at, undefined));
    return false;
  }
}
