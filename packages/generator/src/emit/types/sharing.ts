import type { TypeModel } from "../../model/type.js";
import type { Module } from "../module.js";

/** Gives the state that an emitter keeps for each module. */
export function perModule<T>(create: (module: Module) => T): (module: Module) => T {
  const states = new WeakMap<Module, T>();
  return (module) => {
    const state = states.get(module) ?? create(module);
    states.set(module, state);
    return state;
  };
}

/** Part of an identifier that recalls a type: `PagePet` for `Page<Pet>`. */
export function hintOf(type: TypeModel): string {
  if ("item" in type)
    return "item" in type.item || type.item.kind === "union" ? "List" : `${hintOf(type.item)}List`;
  const name = ("name" in type ? type.name : undefined) ?? type.kind;
  const words = name.match(/[A-Za-z\d]+/g) ?? [];
  return words
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join("")
    .slice(0, 32);
}

/**
 * Top-level declarations that are written from types. Those with equal text are shared. One that
 * is asked for while it is being written is part of a cycle, and gets its name at that moment.
 */
export class Declarations {
  private readonly done = new Map<TypeModel, string>();
  private readonly open = new Map<TypeModel, string | undefined>();

  /** @param statement Makes a statement of a name and the text that `write` gave. */
  constructor(
    private readonly module: Module,
    private readonly hint: (type: TypeModel) => string,
    private readonly statement: (name: string, text: string) => string,
  ) {}

  isOpen(type: TypeModel): boolean {
    return this.open.has(type);
  }

  /** The declaration's name. With `inline`, the text itself, unless a cycle needs the name. */
  get(type: TypeModel, write: () => string, inline = false): string {
    const { module } = this;
    const known = this.done.get(type);
    if (known !== undefined) return known;
    if (this.open.has(type)) {
      const name = this.open.get(type) ?? module.name(this.hint(type));
      this.open.set(type, name);
      return name;
    }
    this.open.set(type, undefined);
    const text = write();
    const early = this.open.get(type);
    this.open.delete(type);
    const print = (name: string): string => module.unformatted(this.statement(name, text));
    if (early !== undefined) module.declare(early, "cycle", () => print(early));
    const result =
      early ?? (inline ? text : module.declare(this.statement("", text), this.hint(type), print));
    this.done.set(type, result);
    return result;
  }
}
