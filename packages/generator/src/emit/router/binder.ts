import type { Module } from "../code/module.js";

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
  /** Writes the function, given its parameters and its body. */
  write = (parameters: string, body: string): string =>
    `${this.awaits ? "async " : ""}(${parameters}) => ${body}`;
  private locals = 0;

  constructor(
    readonly module: Module,
    readonly model: ModelAccess | undefined,
    /** Whether the function is given a controller after the exchange. */
    readonly hasController: boolean,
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

  /** Passes the function to one that binds a further parameter for it, and names that. */
  boundBy(callee: string, args: readonly string[]): string {
    const name = `a${++this.locals}`;
    const { write } = this;
    this.write = (parameters, body) =>
      `${callee}(${[...args, write(`${parameters}, ${name}`, body)].join(", ")})`;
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
