import type { TypeModel } from "../../../model/type.js";
import type { Module } from "../../code/module.js";

/** Past this, a declaration waits for the outer ones, so that no chain of types exhausts the stack. */
const MAX_DEPTH = 64;
/** Longer text is declared, so that types which share their parts cannot multiply it. */
const MAX_INLINE = 100;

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

  private readonly postponed: (() => void)[] = [];
  private depth = 0;

  /** @param statement Makes a statement of a name and the text that `write` gave. */
  constructor(
    private readonly module: Module,
    private readonly hint: (type: TypeModel) => string,
    private readonly statement: (name: string, text: string) => string,
  ) {}

  /** Whether a type is first met inside more than `depth` other declarations. */
  isNewBelow(type: TypeModel, depth: number): boolean {
    return this.depth > depth && !this.done.has(type) && !this.open.has(type);
  }

  /** Whether a type's declaration will come after those that refer to it now. */
  private comesLater(type: TypeModel): boolean {
    return !this.done.has(type) && (this.open.has(type) || this.depth >= MAX_DEPTH);
  }

  /** The declaration's name. With `inline`, short text itself, unless something needs the name. */
  get(type: TypeModel, write: () => string, inline = false): string {
    if (this.comesLater(type)) {
      if (!this.open.has(type)) this.postponed.push(() => this.declare(type, write, inline));
      const name = this.open.get(type) ?? this.module.name(this.hint(type));
      this.open.set(type, name);
      return name;
    }
    const result = this.done.get(type) ?? this.declare(type, write, inline);
    while (this.depth === 0 && this.postponed.length > 0) this.postponed.pop()?.();
    return result;
  }

  private declare(type: TypeModel, write: () => string, inline: boolean): string {
    const { module } = this;
    this.open.set(type, this.open.get(type));
    this.depth++;
    const text = write();
    this.depth--;
    const early = this.open.get(type);
    this.open.delete(type);
    const print = (name: string): string => module.unformatted(this.statement(name, text));
    if (early !== undefined) module.declare({}, "_", () => print(early));
    const result =
      early ??
      (inline && text.length <= MAX_INLINE
        ? text
        : module.declare(this.statement("", text), this.hint(type), print));
    this.done.set(type, result);
    return result;
  }
}
