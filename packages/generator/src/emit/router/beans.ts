import type { Bean, BeanType, Injection } from "../../model/bean.js";
import type { Module } from "../code/module.js";
import { literal, member, propertyKey } from "../code/syntax.js";

export function lowerFirst(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1);
}

/** Writes the `Beans` type, and the statements that make each bean that is asked for. */
export class Beans {
  /** For the body of `createRouter`. What a bean needs comes before it. */
  readonly statements: string[] = [];
  private readonly getters = new Map<string, string>();
  private readonly mentioned = new Set<string>();

  constructor(
    private readonly beans: ReadonlyMap<string, Bean>,
    private readonly module: Module,
  ) {}

  /** The name of a function that gives the bean. */
  getter(name: string): string {
    let getter = this.getters.get(name);
    if (getter === undefined) {
      getter = this.module.name(lowerFirst(name));
      this.getters.set(name, getter);
      const made = `${this.given(name)} ?? ${this.fallback(this.bean(name))}`;
      this.statements.push(`const ${getter} = ${this.module.runtime("singleton")}(() => ${made});`);
    }
    return getter;
  }

  /** The supplied beans that making these ones calls for. */
  requiredBy(names: Iterable<string>): Set<string> {
    const reached = new Set(names);
    for (const name of reached) {
      const bean = this.bean(name);
      if (bean.kind === "alias") reached.add(bean.target);
      if (bean.kind !== "constructed") continue;
      for (const injection of [
        ...bean.arguments,
        ...bean.properties.map((property) => property.injection),
      ]) {
        if (injection === undefined || ("bean" in injection && this.mayBeAbsent(injection)))
          continue;
        for (const needed of "all" in injection ? injection.all : [injection.bean])
          reached.add(needed);
      }
    }
    return new Set([...reached].filter((name) => this.bean(name).kind === "supplied"));
  }

  /** The members of the `Beans` interface. */
  members(required: ReadonlySet<string>): string[] {
    return [...this.mentioned].sort().map((name) => {
      const type = this.spell(this.bean(name).type);
      return `readonly ${propertyKey(name)}${required.has(name) ? `: ${type}` : `?: ${type} | undefined`};`;
    });
  }

  private bean(name: string): Bean {
    return this.beans.get(name) as Bean;
  }

  private given(name: string): string {
    this.mentioned.add(name);
    return member("beans", name);
  }

  private fallback(bean: Bean): string {
    const { module } = this;
    if (bean.kind === "supplied") return `${module.runtime("missingBean")}(${literal(bean.name)})`;
    if (bean.kind === "alias") return `${this.getter(bean.target)}()`;
    const args = bean.arguments.map((injection) => this.inject(injection));
    const instance = `new ${module.value(bean.reference)}(${args.join(", ")})`;
    return bean.properties.reduce((made, { name, injection }) => {
      const type = this.spell({ owner: bean.reference, property: name });
      return `${module.runtime("inject")}<${module.type(bean.reference)}, ${type}>(${made}, ${literal(name)}, ${this.inject(injection)})`;
    }, instance);
  }

  private mayBeAbsent({ bean, optional }: { bean: string; optional: boolean }): boolean {
    return optional && this.bean(bean).kind === "supplied";
  }

  private inject(injection: Injection): string {
    if (injection === undefined) return "undefined";
    if ("all" in injection)
      return `[${injection.all.map((name) => `${this.getter(name)}()`).join(", ")}]`;
    return this.mayBeAbsent(injection)
      ? this.given(injection.bean)
      : `${this.getter(injection.bean)}()`;
  }

  private spell(type: BeanType): string {
    if ("named" in type) return this.module.type(type.named);
    const owner = this.module.type(type.owner);
    return `NonNullable<${"parameter" in type ? `ConstructorParameters<typeof ${owner}>[${type.parameter}]` : `${owner}[${literal(type.property)}]`}>`;
  }
}
