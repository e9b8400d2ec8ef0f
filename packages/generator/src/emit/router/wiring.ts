import type { Controller } from "../../model/application.js";
import { call } from "../code/layout.js";
import type { Module } from "../code/module.js";
import { type Names, pascalCase } from "../code/names.js";
import { literal } from "../code/syntax.js";
import type { Beans } from "./beans.js";

/** The constants of `createRouter` that hold instances, and so cannot be at the top level. */
export class Wiring {
  /** Each comes after those that it uses. */
  readonly statements: string[] = [];
  /** The beans that are made even when the `resolve` option makes the controllers. */
  readonly singletons = new Set<string>();
  private readonly constants = new Map<string, string>();

  /** @param names The scope of `createRouter`. */
  constructor(
    private readonly beans: Beans,
    private readonly names: Names,
    private readonly module: Module,
  ) {}

  /** An expression for the one instance of a bean. */
  bean(name: string): string {
    this.singletons.add(name);
    return this.beans.instance(name);
  }

  /** The name of a function that makes a `Handler` from a function that takes this controller. */
  withController({ name, reference }: Controller): string {
    const { module } = this;
    const args = [module.value(reference), literal(name), this.beans.getter(name)];
    const bind = call(module.runtime("bindController"), ...args, "options?.resolve");
    return this.constant(`with${pascalCase(name)}`, bind);
  }

  /** The same for an advice. */
  withAdvice(name: string): string {
    const bind = call(this.module.runtime("bindInstance"), this.bean(name));
    return this.constant(`with${pascalCase(name)}`, bind);
  }

  /** Declares a constant, and returns its name. Equal ones are shared. */
  constant(hint: string, expression: string): string {
    let name = this.constants.get(expression);
    if (name === undefined) {
      name = this.names.claim(hint);
      this.constants.set(expression, name);
      this.statements.push(`const ${name} = ${expression};`);
    }
    return name;
  }
}
