import type { Module } from "./module.js";

/** How far the request's fields must have been read before a binder runs. */
export type FieldsNeeded = "query" | "form" | "multipart";

/** How a binder reaches the model. Routes that have no model pay for none. */
export interface ModelAccess {
  /** An expression of type `unknown` for an attribute that may be there already, if one can be. */
  existing(name: string): string | undefined;
  /** A statement that puts a form object and its `BindingResult` in the model. */
  expose(name: string, value: string, bindingResult: string | undefined): string;
}

/** The body of one generated function, which has the exchange as `x`. */
export class Binder {
  readonly statements: string[] = [];
  /** Whether any statement uses `await`. */
  awaits = false;
  fields: FieldsNeeded = "query";
  /** What goes around the function's body. */
  wrap = (body: string): string => body;
  private locals = 0;

  constructor(
    readonly module: Module,
    readonly model: ModelAccess | undefined,
  ) {}

  add(statement: string): void {
    this.statements.push(statement);
  }

  /** Declares a local, and returns its name. */
  local(expression: string): string {
    const name = `a${++this.locals}`;
    this.add(`const ${name} = ${expression};`);
    return name;
  }

  /** Has the rest of the function run as the last argument of a call, and names what it is given. */
  continueIn(callee: string, args: readonly string[]): string {
    const name = `a${++this.locals}`;
    this.wrap = (body) => `${callee}(${args.join(", ")}, (${name}) => ${body})`;
    return name;
  }

  awaited(expression: string): string {
    this.awaits = true;
    return `await ${expression}`;
  }

  need(fields: FieldsNeeded): void {
    if (this.fields !== "multipart" && fields !== "query") this.fields = fields;
  }
}
