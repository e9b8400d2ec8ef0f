// Dependency injection, settled at build time. It starts from the controllers, and follows each
// constructor parameter and `@Autowired` property to the bean that fills it. Given
//
//   @RestController() class Pets { constructor(store: PetStore, clock: Clock) {} }
//   @Repository() class SqlStore implements PetStore {}
//
// Pets and SqlStore are constructed, PetStore is an alias of SqlStore, and Clock, which no class
// provides, is supplied by the application in `createRouter({ beans })`.

import { ts } from "ts-morph";
import type { Diagnostic, Report } from "../../diagnostics/diagnostic.js";
import {
  ambiguousBean,
  beanCycle,
  unknownQualifier,
  unnamedBean,
  unresolvedBean,
} from "../../diagnostics/messages/beans.js";
import type { Bean, BeanType, Injection } from "../../model/bean.js";
import type { Components } from "../controllers/find-components.js";
import type { Component } from "../controllers/read-component.js";
import type { ClassScan } from "../controllers/scan-classes.js";
import { locateClass } from "../project/class-queries.js";
import { type Context, isUnresolved } from "../project/context.js";
import { isInStandardLibrary } from "../project/declaration-queries.js";
import { declaredName } from "../project/references.js";
import { isGlobalType } from "../project/type-queries.js";
import { BeanNames } from "./bean-names.js";
import { findCandidates, namesOf, symbolOfType } from "./find-candidates.js";
import { type Dependency, findDependencies } from "./find-dependencies.js";
import { readHooks } from "./read-hooks.js";
import { isObjectType } from "./written-alias.js";

/** One class asking for another. */
interface Link {
  readonly component: Component;
  readonly dependency: Dependency;
}

/** A diagnostic, with the nearest class that led to it and takes a bean by a type alias. */
interface WiringFault {
  readonly diagnostic: Diagnostic;
  readonly aliasTaker: Component | undefined;
}

/** One attempt to wire some classes and all that they need. */
export class Wiring {
  readonly beans = new Map<string, Bean>();
  readonly faults: WiringFault[] = [];
  private readonly wired = new Set<Component>();
  /** The classes being wired that take a bean which only a type alias names, the innermost last. */
  private readonly aliasTakers: Component[] = [];
  private readonly names: BeanNames;
  private readonly context: Context;

  /** @param givenUp The classes that the application has to supply, as they cannot be wired. */
  constructor(
    private readonly components: Components,
    private readonly givenUp: ReadonlyMap<Component, unknown>,
    context: Context,
  ) {
    const report: Report = (diagnostic) =>
      this.faults.push({ diagnostic, aliasTaker: this.aliasTakers.at(-1) });
    this.context = { ...context, report };
    this.names = new BeanNames(components, this.context);
  }

  /** Adds the bean of a class, and those that it depends on. Gives its name. */
  wire(component: Component, chain: readonly Link[]): string {
    const { name, reference, type, at } = component;
    const start = chain.findIndex((link) => link.component === component);
    if (start >= 0)
      this.context.report(
        beanCycle(
          chain.slice(start).map((link) => ({ name: link.component.name, at: link.dependency.at })),
        ),
      );
    if (this.wired.has(component)) return name;
    this.wired.add(component);
    this.names.reserve(name, { type, at, isClass: true });

    const dependencies = findDependencies(component, this.context);
    const common = { name, type: { named: reference }, hooks: readHooks(component, this.context) };
    if (dependencies === undefined) {
      const reason = "Its constructor is not public, or has overloads.";
      this.beans.set(name, { ...common, kind: "supplied", reason });
      return name;
    }
    const all = [...dependencies.parameters, ...dependencies.properties];
    const unnamed = all.filter((one) => !one.optional && this.namesNoBean(one));
    const askForInstance = (why: string): string => {
      const reason = `The router cannot make it, because ${why}.`;
      const startsAfter = all.flatMap((dependency) => this.candidateNames(dependency));
      this.beans.set(name, { ...common, kind: "supplied", reason, startsAfter });
      return name;
    };
    if (this.givenUp.has(component)) return askForInstance("what it needs cannot be wired");
    // Nobody can know which string or number a constructor wants, so the instance is asked for. The
    // second search takes the aliases' names at once, before another alias of the same spelling can.
    const unknown =
      unnamed.find((dependency) => this.names.aliasNameOf(dependency) === undefined) ??
      unnamed.find((dependency) => this.supplyByAlias(dependency, name) === undefined);
    if (unknown !== undefined) {
      if (this.deservesName(unknown.type))
        this.context.report(unnamedBean(unknown.at, unknown.name, name));
      return askForInstance(`no bean is named for its \`${unknown.name}\``);
    }
    const needsAlias = unnamed.length > 0;
    if (needsAlias) this.aliasTakers.push(component);
    const inject = (dependency: Dependency): Injection =>
      this.inject(dependency, [...chain, { component, dependency }]);
    const properties = dependencies.properties.map((dependency) => ({
      name: dependency.name,
      injection: inject(dependency),
    }));
    this.beans.set(name, {
      ...common,
      kind: "constructed",
      reference,
      arguments: dependencies.parameters.map(inject),
      properties,
      needsAlias,
    });
    if (needsAlias) this.aliasTakers.pop();
    return name;
  }

  /** Whether a type says too little to find a bean by, as `string` and `Map<string, Pet>` do. */
  private namesNoBean({ type, qualifier }: Dependency): boolean {
    if (qualifier !== undefined || isUnresolved(type)) return false;
    const item = this.itemOf(type);
    if (item !== undefined) return findCandidates(item, this.components, this.context).length === 0;
    const generic =
      (type.aliasTypeArguments ?? (type as ts.TypeReference).typeArguments ?? []).length > 0;
    const builtIn =
      isGlobalType(type, this.context.checker) ||
      type.aliasSymbol?.declarations?.some((node) =>
        isInStandardLibrary(node, this.context.program),
      );
    return (
      symbolOfType(type) === undefined ||
      (generic && builtIn === true) ||
      (type.flags & ts.TypeFlags.EnumLike) !== 0
    );
  }

  /** An object such as a configuration, which its author would expect to pass in by itself. */
  private deservesName(type: ts.Type): boolean {
    const isPlatform = isGlobalType(type, this.context.checker);
    return isObjectType(type) && !isPlatform && type.getCallSignatures().length === 0;
  }

  private candidateNames({ type }: Dependency): string[] {
    return findCandidates(this.itemOf(type) ?? type, this.components, this.context).map(
      (scan) => namesOf(scan, this.context)[0],
    );
  }

  private itemOf(type: ts.Type): ts.Type | undefined {
    const { checker } = this.context;
    return checker.isArrayType(type)
      ? checker.getTypeArguments(type as ts.TypeReference)[0]
      : undefined;
  }

  /** @param chain How the wiring came to this dependency, for messages and to find circles. */
  private inject(dependency: Dependency, chain: readonly Link[]): Injection {
    const { context, components } = this;
    const { type, qualifier, optional } = dependency;
    const user = (chain.at(-1) as Link).component.name;
    if (isUnresolved(type)) {
      context.report(unresolvedBean(dependency.at));
      return undefined;
    }
    if (this.namesNoBean(dependency)) {
      const bean = this.supplyByAlias(dependency, user);
      return bean === undefined ? undefined : { bean, optional };
    }
    const dependent = chain.at(-1)?.component.declaration;
    const wire = (scan: ClassScan): string =>
      this.wire(components.read(scan, context.report), chain);

    const item = qualifier ? undefined : this.itemOf(type);
    const all = findCandidates(item ?? type, components, context);
    // A class that wraps another implementation of its own interface does not mean itself.
    const others = all.filter(
      ({ declaration }) =>
        declaration !== dependent || declaration === type.getSymbol()?.valueDeclaration,
    );
    if (item !== undefined) return { all: others.map(wire).sort() };
    if (others.length === 0) return { bean: this.addSupplied(dependency, user), optional };

    // A qualifier must match. The name of a `@Resource` only narrows the choice if it can.
    const wanted = qualifier?.value ?? (dependency.byName ? dependency.name : undefined);
    const named = others.filter(
      (scan) => wanted !== undefined && namesOf(scan, context).includes(wanted),
    );
    const [chosen, another] = qualifier || named.length > 0 ? named : others;
    if (chosen && !another) {
      const bean = wire(chosen);
      return {
        bean: all.length === 1 && !qualifier ? this.addAlias(dependency, bean) : bean,
        optional,
      };
    }
    const candidates = others.map((scan) => ({
      name: namesOf(scan, context)[0],
      at: locateClass(scan.declaration),
    }));
    const path = chain.map(({ component }) => component.name);
    context.report(
      qualifier && !chosen
        ? unknownQualifier(qualifier, candidates)
        : ambiguousBean(dependency.at, context.checker.typeToString(type), path, candidates),
    );
    return undefined;
  }

  /** Adds a bean that the application has to pass in, because no class provides it. */
  private addSupplied(dependency: Dependency, user: string): string {
    const symbol = symbolOfType(dependency.type);
    const name = dependency.qualifier?.value ?? (symbol ? declaredName(symbol) : dependency.name);
    const written = this.names.aliasNameOf(dependency) ?? name;
    if (written === name) return this.supplyAs(name, dependency, user);
    // After `type Db = PgDatabase<Schema>` the bean is Db, and may be passed as PgDatabase too.
    const isFree = this.names.isUnused(name) || this.names.typeOf(name) === dependency.type;
    const otherName = isFree ? this.supplyAs(name, dependency, user) : undefined;
    return this.supplyAs(written, dependency, user, otherName);
  }

  /** Undefined if the dependency has no type alias whose name it can have. */
  private supplyByAlias(dependency: Dependency, user: string): string | undefined {
    const name = this.names.aliasNameOf(dependency);
    return name && this.supplyAs(name, dependency, user);
  }

  /** @param user The component that asks for the bean. */
  private supplyAs(name: string, dependency: Dependency, user: string, otherName?: string): string {
    if (this.names.reserve(name, dependency)) {
      const reason = `${user} takes it as \`${dependency.name}\`.`;
      const type = this.typeOfBean(dependency);
      this.beans.set(name, { kind: "supplied", name, type, reason, otherName });
    }
    return name;
  }

  /**
   * Gives the only implementation of an interface the interface's name as well, so that a test can
   * replace it by either. If that name is taken, the implementation's own is used.
   */
  private addAlias(dependency: Dependency, target: string): string {
    const symbol = symbolOfType(dependency.type);
    const type = this.typeOfBean(dependency);
    const name = symbol && "named" in type ? declaredName(symbol) : target;
    const known = this.beans.get(name);
    if (known?.kind === "alias" && this.names.typeOf(name) === dependency.type) return name;
    const isOwnClass = this.names.typeOf(target) === dependency.type;
    if (
      isOwnClass ||
      this.names.typeOf(name) !== undefined ||
      this.components.injectable.some((scan) => scan.declaration.name?.text === name)
    )
      return target;
    this.names.reserve(name, dependency);
    this.beans.set(name, { kind: "alias", name, type, target });
    return name;
  }

  /** A type is spelt by its name if that is exported and takes no type arguments. */
  private typeOfBean({ type, place }: Dependency): BeanType {
    const symbol = symbolOfType(type);
    const isPlain = symbol && this.context.checker.getDeclaredTypeOfSymbol(symbol) === type;
    const reference = isPlain ? this.context.referenceTo(symbol) : undefined;
    return reference?.from ? { named: reference } : place;
  }
}
