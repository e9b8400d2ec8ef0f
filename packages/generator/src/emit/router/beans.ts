// Writes the `Beans` type, and a getter for each bean that the router needs. For a controller whose
// constructor takes a `PetStore` that the application has to supply, the getters are
//
//   const getPetStore = makeOnce(() => beans.PetStore ?? throwMissingBean("PetStore"));
//   const getPetController = makeOnce(() => beans.PetController ?? new PetController(getPetStore()));
import type { Bean, BeanType, Injection } from "../../model/bean.js";
import { call, list } from "../code/layout.js";
import type { Module } from "../code/module.js";
import { type Names, pascalCase } from "../code/names.js";
import { literal, member, propertyKey } from "../code/syntax.js";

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

  /** The beans that the application must supply for these ones to be made. */
  requiredBy(names: Iterable<string>): Set<string> {
    const reached = new Set(names);
    // A set's loop also visits what is added while it runs.
    for (const name of reached) {
      for (const needed of this.dependenciesOf(this.bean(name))) reached.add(needed);
    }
    return new Set([...reached].filter((name) => this.bean(name).kind === "supplied"));
  }

  /** The members of the `Beans` interface. */
  members(required: ReadonlySet<string>): string[] {
    return [...this.mentioned].sort().map((name) => {
      const key = propertyKey(name);
      const type = this.spell(this.bean(name).type);
      return required.has(name)
        ? `readonly ${key}: ${type};`
        : `readonly ${key}?: ${type} | undefined;`;
    });
  }

  private bean(name: string): Bean {
    return this.beans.get(name) as Bean;
  }

  private dependenciesOf(bean: Bean): readonly string[] {
    if (bean.kind === "supplied") return [];
    if (bean.kind === "alias") return [bean.target];
    const injections = [...bean.arguments, ...bean.properties.map(({ injection }) => injection)];
    return injections.flatMap((injection) => {
      if (injection === undefined) return [];
      if ("all" in injection) return injection.all;
      return this.mayBeAbsent(injection) ? [] : [injection.bean];
    });
  }

  private given(name: string): string {
    this.mentioned.add(name);
    return member("beans", name);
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
