// Every name that the generator makes up comes from here, because users' names can collide with
// anything: with each other, with a keyword, or with what generated code imports.
//
// A name that is taken gets a number. Scopes nest, and no name ever hides another, whichever of the
// two was asked for first:
//
//   const module = new Names();
//   const find = module.inner();
//   const list = module.inner();
//   module.claim("Pet");    // Pet
//   find.claim("Pet");      // Pet2, which would otherwise hide the module's
//   find.claim("asInt");    // asInt
//   list.claim("asInt");    // asInt, since neither function sees the other's locals
//   module.claim("asInt");  // asInt2, which those locals would otherwise hide

/** What makes a name valid in one kind of output. */
export interface NamingRules {
  /** Turns any text into a valid name. */
  readonly spell: (hint: string) => string;
  /** What stands between a name and its number. */
  readonly separator: string;
  readonly forbidden: readonly string[];
  /** Names that only an inner scope may have. */
  readonly onlyInner: readonly string[];
}

const words = (text: string): string[] => text.split(/\s+/);

const RESERVED_WORDS = words(`arguments async await break case catch class const continue debugger
  default delete do else enum eval export extends false finally for function if implements import in
  instanceof interface let new null package private protected public return static super switch this
  throw true try typeof undefined var void while with yield`);

/** A variable may be called `type` or `number`, but a type may not. */
const TYPE_KEYWORDS = words(`abstract any as bigint boolean infer keyof never number object readonly
  string symbol type unique unknown`);

/** Globals that generated code may use, which a declaration of the same name would hide. */
const GLOBALS = words(`AbortSignal Array ArrayBuffer AsyncIterable Awaited BigInt Blob Boolean
  ConstructorParameters Date Error Exclude Extract Headers Infinity InstanceType Iterable JSON Map
  Math NaN NonNullable Number Object Omit Parameters Partial Pick Promise ReadableStream Readonly
  ReadonlyMap ReadonlySet Record Reflect RegExp Request Required Response ReturnType Set String
  Symbol URL Uint8Array Int32Array exports globalThis module require`);

/** For TypeScript source. `x-größe` gives `x_größe`, and `2fa` gives `_2fa`. */
export const IDENTIFIERS: NamingRules = {
  spell(hint) {
    const name = hint.replace(/[^\p{ID_Continue}$]+/gu, "_");
    return /^[\p{ID_Start}$_]/u.test(name) ? name : `_${name}`;
  },
  separator: "",
  forbidden: [...RESERVED_WORDS, ...GLOBALS],
  onlyInner: TYPE_KEYWORDS,
};

/** For the keys of an object or a document, where any text will do. */
export const KEYS: NamingRules = {
  spell: (hint) => hint,
  separator: "",
  forbidden: [],
  onlyInner: [],
};

/** The names of one scope. */
export class Names {
  private readonly own: Set<string>;
  /** The names of all the scopes inside this one. */
  private readonly inside: Set<string>;
  /** Where to go on counting, so that the thousandth `id` does not try 999 numbers first. */
  private readonly nextNumber = new Map<string, number>();

  /** @param reserved Names that the scope has already. */
  constructor(
    reserved: readonly string[] = [],
    private readonly rules: NamingRules = IDENTIFIERS,
    private readonly outer?: Names,
  ) {
    this.own = new Set(outer ? reserved : [...rules.forbidden, ...reserved]);
    this.inside = new Set(outer ? [] : rules.onlyInner);
  }

  /** A scope inside this one, such as a function's. */
  inner(): Names {
    return new Names([], this.rules, this);
  }

  /** Leaves names to inner scopes, so that those can count on them. */
  leaveToInner(names: readonly string[]): void {
    for (const name of names) this.inside.add(name);
    this.outer?.leaveToInner(names);
  }

  /** A name that is as close to `hint` as it can be, and that nobody else will be given. */
  claim(hint: string): string {
    const base = this.rules.spell(hint);
    let number = this.nextNumber.get(base) ?? 2;
    let name = base;
    while (this.sees(name) || this.inside.has(name)) {
      name = `${base}${this.rules.separator}${number}`;
      number++;
    }
    this.nextNumber.set(base, number);
    this.own.add(name);
    this.outer?.leaveToInner([name]);
    return name;
  }

  private sees(name: string): boolean {
    return this.own.has(name) || this.outer?.sees(name) === true;
  }
}

/** `PagePet` for `Page<Pet>`, and `XRequestId` for `x-request-id`. */
export function pascalCase(text: string): string {
  const parts = text.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return parts.map((part) => part.charAt(0).toUpperCase() + part.slice(1)).join("");
}

/** `pagePet` for `Page<Pet>`. */
export function camelCase(text: string): string {
  const name = pascalCase(text);
  return name.charAt(0).toLowerCase() + name.slice(1);
}

/** `PET_FORM_BIRTH_DATE` for `PetForm.birthDate`. */
export function constantCase(text: string): string {
  const parts = text.replace(/(\p{Ll}|\p{N})(\p{Lu})/gu, "$1 $2").match(/[\p{L}\p{M}\p{N}]+/gu);
  return (parts ?? []).join("_").toUpperCase();
}
