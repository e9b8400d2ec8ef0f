import type { Module } from "../code/module.js";
import type { Names } from "../code/names.js";

/** The statements of one generated function, as they are being written. */
export class FunctionBody {
  readonly statements: string[] = [];
  readonly names: Names;
  /** Only a function that has to wait is `async`, so that the others make no promise. */
  isAsync = false;

  constructor(readonly module: Module) {
    this.names = module.names.inner();
  }

  add(statement: string): void {
    this.statements.push(statement);
  }

  /** Declares a constant under a name that has been claimed, and returns the name. */
  define(name: string, expression: string): string {
    this.add(`const ${name} = ${expression};`);
    return name;
  }

  /** Declares a constant under a fresh name, and returns the name. */
  local(hint: string, expression: string): string {
    return this.define(this.names.claim(hint), expression);
  }

  awaited(expression: string): string {
    this.isAsync = true;
    return `await ${expression}`;
  }
}
