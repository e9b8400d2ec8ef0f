// A type as it is written, which still knows the aliases that the compiler has forgotten. With
// `/** @format email */ type Email = string`, the type `Email[] | null` has two *shapes*, one for each
// alternative: `null`, and a list whose item is a string that is tagged by the declaration of `Email`.
import { ts } from "ts-morph";
import { hasModifier } from "../../project/class-queries.js";

/** A piece of source that stands for a type. Its shapes are worked out on demand, since it may hold itself. */
export interface Written {
  readonly node: ts.Node;
  readonly scope: Scope;
  /** Equal for two that stand for the same, which is how a recursive type is recognized. */
  readonly key: () => string;
  readonly shapes: () => readonly Shape[];
}

/** What each type parameter stands for. */
export type Scope = ReadonlyMap<ts.Symbol, Written>;

export const NO_SCOPE: Scope = new Map();

/** One alternative of a type. */
export interface Shape {
  readonly key: string;
  /** What the compiler makes of it, if that is known. */
  readonly type?: ts.Type | undefined;
  /** Whether `type` still has type parameters in it. */
  readonly isOpen?: boolean;
  /** The declarations whose tags apply to it, the innermost first. */
  readonly tagged: readonly ts.Node[];
  /** Those of the list that it was taken out of, whose tags for items still apply. */
  readonly carried?: readonly ts.Node[];
  /** What it holds. An intersection, or an interface with bases, has several forms. */
  readonly forms: readonly Form[];
}

export type Form =
  | { readonly kind: "array" | "set"; readonly item: Written }
  | { readonly kind: "map"; readonly key: Written; readonly value: Written }
  | TupleForm
  | ObjectForm
  /** A type that could not be worked out, so that the tags in it have no place. */
  | { readonly kind: "lost"; readonly written: Written };

export interface TupleForm {
  readonly kind: "tuple";
  readonly leading: readonly Written[];
  readonly rest: Written | undefined;
  readonly trailing: readonly Written[];
}

export interface ObjectForm {
  readonly kind: "object";
  readonly names: () => readonly string[];
  readonly field: (name: string) => readonly Written[];
  readonly indexes: () => readonly { readonly key: Written; readonly value: Written }[];
  /** Whether its members say everything themselves, with no type argument or mapping to add tags. */
  readonly isPlain: boolean;
}

/** What the operators on types need of the reader that calls them. */
export interface ShapeSource {
  readonly checker: ts.TypeChecker;
  written(node: ts.Node, scope: Scope): Written;
}

export function formsOf<Kind extends Form["kind"]>(
  { forms }: Shape,
  ...kinds: readonly Kind[]
): (Form & { readonly kind: Kind })[] {
  return forms.filter((form): form is Form & { kind: Kind } => kinds.includes(form.kind as Kind));
}

/** A tuple's elements in order, with its rest as one. */
export function elementsOf({ leading, rest, trailing }: TupleForm): Written[] {
  return [...leading, ...(rest ? [rest] : []), ...trailing];
}

export function namesOf(shape: Shape): string[] {
  return [...new Set(formsOf(shape, "object").flatMap((form) => form.names()))];
}

/** Stands for some shapes, which come from `origin`. */
export function writtenAs(origin: Written, shapes: () => readonly Shape[]): Written {
  const known = once(shapes);
  return { ...origin, shapes: known, key: () => known().map(keyOf).join("|") };
}

function keyOf({ key, tagged }: Shape): string {
  return [key, ...tagged.map(idOf)].join("@");
}

export function once<T>(compute: () => T): () => T {
  let result: { readonly value: T } | undefined;
  return () => (result ??= { value: compute() }).value;
}

const ids = new WeakMap<object, number>();
let nextId = 0;

export function idOf(thing: ts.Node | ts.Type): string {
  if (!ids.has(thing)) ids.set(thing, nextId++);
  return String(ids.get(thing));
}

/** The shapes of a type that has no written parts. */
export function shapesOfType(type: ts.Type): Shape[] {
  if (type.flags & ts.TypeFlags.Never) return [];
  const members = type.isUnion() ? type.types : [type];
  return members.map((member) => ({ key: idOf(member), type: member, tagged: [], forms: [] }));
}

export function lostShape(written: Written): Shape {
  return { key: written.key(), tagged: [], forms: [{ kind: "lost", written }] };
}

/** The shapes of an intersection: `(A | B) & C` has `A & C` and `B & C`. */
export function intersect(parts: readonly (readonly Shape[])[]): readonly Shape[] {
  const join = (one: Shape, other: Shape): Shape => {
    // Of `string & "a"`, the literal says more.
    const { type, isOpen } = one.type === undefined || other.type?.isLiteral() ? other : one;
    return {
      key: `${one.key}&${other.key}`,
      type,
      isOpen: isOpen === true || other.forms.length > 0,
      tagged: [...one.tagged, ...other.tagged],
      carried: [...(one.carried ?? []), ...(other.carried ?? [])],
      forms: [...one.forms, ...other.forms],
    };
  };
  return parts.reduce((all, part) => all.flatMap((one) => part.map((other) => join(one, other))));
}

/** The shapes of what a list holds. */
export function itemsOf(list: Shape, item: Written): Shape[] {
  const carried = [...list.tagged, ...(list.carried ?? [])];
  return item.shapes().map((shape) => ({ ...shape, carried }));
}

/** The value of a string or number literal, as a property's name. */
export function nameIn({ type }: Shape): string | undefined {
  return type?.isStringLiteral() || type?.isNumberLiteral() ? String(type.value) : undefined;
}

/** The type that is written for a declaration: after its colon, or else in its initial value. */
export function writtenTypeOf(declaration: ts.Node): ts.Node | undefined {
  if (ts.isSetAccessor(declaration)) return declaration.parameters[0]?.type;
  const { type, initializer } = declaration as { type?: ts.TypeNode; initializer?: ts.Expression };
  if (type || initializer === undefined) return type;
  if (ts.isAssertionExpression(initializer))
    return ts.isConstTypeReference(initializer.type) ? undefined : initializer.type;
  return ts.isNewExpression(initializer) || ts.isIdentifier(initializer) ? initializer : undefined;
}

/** The name in something that refers to a type: `Page` in `Page<Pet>`, `extends Page` or `new Page()`. */
export function referredName(node: ts.Node): ts.Node | undefined {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isImportTypeNode(node)) return node.isTypeOf ? undefined : node.qualifier;
  return ts.isExpressionWithTypeArguments(node) || ts.isNewExpression(node)
    ? node.expression
    : undefined;
}

export type TypeDeclaration =
  ts.TypeAliasDeclaration | ts.InterfaceDeclaration | ts.ClassDeclaration;

export function typeDeclarationsOf(symbol: ts.Symbol | undefined): TypeDeclaration[] {
  return (symbol?.declarations ?? []).filter(
    (node) =>
      ts.isTypeAliasDeclaration(node) ||
      ts.isInterfaceDeclaration(node) ||
      ts.isClassDeclaration(node),
  );
}

/** The members of an object type that hold data, a constructor's parameter properties included. */
export function dataMembersOf(
  owner: ts.TypeLiteralNode | ts.InterfaceDeclaration | ts.ClassDeclaration,
): ts.NamedDeclaration[] {
  return [...owner.members].flatMap((member): readonly ts.NamedDeclaration[] => {
    if (ts.isConstructorDeclaration(member))
      return member.parameters.filter((one) => ts.isParameterPropertyDeclaration(one, member));
    if (hasModifier(member, ts.ModifierFlags.Static)) return [];
    return ts.isPropertySignature(member) ||
      ts.isPropertyDeclaration(member) ||
      ts.isAccessor(member)
      ? [member]
      : [];
  });
}
