// The shapes of `keyof T`, `T[K]` and mapped types, out of which `Partial`, `Record` and the like are made.
// A field of `{ [K in "a" | "b"]: Email }` is the template, `Email`, with `K` bound to the field's name.
import { ts } from "ts-morph";
import { symbolAt } from "../../project/context.js";
import {
  elementsOf,
  type Form,
  formsOf,
  intersect,
  itemsOf,
  lostShape,
  nameIn,
  namesOf,
  type ObjectForm,
  once,
  type Scope,
  type Shape,
  shapesOfType,
  type ShapeSource,
  type Written,
  writtenAs,
} from "./shape.js";

/** `keyof T`. Of a union, that is the names which all of its members have. */
export function keyShapes(owner: Written, checker: ts.TypeChecker): Shape[] {
  const shapes = owner.shapes();
  const known = shapes.map((shape) => {
    const isWorkedOut = formsOf(shape, "lost").length === 0 && shape.forms.length > 0;
    return isWorkedOut ? namesOf(shape) : shape.type?.getProperties().map(({ name }) => name);
  });
  if (known.includes(undefined)) return [{ key: `keyof ${owner.key()}`, tagged: [], forms: [] }];
  const names = (known[0] ?? []).filter((name) => known.every((other) => other?.includes(name)));
  const indexes = shapes
    .flatMap((shape) => formsOf(shape, "object"))
    .flatMap((form) => form.indexes());
  return [
    ...names.flatMap((name) => shapesOfType(checker.getStringLiteralType(name))),
    ...indexes.flatMap(({ key }) => key.shapes()),
  ];
}

/** `T[K]`. */
export function indexedShapes(
  { objectType, indexType }: ts.IndexedAccessTypeNode,
  written: Written,
  source: ShapeSource,
): Shape[] {
  const keys = source.written(indexType, written.scope).shapes();
  const owners = source.written(objectType, written.scope).shapes();
  return owners.flatMap((owner) =>
    keys.flatMap(
      (key) => shapesUnderKey(owner, key) ?? lostShape({ ...written, key: () => owner.key }),
    ),
  );
}

function shapesUnderKey(owner: Shape, key: Shape): readonly Shape[] | undefined {
  if (key.type === undefined) return undefined;
  const name = nameIn(key);
  const isPosition = name ? /^\d+$/.test(name) : (key.type.flags & ts.TypeFlags.NumberLike) !== 0;
  const [list] = isPosition ? formsOf(owner, "array", "tuple") : [];
  if (list?.kind === "tuple") {
    const chosen =
      name === undefined ? elementsOf(list) : [list.leading[Number(name)] ?? list.rest];
    return chosen.flatMap((element) => element?.shapes() ?? []);
  }
  if (list) return itemsOf(owner, list.item);
  const objects = formsOf(owner, "object");
  const fields = name === undefined ? [] : objects.flatMap((form) => form.field(name));
  const found =
    fields.length > 0
      ? fields
      : objects.flatMap((form) => form.indexes().map(({ value }) => value));
  return found.length > 0 ? intersect(found.map((field) => field.shapes())) : undefined;
}

/** A mapped type. One over `keyof T` maps each alternative of `T`, and keeps a list a list. */
export function mappedShapes(
  node: ts.MappedTypeNode,
  written: Written,
  source: ShapeSource,
): Shape[] {
  const { checker } = source;
  const { scope } = written;
  const keys = node.typeParameter.constraint;
  const operand = keys && ts.isTypeOperatorNode(keys) ? keys.type : undefined;
  const symbol =
    operand && ts.isTypeReferenceNode(operand) ? symbolAt(operand.typeName, checker) : undefined;
  const mapped = symbol && scope.get(symbol);
  if (symbol === undefined || mapped === undefined)
    return [{ key: written.key(), tagged: [], forms: [objectForm(node, scope, source)] }];

  return mapped.shapes().map((shape) => {
    const inner = new Map(scope).set(
      symbol,
      writtenAs(mapped, () => [shape]),
    );
    const at = (type: ts.Type): Written => templateFor(node, shapesOfType(type), inner, source);
    const holding = (form: Form): Shape => ({
      key: `${written.key()}(${shape.key})`,
      tagged: shape.tagged,
      forms: [form],
    });
    const [list] = formsOf(shape, "array", "tuple");
    if (list?.kind === "tuple") {
      const leading = list.leading.map((_, index) => at(checker.getNumberLiteralType(index)));
      const rest = list.rest && at(checker.getNumberLiteralType(leading.length));
      return holding({ ...list, leading, rest });
    }
    if (list) return holding({ kind: "array", item: at(checker.getNumberType()) });
    // A primitive is left as it is, and a Date, a Set or a Map is read as if it had not been mapped.
    const isPrimitive = shape.type && !(shape.type.flags & ts.TypeFlags.StructuredType);
    const hasFields = formsOf(shape, "object", "lost").length > 0;
    const isBrand = shape.type?.isIntersection() && shape.type.types.some(isScalar);
    return isPrimitive || isBrand || !hasFields ? shape : holding(objectForm(node, inner, source));
  });
}

function isScalar({ flags }: ts.Type): boolean {
  return !(flags & ts.TypeFlags.Object);
}

/** The scope inside a mapped type, for one key. */
function scopeFor(
  { typeParameter }: ts.MappedTypeNode,
  key: readonly Shape[],
  scope: Scope,
  source: ShapeSource,
): Scope {
  const symbol = source.checker.getSymbolAtLocation(typeParameter.name) as ts.Symbol;
  const keys = source.written(typeParameter.constraint ?? typeParameter, scope);
  return new Map(scope).set(
    symbol,
    writtenAs(keys, () => key),
  );
}

function templateFor(
  node: ts.MappedTypeNode,
  key: readonly Shape[],
  scope: Scope,
  source: ShapeSource,
): Written {
  return source.written(node.type ?? node.typeParameter.name, scopeFor(node, key, scope, source));
}

function objectForm(node: ts.MappedTypeNode, scope: Scope, source: ShapeSource): ObjectForm {
  const { nameType, typeParameter } = node;
  const keys = source.written(typeParameter.constraint ?? typeParameter, scope);
  const entries = once(() =>
    keys.shapes().flatMap((key) => {
      const renamed = nameType && source.written(nameType, scopeFor(node, [key], scope, source));
      const value = templateFor(node, [key], scope, source);
      return (renamed?.shapes() ?? [key]).map((name) => ({ name, value }));
    }),
  );
  const field = (name: string): Written[] => {
    const named = entries().filter((entry) => nameIn(entry.name) === name);
    if (named.length > 0) return named.map(({ value }) => value);
    // Where the names could not be worked out, any of those entries may be the field.
    const unnamed = entries().filter((entry) => entry.name.type === undefined);
    const [first] = unnamed;
    if (first === undefined) return [];
    const isSame = unnamed.every(({ value }) => value.key() === first.value.key());
    return unnamed.map(({ value }) =>
      isSame ? value : writtenAs(value, () => [lostShape(value)]),
    );
  };
  const indexes = once(() => {
    const open = entries().filter(({ name }) => name.type && nameIn(name) === undefined);
    // `Email | Url` as keys is one index signature to the compiler.
    return open.map(({ name: { type }, value }) => ({
      key: writtenAs(keys, () => open.map(({ name }) => name).filter((name) => name.type === type)),
      value,
    }));
  });
  const names = (): string[] => entries().flatMap(({ name }) => nameIn(name) ?? []);
  return { kind: "object", names, field, indexes, isPlain: false };
}
