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
  without,
} from "../../model/type.js";
import { type Context, documentationOf, isUnresolved, locate } from "../context.js";
import type { Constrainer } from "./constrain.js";
import { findConversion } from "./find-conversion.js";
import { inputMembers, outputMembers } from "./list-members.js";
import { readProperty, UNDOCUMENTED } from "./read-property.js";
import { gatherLiterals, readScalar } from "./read-scalar.js";
import {
  builtInBaseOf,
  isCallable,
  keyPatternOf,
  listItemOf,
  nominalOf,
  ownName,
  platformName,
  typeArguments,
  typeName,
} from "./type-facts.js";
import { Unreadable } from "./unreadable.js";

/** What a type is read for. `text` is a named value, in which an object can only be converted. */
export type Usage = "output" | "text" | "body" | "form";

/** How the walk came to a type. */
interface Trail {
  readonly path: string;
  readonly declaration: ts.Node | undefined;
  readonly symbols: readonly ts.Symbol[];
}

const { TypeFlags } = ts;
const UNKNOWN: TypeModel = { kind: "unknown" };
/** A generic type that is inside itself more often than this is taken to expand for ever. */
const MAX_EXPANSIONS = 32;
const MAX_NESTING = 200;

/**
 * Reads types for one usage. Each is read once. An object's properties wait in a queue, so that the
 * unions and lists around it are complete when a property's constraints are added to them.
 */
export class TypeWalk {
  private readonly models = new Map<ts.Type, TypeModel>();
  private readonly pending = new Map<TypeModel, (() => void) | undefined>();
  private queue: TypeModel[] = [];
  private added: ts.Type[] = [];
  private trail: Trail = { path: "", declaration: undefined, symbols: [] };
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
    this.trail = { path: "", declaration: undefined, symbols: [] };
    try {
      const model = this.read(type);
      for (let next = this.queue.pop(); next; next = this.queue.pop()) this.complete(next);
      return model;
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      for (const half of this.added) this.models.delete(half);
      this.queue = [];
      this.pending.clear();
      const { path, declaration } = this.trail;
      const name =
        declaration && (ts.getNameOfDeclaration(declaration as ts.Declaration) ?? declaration);
      const own = name && !name.getSourceFile().isDeclarationFile;
      const shown = path.length > 60 ? `${path.slice(0, 60)}…` : path;
      return {
        path: shown,
        why: error.message,
        fix: error.fix,
        at: own ? locate(name) : undefined,
      };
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
        "is a type that cannot be found",
        "Import or declare it, or install its package.",
      );
    if (type.flags & (TypeFlags.Any | TypeFlags.Unknown)) return UNKNOWN;
    if (type.flags & (TypeFlags.Undefined | TypeFlags.Void)) return { kind: "undefined" };
    if (type.flags & TypeFlags.Null) return { kind: "null" };
    if (type.flags & TypeFlags.Never) return { kind: "never" };
    if (type.flags & TypeFlags.NonPrimitive) return { kind: "anyObject" };

    const via = usage === "output" ? undefined : findConversion(type, context);
    return via === undefined ? this.readStructure(type, self) : this.readConverted(type, via);
  }

  private readConverted(type: ts.Type, via: ConvertedType["via"]): ConvertedType {
    const { context } = this;
    const global = "owner" in via && via.owner.from === undefined ? via.owner : undefined;
    const scalar = readScalar(type, context);
    const structure = {} as TypeModel;
    try {
      if (this.usage !== "text" && !global)
        Object.assign(structure, this.readStructure(type, structure));
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
    }
    return {
      kind: "converted",
      name: typeName(type, context.checker),
      nominal: global ? { reference: global } : nominalOf(type, context),
      via,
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
    return this.readBuiltIn(type) ?? this.readObject(type, self);
  }

  private readUnion(type: ts.UnionType): TypeModel {
    const members: TypeModel[] = [];
    const literals: [ts.Type, LiteralType][] = [];
    // With `| undefined`, a union that has a conversion of its own is no longer one member.
    const bare = this.context.checker.getNonNullableType(type);
    const converts = this.usage !== "output" && bare !== type && findConversion(bare, this.context);
    const nullish = type.types.filter(
      ({ flags }) => flags & (TypeFlags.Null | TypeFlags.Undefined),
    );
    for (const member of converts ? [bare, ...nullish] : type.types) {
      const model = this.read(member);
      if (model.kind === "literal") literals.push([member, model]);
      else if (model.kind !== "undefined" || !members.some(({ kind }) => kind === "undefined"))
        members.push(...(model.kind === "union" ? membersOf(model) : [model]));
    }
    const all = [...gatherLiterals(literals, this.context), ...members];
    return unionOf(all, ownName(type) ?? ownName(bare));
  }

  private readBuiltIn(type: ts.Type): TypeModel | undefined {
    const { checker, runtimeName } = this.context;
    const output = this.usage === "output";
    const [first, second] = typeArguments(type, checker) as [ts.Type, ts.Type];
    if (checker.isTupleType(type)) return this.readTuple(type as ts.TupleTypeReference);
    if (checker.isArrayType(type))
      return { kind: "array", item: this.read(first), constraints: [] };
    const platform = platformName(type, checker) ?? "";
    if (platform === "Date") return { kind: "date" };
    if (platform === "Object") return UNKNOWN;
    if (/^(Readonly)?Set$/.test(platform))
      return { kind: "set", item: this.read(first), constraints: [] };
    if (/^(Readonly)?Map$/.test(platform))
      return { kind: "map", key: this.read(first), value: this.read(second) };
    if (platform === "Uint8Array") return output ? UNKNOWN : { kind: "bytes" };
    if (!output && runtimeName(type.getSymbol()) === "MultipartFile") return { kind: "file" };
    if (output && type.getProperty("toJSON")) return UNKNOWN;
    const item = listItemOf(type, output, checker);
    if (item) return { kind: "array", item: this.read(item), constraints: [] };
    const collection = output ? builtInBaseOf(type, checker) : undefined;
    return collection && this.readBuiltIn(collection);
  }

  private readTuple(type: ts.TupleTypeReference): TypeModel {
    const { elementFlags } = type.target;
    const items = typeArguments(type, this.context.checker).map((item) => this.read(item));
    const restAt = elementFlags.findIndex((flags) => flags & ts.ElementFlags.Variable);
    const end = restAt < 0 ? items.length : restAt;
    const required = elementFlags
      .slice(0, end)
      .filter((flags) => flags & ts.ElementFlags.Required).length;
    const leading = items
      .slice(0, end)
      .map((item, at) => (at < required ? item : without(item, "undefined")));
    return { kind: "tuple", leading, required, rest: items[end], trailing: items.slice(end + 1) };
  }

  private readObject(type: ts.Type, self: TypeModel): ObjectType {
    const { context, usage, trail } = this;
    const { checker } = context;
    const symbol = type.aliasSymbol ?? type.getSymbol();
    if (symbol && trail.symbols.filter((other) => other === symbol).length > MAX_EXPANSIONS)
      throw endless();
    if (
      usage !== "output" &&
      platformName(type, checker) !== undefined &&
      type.getProperties().some(({ flags }) => flags & ts.SymbolFlags.Method)
    ) {
      throw new Unreadable(
        `is a ${typeName(type, checker)}, which no request can hold`,
        "Use plain data, or leave it out with Omit.",
      );
    }
    const { members, construction } =
      usage === "output"
        ? outputMembers(type, context)
        : usage === "text" && type.getProperties().length > 0
          ? { members: [], construction: undefined }
          : inputMembers(type, usage === "form", context);
    const properties: Property[] = [];
    const indexes: IndexSignature[] = [];
    const symbols = symbol ? [...trail.symbols, symbol] : trail.symbols;
    this.queue.push(self);
    this.pending.set(self, () => {
      for (const member of members) {
        const path = trail.path ? `${trail.path}.${member.symbol.name}` : member.symbol.name;
        this.trail = { path, declaration: member.symbol.declarations?.[0], symbols };
        properties.push(
          readProperty(member, this.read(member.type), usage, this.constrainer, context),
        );
      }
      for (const { keyType, type: value, declaration } of checker.getIndexInfosOfType(type)) {
        if (keyType.flags & TypeFlags.ESSymbolLike) continue;
        this.trail = { ...trail, path: `${trail.path}[…]`, symbols };
        const model = declaration
          ? this.constrainer.constrain(this.read(value), declaration, value)
          : this.read(value);
        indexes.push({ keys: keyPatternOf(keyType), type: model });
      }
    });
    const name = ownName(type) && typeName(type, checker);
    const documented =
      name &&
      symbol &&
      !symbol.declarations?.some((node) =>
        context.program.isSourceFileDefaultLibrary(node.getSourceFile()),
      );
    return {
      kind: "object",
      name,
      properties,
      indexes,
      construction,
      ...(documented ? documentationOf(symbol, checker) : UNDOCUMENTED),
    };
  }
}

function endless(): Unreadable {
  return new Unreadable(
    "expands for ever, with new type arguments at each level",
    "Make the recursive part refer to the type with the same arguments.",
  );
}
