// Declares one thing for each type, such as its checker. Writing `checkPet` asks for `checkOwner`,
// which is then written and declared first. Two cases need more:
//
// - If `Owner` holds pets, `checkPet` is asked for while it is still being written. It gets its name
//   at that moment, and is declared when its text is done.
// - In a chain of thousands of types, the recursion would exhaust the stack. Below a certain depth a
//   type gets only its name, and is written once the outer ones are done.
import type { TypeModel } from "../../../model/type.js";
import type { Module } from "../../code/module.js";
import { nameOf, ownName } from "./type-names.js";

const MAX_DEPTH = 64;
/** Longer text is declared, so that types which share their parts cannot multiply it. */
export const MAX_INLINE = 100;

export class Declarations {
  /** What stands for each type that has been written: a name, or the text itself. */
  private readonly done = new Map<TypeModel, string>();
  /** The types that are being written or are waiting to be, with their names if they have any yet. */
  private readonly open = new Map<TypeModel, string | undefined>();
  private readonly postponed: (() => void)[] = [];
  private depth = 0;

  /**
   * @param hint Makes the declaration's name from the type's: `checkPet` from `Pet`.
   * @param statement Makes a statement of a name and the text that `write` gave.
   */
  constructor(
    private readonly module: Module,
    private readonly hint: (typeName: string) => string,
    private readonly statement: (name: string, text: string) => string,
  ) {}

  /** Whether a type is first met inside more than `depth` other declarations. */
  isNewBelow(type: TypeModel, depth: number): boolean {
    return this.depth > depth && !this.done.has(type) && !this.open.has(type);
  }

  /** The declaration's name. With `inline`, short text itself, unless something needs the name. */
  get(type: TypeModel, write: () => string, inline = false): string {
    const known = this.done.get(type);
    if (known !== undefined) return known;
    if (this.open.has(type)) return this.nameEarly(type);
    if (this.depth >= MAX_DEPTH) {
      this.postponed.push(() => this.declare(type, write, inline));
      return this.nameEarly(type);
    }
    const result = this.declare(type, write, inline);
    while (this.depth === 0 && this.postponed.length > 0) this.postponed.pop()?.();
    return result;
  }

  private nameEarly(type: TypeModel): string {
    const name = this.open.get(type) ?? this.module.name(this.hintFor(type));
    this.open.set(type, name);
    return name;
  }

  private declare(type: TypeModel, write: () => string, inline: boolean): string {
    const { module } = this;
    if (!this.open.has(type)) this.open.set(type, undefined);
    this.depth++;
    const text = write();
    this.depth--;

    const print = (name: string): string => module.unformatted(this.statement(name, text));
    let result = this.open.get(type);
    if (result !== undefined) {
      module.add(print(result));
    } else if (inline && text.length <= MAX_INLINE) {
      result = text;
    } else {
      // Equal declarations are shared, but a `Cat` is never checked by `checkDog`.
      const key = this.statement(ownName(type) ?? "", text);
      result = module.declare(key, this.hintFor(type), print);
    }
    this.open.delete(type);
    this.done.set(type, result);
    return result;
  }

  private hintFor(type: TypeModel): string {
    return this.hint(nameOf(type, this.module));
  }
}
