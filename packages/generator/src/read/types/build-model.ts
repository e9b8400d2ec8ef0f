// Turns one of the compiler's types into the type model, from the outside in.
//
// Types may hold themselves, as `interface Node { children: Node[] }` does. So each model is registered
// empty before it is read, and filled in afterwards: reading `Node[]` finds the unfinished `Node`, and
// closes the cycle. An object's properties wait in a queue until the type around them is done. That way
// every union and list is complete by the time that a property's constraints are added to a copy of it.
import { ts } from "ts-morph";
import type { Obstacle } from "../../diagnostics/messages/binding.js";
import {
  type ConvertedType,
  type IndexSignature,
  type LiteralType,
  membersOf,
  type ObjectType,
  type Property,
  type TypeModel,
  unionOf,
} from "../../model/type.js";
import { type Context, isUnresolved, locate } from "../project/context.js";
import { documentationOf } from "../project/read-documentation.js";
import { isInStandardLibrary } from "../project/declaration-queries.js";
import type { Constrainer } from "./tags/constrain.js";
import { type Conversion, findConversion, isForeignInstance } from "./find-conversion.js";
import { isOnlyForCallers } from "./facts/foreign-types.js";
import { findInherited } from "./tags/find-inherited.js";
import { warnOfUnseenClass } from "./warn-of-unseen-class.js";
import { listMembers } from "./list-members.js";
import { nominalOf, ownName, typeName, UNNAMED } from "./facts/name-type.js";
import { readBuiltIn } from "./read-built-in.js";
import { readProperty, UNDOCUMENTED } from "./read-property.js";
import { gatherLiterals, readScalar } from "./facts/read-scalar.js";
import { brandedBy, mirroredBy } from "./facts/see-through.js";
import { forgottenValuesOf } from "./inferred/spread-keys.js";
import { keyPatternOf } from "./facts/string-patterns.js";
import { hasMethods, isCallable } from "./facts/type-facts.js";
import { Unreadable } from "./unreadable.js";

/** What a type is read for. `text` is a named value, in which an object can only be converted. */
export type Usage = "output" | "text" | "body" | "form";

/** How the builder came to the type that it is reading, for the message if it cannot. */
interface Trail {
  /** Such as `owner.pets`. */
  readonly path: string;
  readonly declaration: ts.Declaration | undefined;
  /** The named types that it is inside of. */
  readonly symbols: readonly ts.Symbol[];
}

const { TypeFlags } = ts;
const UNKNOWN: TypeModel = { kind: "unknown" };
const START: Trail = { path: "", declaration: undefined, symbols: [] };
/** A generic type that is inside itself more often than this is taken to expand for ever. */
const MAX_EXPANSIONS = 32;
const MAX_NESTING = 200;

/** Builds the models of one usage. Each type is read once, so equal types have the same model. */
export class ModelBuilder {
  private readonly models = new Map<ts.Type, TypeModel>();
  /** For each unfinished object, what reads its properties, or `undefined` while that runs. */
  private readonly pending = new Map<TypeModel, (() => void) | undefined>();
  private queue: TypeModel[] = [];
  /** The types that this run has registered, which are forgotten if it fails. */
  private added: ts.Type[] = [];
  private trail = START;
  private nesting = 0;

  constructor(
    private readonly usage: Usage,
    private readonly context: Context,
    private readonly constrainer: Constrainer,
  ) {}

  /** Reads a whole type, or says what in it cannot be. */
  run(type: ts.Type): TypeModel | Obstacle {
    this.added = [];
    this.nesting = 0;
    this.trail = START;
    try {
      const model = this.read(type);
      for (let next = this.queue.pop(); next; next = this.queue.pop()) this.complete(next);
      return model;
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      for (const unfinished of this.added) this.models.delete(unfinished);
      this.queue = [];
      this.pending.clear();
      return obstacleAt(this.trail, error);
    }
  }

  /** Reads an object's properties now, if they are waiting. False while they are being read. */
  complete(model: TypeModel): boolean {
    const fill = this.pending.get(model);
    if (fill === undefined) return !this.pending.has(model);
    const { trail } = this;
    this.pending.set(model, undefined);
    fill();
    this.pending.delete(model);
    this.trail = trail;
    return true;
  }

  private read(type: ts.Type): TypeModel {
    const known = this.models.get(type);
    if (known) return known;
    if (++this.nesting > MAX_NESTING) throw endless();
    // The placeholder closes cycles that pass through no object, as in `type Json = string | Json[]`.
    const model = {} as TypeModel;
    this.models.set(type, model);
    this.added.push(type);
    Object.assign(model, this.readAnew(type, model));
    this.nesting--;
    return model;
  }

  private readAnew(type: ts.Type, self: TypeModel): TypeModel {
    const { context, usage } = this;
    if (isUnresolved(type))
      throw new Unreadable(
        `${type.aliasSymbol ? `names ${type.aliasSymbol.name}, which` : "is a type that"} cannot be found`,
        "Import or declare it, or install its package.",
      );
    if (type.flags & (TypeFlags.Any | TypeFlags.Unknown)) return UNKNOWN;
    if (type.flags & (TypeFlags.Undefined | TypeFlags.Void)) return { kind: "undefined" };
    if (type.flags & TypeFlags.Null) return { kind: "null" };
    if (type.flags & TypeFlags.Never) return { kind: "never" };
    if (type.flags & TypeFlags.NonPrimitive) return { kind: "anyObject" };

    const conversion = usage === "output" ? undefined : findConversion(type, usage, context);
    return conversion ? this.readConverted(type, conversion) : this.readStructure(type, self);
  }

  private readConverted(type: ts.Type, conversion: Conversion): ConvertedType {
    const { context } = this;
    const { via } = conversion;
    const global = "owner" in via && via.owner.from === undefined ? via.owner : undefined;
    const scalar = readScalar(type, context);
    // The structure is a second way in, for JSON. A type that has no readable one takes only text.
    const structure = {} as TypeModel;
    try {
      if (this.usage !== "text" && !global && !isForeignInstance(type, context))
        Object.assign(structure, this.readStructure(type, structure));
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
    }
    return {
      kind: "converted",
      name: typeName(type, context.checker),
      nominal: global ? { reference: global } : nominalOf(type, context),
      ...conversion,
      primitive: scalar?.kind === "literal" ? undefined : scalar?.kind,
      constraints: [],
      structure: "kind" in structure ? structure : undefined,
    };
  }

  private readStructure(type: ts.Type, self: TypeModel): TypeModel {
    const { context, usage } = this;
    const { checker } = context;
    if (type.isUnion()) return this.readUnion(type);
    const scalar = readScalar(type, context);
    if (scalar) return scalar;
    if (type.flags & TypeFlags.Instantiable) {
      const bound = checker.getBaseConstraintOfType(type);
      if (usage === "output") return bound && bound !== type ? this.readAnew(bound, self) : UNKNOWN;
      throw new Unreadable("is a type parameter that nothing fills in", "Use a concrete type.");
    }
    if (type.flags & TypeFlags.ESSymbolLike || isCallable(type)) {
      if (usage === "output") return { kind: "undefined" };
      throw new Unreadable(
        "is a function or a symbol, which no request can hold",
        "Make it optional, leave it out with Omit, or make the type a class.",
      );
    }
    const source = mirroredBy(type, checker);
    if (source && (hasMethods(source, checker) || this.converts(source)))
      return this.readAnew(source, self);
    const core = brandedBy(type, checker);
    if (core) return { ...this.readAnew(core, self), nominal: UNNAMED } as TypeModel;
    const read = (inner: ts.Type): TypeModel => this.read(inner);
    return readBuiltIn(type, { usage, context, read }) ?? this.readObject(type, self);
  }

  private converts(type: ts.Type): boolean {
    return this.usage !== "output" && findConversion(type, this.usage, this.context) !== undefined;
  }

  private readUnion(type: ts.UnionType): TypeModel {
    const members: TypeModel[] = [];
    const literals: [ts.Type, LiteralType][] = [];
    // With `| undefined`, a union that has a conversion of its own is no longer one member.
    const bare = this.context.checker.getNonNullableType(type);
    const converts = bare !== type && this.converts(bare);
    const nullish = type.types.filter(
      ({ flags }) => flags & (TypeFlags.Null | TypeFlags.Undefined),
    );
    for (const member of converts ? [bare, ...nullish] : type.types) {
      if (this.isLeftOut(member, bare)) continue;
      const model = this.read(member);
      // `void`, `undefined` and a function in an answer are all read as `undefined`.
      if (model.kind === "undefined" && members.some(({ kind }) => kind === "undefined")) continue;
      if (model.kind === "literal") literals.push([member, model]);
      else members.push(...membersOf(model));
    }
    const all = [...gatherLiterals(literals, this.context), ...members];
    return unionOf(all, ownName(type) ?? ownName(bare));
  }

  /** Whether no request can be this alternative of a union, although it can be another. */
  private isLeftOut(member: ts.Type, union: ts.Type): boolean {
    const isUnsendable = (type: ts.Type): boolean =>
      isOnlyForCallers(type, this.context) && !this.converts(type);
    if (this.usage === "output" || !isUnsendable(member)) return false;
    return union.isUnion() && !union.types.every(isUnsendable);
  }

  private readObject(type: ts.Type, self: TypeModel): ObjectType {
    const { context, usage, trail } = this;
    const { checker } = context;
    const symbol = type.aliasSymbol ?? type.getSymbol();
    if (symbol && trail.symbols.filter((other) => other === symbol).length > MAX_EXPANSIONS)
      throw endless();
    const { members, construction, branded, caveat } = listMembers(type, usage, context);
    const properties: Property[] = [];
    const indexes: IndexSignature[] = [];
    const symbols = symbol ? [...trail.symbols, symbol] : trail.symbols;
    this.queue.push(self);
    this.pending.set(self, () => {
      for (const member of members) {
        const path = trail.path ? `${trail.path}.${member.symbol.name}` : member.symbol.name;
        this.trail = { path, declaration: member.symbol.declarations?.[0], symbols };
        const lineage = findInherited(member.symbol, type, checker);
        const read = this.read(member.type);
        properties.push(readProperty(member, lineage, read, usage, this.constrainer, context));
        // A class with a caveat gets a warning of its own, which says more.
        if (usage !== "output" && caveat === undefined) warnOfUnseenClass(member.symbol, context);
      }
      indexes.push(...this.readIndexes(type, { ...trail, path: `${trail.path}[…]`, symbols }));
    });
    const name = ownName(type) && typeName(type, checker);
    // The comment on `Partial` or `Record` says nothing about the user's data.
    const isBuiltIn = symbol?.declarations?.some((node) =>
      isInStandardLibrary(node, context.program),
    );
    const documented = name && symbol && !isBuiltIn;
    return {
      kind: "object",
      name,
      properties,
      indexes,
      construction,
      ...(caveat && { caveat }),
      ...(branded && { nominal: UNNAMED }),
      ...(documented ? documentationOf(symbol, checker) : UNDOCUMENTED),
    };
  }

  private readIndexes(type: ts.Type, trail: Trail): IndexSignature[] {
    // Text fills a record only if that requires nothing by name.
    const isRequired = ({ flags }: ts.Symbol): boolean => !(flags & ts.SymbolFlags.Optional);
    if (this.usage === "text" && type.getProperties().some(isRequired)) return [];
    const forgotten = this.usage === "output" && forgottenValuesOf(type, this.context);
    if (forgotten) return [{ keys: undefined, type: this.read(forgotten) }];
    return this.context.checker
      .getIndexInfosOfType(type)
      .filter(({ keyType }) => !(keyType.flags & TypeFlags.ESSymbolLike))
      .map(({ keyType, type: value, declaration }) => {
        this.trail = trail;
        const declarations = declaration ? [declaration] : [];
        const model = this.constrainer.constrain(this.read(value), declarations, value);
        return { keys: keyPatternOf(keyType), type: model };
      });
  }
}

function obstacleAt({ path, declaration }: Trail, { message, fix }: Unreadable): Obstacle {
  const name = ts.getNameOfDeclaration(declaration) ?? declaration;
  const isInSource = name !== undefined && !name.getSourceFile().isDeclarationFile;
  return {
    path: path.length > 60 ? `${path.slice(0, 60)}…` : path,
    why: message,
    fix,
    at: isInSource ? locate(name) : undefined,
  };
}

function endless(): Unreadable {
  return new Unreadable(
    "expands for ever, with new type arguments at each level",
    "Make the recursive part refer to the type with the same arguments.",
  );
}
