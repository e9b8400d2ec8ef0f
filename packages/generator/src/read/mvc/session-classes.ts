// Collects the classes whose instances a session must be able to restore. A session that keeps a
// `Cart { items: Item[] }` needs Cart and Item, and every subclass of either, since a field may hold one.

import { posix } from "node:path";
import { ts } from "ts-morph";
import { notExported, wrongClass } from "../../diagnostics/messages/classes.js";
import type { Reference } from "../../model/reference.js";
import { classChain, hasModifier, locateClass } from "../project/class-queries.js";
import type { Context } from "../project/context.js";
import { isInStandardLibrary, locateName } from "../project/declaration-queries.js";
import { ancestry } from "../project/type-queries.js";

/** A generic type may nest itself without end, as a new type each time. */
const MAX_DEPTH = 32;

export class SessionClasses {
  private readonly seen = new Set<ts.Type>();
  private readonly found = new Map<ts.Symbol, Reference>();

  constructor(private readonly context: Context) {}

  add(type: ts.Type): void {
    this.visit(type, 0);
  }

  /** Adds the subclasses of those found, since a field may hold any of them. */
  addSubclasses(types: readonly ts.Type[]): void {
    // A subclass's own fields may bring in more classes, so this repeats until none is added.
    let sizeBefore = 0;
    while (sizeBefore < this.found.size) {
      sizeBefore = this.found.size;
      for (const type of types) {
        const extendsFound = ancestry(type, this.context.checker).some(({ symbol }) =>
          this.found.has(symbol),
        );
        if (extendsFound && this.context.referenceTo(type.symbol)) this.visit(type, 0);
      }
    }
  }

  /** By class name, which survives moving a file. Only namesakes are told apart by their files. */
  byStoredName(): Map<string, Reference> {
    const all = [...this.found.values()].map((reference) => ({
      reference,
      name: [reference.hint, ...reference.members].join("."),
    }));
    return new Map(
      all.map(({ reference, name }) => {
        const hasNamesake = all.some(
          (other) => other.name === name && other.reference !== reference,
        );
        return [hasNamesake ? `${name}@${moduleNameOf(reference)}` : name, reference];
      }),
    );
  }

  private visit(type: ts.Type, depth: number): void {
    const { checker, program } = this.context;
    if (this.seen.has(type) || depth > MAX_DEPTH) return;
    this.seen.add(type);
    const deeper = (inner: ts.Type): void => this.visit(inner, depth + 1);
    if (type.isUnionOrIntersection()) return type.types.forEach(deeper);
    if (!(type.flags & ts.TypeFlags.Object) || type.getCallSignatures().length > 0) return;
    if ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference)
      checker.getTypeArguments(type as ts.TypeReference).forEach(deeper);

    const symbol = type.getSymbol();
    const declaration = symbol?.declarations?.[0];
    const builtIn =
      declaration &&
      symbol.flags & ts.SymbolFlags.Interface &&
      isInStandardLibrary(declaration, program);
    if (builtIn || checker.isTupleType(type) || this.context.runtimeName(symbol) !== undefined)
      return;
    if (symbol && declaration && ts.isClassLike(declaration)) this.addClass(symbol, declaration);
    for (const property of type.getProperties()) deeper(checker.getTypeOfSymbol(property));
    for (const index of checker.getIndexInfosOfType(type)) deeper(index.type);
  }

  private addClass(symbol: ts.Symbol, declaration: ts.ClassLikeDeclaration): void {
    const hidden = classChain(declaration, this.context.checker)
      .flatMap((link) => [...link.members])
      .find(
        (member) =>
          (member.name && ts.isPrivateIdentifier(member.name)) ||
          ts.isAutoAccessorPropertyDeclaration(member),
      );
    if (hidden) {
      const fix =
        "Use an ordinary or a `private` field instead, or keep only plain data in the session.";
      this.context.report(
        wrongClass(
          locateName(hidden),
          `${symbol.name} is kept in the session, but a #private or accessor member cannot be restored`,
          fix,
        ),
      );
    }
    const reference = this.context.referenceTo(symbol);
    if (reference) this.found.set(symbol, reference);
    else if (!hasModifier(declaration, ts.ModifierFlags.Abstract))
      this.context.report(
        notExported(locateClass(declaration), "session attribute class", symbol.name),
      );
  }
}

/** A package's name, or a file's with its folder's: `shop/cart`. Stored sessions hold this text. */
function moduleNameOf({ from }: Reference): string | undefined {
  if (from === undefined) return undefined;
  if ("package" in from) return from.package;
  return `${posix.basename(posix.dirname(from.file))}/${posix.parse(from.file).name}`;
}
