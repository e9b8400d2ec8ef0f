// Writes the `Beans` type, and a getter for each bean that the router needs. For a controller whose
// constructor takes a `PetStore` that the application has to supply, the getters are
//
//   const getPetStore = makeOnce(() => beans.PetStore ?? throwMissingBean("PetStore"));
//   const getPetController = makeOnce(() => beans.PetController ?? new PetController(getPetStore()));
import { type Bean, type BeanType, injectedInto, type Injection } from "../../model/bean.js";
import { block, call, list, rows } from "../code/layout.js";
import type { Module } from "../code/module.js";
import { type Names, pascalCase } from "../code/names.js";
import { docComment, literal, member, property, propertyKey } from "../code/syntax.js";

/** The entries that `beans` must have, and then a second list if that would do as well. */
export type Requirement = readonly [usual: string[]] | readonly [usual: string[], other: string[]];

export class Beans {
  /** For the body of `createRouter`. What a bean needs comes before it. */
  readonly statements: string[] = [];
  private readonly getters = new Map<string, string>();
  /** The beans that `createRouter` looks for among those that it is given. */
  private readonly mentioned = new Set<string>();

  /** @param names The scope of `createRouter`. */
  constructor(
    private readonly beans: ReadonlyMap<string, Bean>,
    private readonly names: Names,
    private readonly module: Module,
  ) {}

  /** The name of a function that gives the bean. */
  getter(name: string): string {
    let getter = this.getters.get(name);
    if (getter === undefined) {
      getter = this.names.claim(`get${pascalCase(name)}`);
      this.getters.set(name, getter);
      const create = `() => ${this.given(name)} ?? ${this.make(this.bean(name))}`;
      this.statements.push(`const ${getter} = ${call(this.module.runtime("makeOnce"), create)};`);
    }
    return getter;
  }

  /** An expression for the bean itself. */
  instance(name: string): string {
    return call(this.getter(name));
  }

  /**
   * The beans that the application must supply for these ones to be made. Where type aliases name
   * beans there is a second way, which is to supply the classes that take them, or to use the names of
   * the types behind the aliases.
   */
  requiredBy(names: readonly string[]): Requirement {
    const usual = this.reach(names, (bean) => (bean.kind === "supplied" ? bean.name : undefined));
    const other = this.reach(names, (bean) => {
      if (bean.kind === "supplied") return bean.otherName ?? bean.name;
      return bean.kind === "constructed" && bean.needsAlias ? bean.name : undefined;
    });
    return usual.join() === other.join() ? [usual] : [usual, other];
  }

  /**
   * The declaration of `Beans`, and of `BeansByAlias` if there are two ways. They are two interfaces
   * because a union cannot be extended, and `Beans` has the way that release 0.1.0 had.
   */
  declaration([usual, other]: Requirement): string {
    const required = other ?? usual;
    const members = [...this.mentioned]
      .sort()
      .map((name) => this.member(name, required.includes(name)));
    const beans = `export interface Beans ${block(members)}`;
    if (other === undefined) return beans;
    return `${beans}

/** In place of \`Beans\`: the values that type aliases name, from which the router makes the rest. */
export interface BeansByAlias extends Partial<Beans> ${block(usual.map((name) => this.member(name, true)))}`;
  }

  /** The type arguments of `ManagedRouter`: `Beans`, and those of them that may be absent. */
  routerTypeArguments(): string {
    const absent = [...this.mentioned].filter((name) => !this.getters.has(name)).sort();
    return absent.length === 0 ? "Beans" : `Partial<Beans>, ${absent.map(literal).join(" | ")}`;
  }

  /** An object with the function that gives each bean, for `router.beans`. */
  allGetters(): string {
    const getters = [...this.mentioned]
      .sort()
      .map((name) => property(name, this.getters.get(name) ?? `() => ${this.given(name)}`));
    return rows("{}", getters);
  }

  private member(name: string, isRequired: boolean): string {
    const bean = this.bean(name);
    const key = propertyKey(name);
    const type = this.spell(bean.type);
    if (!isRequired) return `readonly ${key}?: ${type} | undefined;`;
    const description = bean.kind === "supplied" ? bean.reason : undefined;
    return `${docComment({ description, deprecated: false })}readonly ${key}: ${type};`;
  }

  /** Follows dependencies, and stops at each bean for which `entryOf` names an entry of `beans`. */
  private reach(names: readonly string[], entryOf: (bean: Bean) => string | undefined): string[] {
    const reached = new Set(names);
    const entries = new Set<string>();
    // A set's loop also visits what is added while it runs.
    for (const name of reached) {
      const entry = entryOf(this.bean(name));
      if (entry !== undefined) entries.add(entry);
      else for (const needed of this.dependenciesOf(this.bean(name))) reached.add(needed);
    }
    return [...entries].sort();
  }

  private bean(name: string): Bean {
    return this.beans.get(name) as Bean;
  }

  private dependenciesOf(bean: Bean): readonly string[] {
    if (bean.kind === "alias") return [bean.target];
    return injectedInto(bean)
      .filter((injection) => !this.mayBeAbsent(injection))
      .map((injection) => injection.bean);
  }

  private given(name: string): string {
    this.mentioned.add(name);
    const bean = this.bean(name);
    const otherName = bean.kind === "supplied" ? bean.otherName : undefined;
    if (otherName === undefined) return member("beans", name);
    this.mentioned.add(otherName);
    return `${member("beans", name)} ?? ${member("beans", otherName)}`;
  }

  /** An expression for a bean that the application has not given. */
  private make(bean: Bean): string {
    const { module } = this;
    if (bean.kind === "supplied")
      return call(module.runtime("throwMissingBean"), literal(bean.name));
    if (bean.kind === "alias") return this.instance(bean.target);

    const args = bean.arguments.map((injection) => this.inject(injection));
    let instance = `new ${call(module.value(bean.reference), ...args)}`;
    for (const { name, injection } of bean.properties) {
      const type = this.spell({ owner: bean.reference, property: name });
      const inject = `${module.runtime("inject")}<${module.type(bean.reference)}, ${type}>`;
      instance = call(inject, instance, literal(name), this.inject(injection));
    }
    return instance;
  }

  private mayBeAbsent({ bean, optional }: { bean: string; optional: boolean }): boolean {
    return optional && this.bean(bean).kind === "supplied";
  }

  private inject(injection: Injection): string {
    if (injection === undefined) return "undefined";
    if ("all" in injection) return list(injection.all.map((name) => this.instance(name)));
    return this.mayBeAbsent(injection) ? this.given(injection.bean) : this.instance(injection.bean);
  }

  private spell(type: BeanType): string {
    if ("named" in type) return this.module.type(type.named);
    const owner = this.module.type(type.owner);
    return "parameter" in type
      ? `NonNullable<ConstructorParameters<typeof ${owner}>[${type.parameter}]>`
      : `NonNullable<${owner}[${literal(type.property)}]>`;
  }
}
