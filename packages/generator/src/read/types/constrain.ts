// Adds constraint tags to a type's model. A tag on the declaration itself is simply applied. A tag on an
// alias is harder, because the compiler forgets an alias of a primitive:
//
//   /** @format email */ type Email = string;
//   interface Team { members: Email[] }            // to the compiler, `string[]`
//
// So the type is followed as it is written, beside its model. The `[]` leads to the model's item, the
// name `Email` leads to its declaration, and the tag there is applied to the item.
import { ts } from "ts-morph";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { misplacedConstraint } from "../../diagnostics/messages/binding.js";
import { isAllowedOn, meaningOf, substitutesFor, withConstraint } from "../../types/constraints.js";
import type { Located } from "../../model/location.js";
import { mapItems, mapMembers, mapOutermost, mapParts } from "../../types/walk.js";
import { type Constraint, type TypeModel, unionOf } from "../../model/type.js";
import { type Context, symbolAt } from "../project/context.js";
import type { TypeArguments } from "./find-inherited.js";
import { readTags } from "./read-tags.js";
import { annotationOf } from "./type-facts.js";

/** A type as it is written, with what the type parameters around it stand for. */
interface Written {
  readonly node: ts.TypeNode;
  readonly scope: ReadonlyMap<ts.Symbol, Written>;
  /** The aliases that led here, which must not be followed again. */
  readonly trail: readonly ts.Node[];
}

const SCALARS = (["string", "number", "date"] as const).map((kind) => ({ kind, constraints: [] }));
const TAKES_ANY_TAG = unionOf([
  ...SCALARS,
  { kind: "array", item: unionOf(SCALARS), constraints: [] },
]);

/** Adds the JSDoc constraints of declarations, and of the aliases that their types are written with. */
export class Constrainer {
  private readonly tags = new Map<ts.Node, Located<Constraint>[]>();
  private readonly reported = new Set<unknown>();

  /** @param complete Reads an object's properties if they are waiting, and says whether they are read. */
  constructor(
    private readonly context: Context,
    private readonly complete: (object: TypeModel) => boolean,
  ) {}

  /** @param declared The type that was read. A mapped type may have changed it from a declaration's. */
  constrain(
    type: TypeModel,
    declarations: readonly ts.Declaration[],
    declared: ts.Type,
    typeArguments: TypeArguments = new Map(),
  ): TypeModel {
    const { checker } = this.context;
    return declarations.reduce((model, declaration) => {
      const node = annotationOf(declaration);
      const written = node
        ? this.follow(model, { node, scope: scopeAt(node, typeArguments), trail: [] })
        : model;
      return this.applyTags(written, declaration, () => {
        const own = node
          ? checker.getTypeFromTypeNode(node)
          : checker.getTypeAtLocation(declaration);
        return checker.getNonNullableType(own) === checker.getNonNullableType(declared);
      });
    }, type);
  }

  /**
   * Applies a declaration's own tags. A tag that fits nothing is reported once, if `mustApply` says
   * that this is the type that its author saw, and not what a mapped type made of it.
   */
  private applyTags(
    type: TypeModel,
    declaration: ts.Declaration,
    mustApply: () => boolean,
  ): TypeModel {
    // Another package's comments are not the user's to correct.
    const report: Context["report"] = declaration.getSourceFile().isDeclarationFile
      ? () => {}
      : this.context.report;
    const tags = this.tags.get(declaration) ?? readTags(declaration, report);
    this.tags.set(declaration, tags);
    return tags.reduce((before, tag) => {
      let applies = false;
      const after = mapOutermost(before, (inner) => {
        applies ||= isAllowedOn(inner, tag.value);
        return withConstraint(inner, tag.value);
      });
      if (!applies && !this.reported.has(tag) && mustApply()) {
        this.reported.add(tag);
        report(describeMisplaced(tag, before));
      }
      return after;
    }, type);
  }

  /** Applies the tags of every alias that a type is written with. */
  private follow(type: TypeModel, written: Written): TypeModel {
    const { node, scope, trail } = written;
    const into = (inner: ts.TypeNode) => (model: TypeModel) =>
      this.follow(model, { ...written, node: inner });
    if (
      ts.isParenthesizedTypeNode(node) ||
      ts.isNamedTupleMember(node) ||
      ts.isOptionalTypeNode(node)
    )
      return into(node.type)(type);
    if (ts.isTypeOperatorNode(node))
      return node.operator === ts.SyntaxKind.ReadonlyKeyword ? into(node.type)(type) : type;
    if (ts.isArrayTypeNode(node)) return mapItems(type, into(node.elementType));
    if (ts.isIntersectionTypeNode(node))
      return node.types.reduce((model, part) => into(part)(model), type);
    if (ts.isUnionTypeNode(node)) return this.followUnion(type, node, written);
    if (ts.isTupleTypeNode(node)) return this.followTuple(type, node, written);
    if (ts.isIndexedAccessTypeNode(node)) return this.followIndexedAccess(type, node, trail);
    if (ts.isTypeLiteralNode(node)) return this.followMembers(type, node.members, scope, trail);
    if (ts.isTypeReferenceNode(node)) return this.followReference(type, node, written);
    return type;
  }

  private followTuple(
    type: TypeModel,
    { elements }: ts.TupleTypeNode,
    written: Written,
  ): TypeModel {
    return mapMembers(type, (tuple) => {
      if (tuple.kind !== "tuple") return tuple;
      const leading = tuple.leading.map((item, at) =>
        elements[at] ? this.follow(item, { ...written, node: elements[at] }) : item,
      );
      return leading.every((item, at) => item === tuple.leading[at])
        ? tuple
        : { ...tuple, leading };
    });
  }

  /** `Owner["email"]` has the tags of that property. */
  private followIndexedAccess(
    type: TypeModel,
    { objectType, indexType }: ts.IndexedAccessTypeNode,
    trail: readonly ts.Node[],
  ): TypeModel {
    if (!ts.isLiteralTypeNode(indexType) || !ts.isStringLiteral(indexType.literal)) return type;
    const owner = this.context.checker.getTypeFromTypeNode(objectType);
    const declaration = owner.getProperty(indexType.literal.text)?.valueDeclaration;
    return declaration ? this.followDeclaration(type, declaration, new Map(), trail) : type;
  }

  /** Follows a name: that of a type parameter, a collection, an alias, an interface or a class. */
  private followReference(
    type: TypeModel,
    node: ts.TypeReferenceNode,
    written: Written,
  ): TypeModel {
    const { scope, trail } = written;
    const { checker } = this.context;
    const into = (inner: ts.TypeNode) => (model: TypeModel) =>
      this.follow(model, { ...written, node: inner });
    const symbol = symbolAt(node.typeName, checker);
    const bound = symbol && scope.get(symbol);
    if (bound) return this.follow(type, bound);
    const args = node.typeArguments ?? [];
    const last = args.at(-1);
    if (last && /^(?:Readonly)?(?:Array|Set|Map)$/.test(symbol?.name ?? ""))
      return mapItems(type, into(last));
    if (last && symbol?.name === "Record") return this.mapFields(type, into(last));
    const declaration = symbol?.declarations?.find(
      (other) =>
        ts.isTypeAliasDeclaration(other) ||
        ts.isInterfaceDeclaration(other) ||
        ts.isClassDeclaration(other),
    );
    if (declaration === undefined) return type;
    const inner = new Map<ts.Symbol, Written>();
    declaration.typeParameters?.forEach(({ name }, at) => {
      if (args[at])
        inner.set(checker.getSymbolAtLocation(name) as ts.Symbol, { ...written, node: args[at] });
    });
    if (ts.isTypeAliasDeclaration(declaration))
      return this.followDeclaration(type, declaration, inner, trail);
    return trail.includes(declaration)
      ? type
      : this.followMembers(type, declaration.members, inner, [...trail, declaration]);
  }

  /** Changes the fields of each object among a type's alternatives, unless it is still being read. */
  private mapFields(
    type: TypeModel,
    change: (field: TypeModel, name?: string) => TypeModel,
  ): TypeModel {
    return mapMembers(type, (member) =>
      member.kind === "object" && this.complete(member)
        ? mapParts(member, (field) => change(field.type, field.name))
        : member,
    );
  }

  /** To the checker `Page<Email>` is `Page<string>`, so the argument is followed to where it is used. */
  private followMembers(
    type: TypeModel,
    members: readonly (ts.TypeElement | ts.ClassElement)[],
    scope: Written["scope"],
    trail: readonly ts.Node[],
  ): TypeModel {
    if (![...scope.values()].some((argument) => this.hasTags(argument))) return type;
    return this.mapFields(type, (field, name) => {
      const member = members.find((other) =>
        name === undefined
          ? ts.isIndexSignatureDeclaration(other)
          : other.name && "text" in other.name && other.name.text === name,
      );
      const node = member && annotationOf(member);
      return node ? this.follow(field, { node, scope, trail }) : field;
    });
  }

  /** Whether a written type has any tag, found by following it with a type that takes them all. */
  private hasTags(argument: Written): boolean {
    return this.follow(TAKES_ANY_TAG, argument) !== TAKES_ANY_TAG;
  }

  private followDeclaration(
    type: TypeModel,
    declaration: ts.Declaration,
    scope: Written["scope"],
    trail: readonly ts.Node[],
  ): TypeModel {
    if (trail.includes(declaration)) return type;
    const node = annotationOf(declaration);
    const inner = node ? this.follow(type, { node, scope, trail: [...trail, declaration] }) : type;
    return this.applyTags(inner, declaration, () => false);
  }

  /** In `Email | string` either is a string, so neither's constraints hold for the union. */
  private followUnion(type: TypeModel, { types }: ts.UnionTypeNode, written: Written): TypeModel {
    const { checker } = this.context;
    const resolved = types.map((member) => checker.getTypeFromTypeNode(member));
    const kindOf = (member: ts.Type): unknown => {
      if (checker.isArrayType(member)) return "list";
      return member.isIntersection() ? member.types[0] : member;
    };
    const kinds = resolved.map(kindOf);
    return types
      .filter((_, at) => kinds.indexOf(kinds[at]) === kinds.lastIndexOf(kinds[at]))
      .reduce((model, node) => this.follow(model, { ...written, node }), type);
  }
}

/** What the type parameters of the class or interface around a node stand for. */
function scopeAt(node: ts.Node, typeArguments: TypeArguments): Written["scope"] {
  const scope = new Map<ts.Symbol, Written>();
  for (const [parameter, argument] of typeArguments) {
    const owners = parameter.declarations?.map(({ parent }) => parent);
    if (!ts.findAncestor(node, (around) => owners?.includes(around) ?? false)) continue;
    const others = new Map([...typeArguments].filter(([other]) => other !== parameter));
    scope.set(parameter, { node: argument, scope: scopeAt(argument, others), trail: [] });
  }
  return scope;
}

function describeMisplaced(
  { at, value: constraint }: Located<Constraint>,
  type: TypeModel,
): Diagnostic {
  const substitutes = new Set<string>();
  mapOutermost(type, (inner) => {
    for (const tag of substitutesFor(constraint, inner)) substitutes.add(tag);
    return inner;
  });
  return misplacedConstraint(at, constraint.tag, meaningOf(constraint).on, [...substitutes]);
}
