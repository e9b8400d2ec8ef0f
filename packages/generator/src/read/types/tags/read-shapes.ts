// Works out the shapes of a written type, as the compiler works out its type. For `Page<Email>` it binds
// `T` to the argument as it is written, and so finds `Email` again behind `items: T[]`.
import { ts } from "ts-morph";
import { supertypesOf } from "../../project/class-queries.js";
import { type Context, symbolAt } from "../../project/context.js";
import { isInStandardLibrary } from "../../project/declaration-queries.js";
import {
  dataMembersOf,
  type Form,
  formsOf,
  idOf,
  intersect,
  itemsOf,
  lostShape,
  NO_SCOPE,
  type ObjectForm,
  once,
  referredName,
  type Scope,
  type Shape,
  shapesOfType,
  type ShapeSource,
  type TypeDeclaration,
  typeDeclarationsOf,
  type Written,
  writtenAs,
  writtenTypeOf,
} from "./shape.js";
import { conditionalShapes } from "./shapes-of-conditional.js";
import { indexedShapes, keyShapes, mappedShapes } from "./shapes-of-mapped.js";

/** A type that takes more steps than this to work out is given up, as the compiler gives up too. */
const MAX_DEPTH = 100;

export class ShapeReader implements ShapeSource {
  readonly checker: ts.TypeChecker;
  private depth = 0;

  constructor(private readonly context: Context) {
    this.checker = context.checker;
  }

  /** @param node A type, or a declaration that has one. */
  written(node: ts.Node, scope: Scope): Written {
    const written: Written = {
      node,
      scope,
      key: once(() => this.keyOf(written)),
      shapes: once(() => this.read(written)),
    };
    return written;
  }

  private keyOf(written: Written): string {
    const { node, scope } = written;
    const used = this.parametersIn(node);
    if (used.length === 0) return idOf(node);
    // `T` and `T[K]` are only other ways to name a type that has a key already.
    if (ts.isIndexedAccessTypeNode(node) || this.bindingOf(node, scope))
      return writtenAs(written, written.shapes).key();
    return `${idOf(node)}<${used.map((symbol) => scope.get(symbol)?.key()).join()}>`;
  }

  /** The type parameters that a node uses and does not declare itself. */
  private parametersIn(node: ts.Node): ts.Symbol[] {
    const found = new Set<ts.Symbol>();
    const visit = (inner: ts.Node): void => {
      const symbol = ts.isTypeReferenceNode(inner) && symbolAt(inner.typeName, this.checker);
      const isParameter = symbol && symbol.flags & ts.SymbolFlags.TypeParameter;
      if (isParameter && !ts.findAncestor(symbol.declarations?.[0], (one) => one === node))
        found.add(symbol);
      ts.forEachChild(inner, visit);
    };
    visit(node);
    return [...found];
  }

  private bindingOf(node: ts.Node, scope: Scope): Written | undefined {
    const symbol = ts.isTypeReferenceNode(node) ? symbolAt(node.typeName, this.checker) : undefined;
    return symbol && scope.get(symbol);
  }

  private read(written: Written): readonly Shape[] {
    const { node } = written;
    if (this.depth >= MAX_DEPTH) return [lostShape({ ...written, key: () => idOf(node) })];
    this.depth++;
    const shapes = this.withTypes(this.evaluate(written), node);
    this.depth--;
    if (!mayHaveTags(node)) return shapes;
    return shapes.map((shape) => ({ ...shape, tagged: [...shape.tagged, node] }));
  }

  /** Where a node has no type parameter in it, the compiler knows its type best. */
  private withTypes(shapes: readonly Shape[], node: ts.Node): readonly Shape[] {
    const [only, another] = shapes;
    if (only === undefined || another || !ts.isTypeNode(node)) return shapes;
    const isOpen = this.parametersIn(node).length > 0;
    if (isOpen && (only.type || only.forms.every(({ kind }) => kind === "lost"))) return shapes;
    const type = this.checker.getTypeFromTypeNode(node);
    if (isOpen && !(type.flags & ts.TypeFlags.Object)) return shapes;
    if (!type.isUnion()) return [{ ...only, type, isOpen }];
    return shapesOfType(type).map((member) => ({ ...only, key: member.key, type: member.type }));
  }

  private evaluate(written: Written): readonly Shape[] {
    const { node, scope } = written;
    const { checker } = this;
    const inner = (part: ts.Node): Written => this.written(part, scope);
    const holding = (form: Form): Shape[] => [{ key: written.key(), tagged: [], forms: [form] }];
    const name = referredName(node);
    if (name) return this.readReference(name, written);
    if (ts.isUnionTypeNode(node)) return node.types.flatMap((member) => inner(member).shapes());
    if (ts.isIntersectionTypeNode(node))
      return intersect(node.types.map((part) => inner(part).shapes()));
    if (ts.isArrayTypeNode(node)) return holding({ kind: "array", item: inner(node.elementType) });
    if (ts.isTupleTypeNode(node)) return holding(this.readTuple(node, written));
    if (ts.isTypeLiteralNode(node)) return holding(this.readMembers(node, scope));
    if (ts.isMappedTypeNode(node)) return mappedShapes(node, written, this);
    if (ts.isIndexedAccessTypeNode(node)) return indexedShapes(node, written, this);
    if (ts.isConditionalTypeNode(node)) return conditionalShapes(node, written, this);
    if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.KeyOfKeyword)
      return keyShapes(inner(node.type), checker);
    if (ts.isTypeQueryNode(node) || ts.isIdentifier(node)) {
      const value = symbolAt(ts.isIdentifier(node) ? node : node.exprName, checker);
      const declared = value?.valueDeclaration;
      const annotation = declared && !ts.isFunctionLike(declared) && writtenTypeOf(declared);
      if (annotation) return this.written(annotation, NO_SCOPE).shapes();
    }
    // Parentheses, `readonly`, a tuple's `?` and a declaration all just wrap a type.
    const wrapped = ts.isFunctionTypeNode(node) ? undefined : writtenTypeOf(node);
    if (wrapped) return inner(wrapped).shapes();
    if (!ts.isTypeNode(node)) return shapesOfType(checker.getTypeAtLocation(node));
    const isSimple = ts.isToken(node) || ts.isLiteralTypeNode(node);
    if (isSimple) return shapesOfType(checker.getTypeFromTypeNode(node));
    return [lostShape(written)];
  }

  private readReference(name: ts.Node, written: Written): readonly Shape[] {
    const { node, scope } = written;
    const symbol = symbolAt(name, this.checker);
    const bound = symbol && scope.get(symbol);
    if (bound) return bound.shapes();
    const args = ((node as ts.TypeReferenceNode).typeArguments ?? []).map((argument) =>
      this.written(argument, scope),
    );
    const declarations = typeDeclarationsOf(symbol);
    const [first] = declarations;
    const shape = { key: idOf(node), tagged: [], forms: [] };
    if (symbol === undefined || first === undefined)
      return args.length > 0 ? [lostShape(written)] : [shape];
    if (ts.isTypeAliasDeclaration(first)) {
      // `Uppercase<Email>` and `NoInfer<Email>` are the compiler's own, and have no body to read.
      const isIntrinsic = first.type.kind === ts.SyntaxKind.IntrinsicKeyword;
      if (isIntrinsic && symbol.name === "NoInfer" && args[0]) return args[0].shapes();
      if (isIntrinsic) return [lostShape(written)];
      return this.written(first, this.bind(first, args)).shapes();
    }
    const key = `${idOf(first)}<${args.map((argument) => argument.key()).join()}>`;
    if (isInStandardLibrary(first, this.context.program))
      return [{ ...shape, key, forms: builtInForms(symbol.name, args, written) }];

    const tagged: ts.Node[] = [];
    const forms: Form[] = [];
    for (const declaration of declarations) {
      if (ts.isTypeAliasDeclaration(declaration)) continue;
      const own = this.bind(declaration, args);
      const bases = supertypesOf(declaration).flatMap((base) => this.written(base, own).shapes());
      tagged.push(...bases.flatMap((base) => base.tagged), declaration);
      forms.push(this.readMembers(declaration, own), ...bases.flatMap((base) => base.forms));
    }
    return [{ key, tagged, forms }];
  }

  private bind({ typeParameters }: TypeDeclaration, args: readonly Written[]): Scope {
    const scope = new Map<ts.Symbol, Written>();
    for (const [at, parameter] of typeParameters?.entries() ?? []) {
      const given =
        args[at] ?? (parameter.default && this.written(parameter.default, new Map(scope)));
      if (given) scope.set(this.checker.getSymbolAtLocation(parameter.name) as ts.Symbol, given);
    }
    return scope;
  }

  private readMembers(owner: Parameters<typeof dataMembersOf>[0], scope: Scope): ObjectForm {
    const members = once(() =>
      dataMembersOf(owner).map((member) => ({
        name: (member.name && this.checker.getSymbolAtLocation(member.name)?.name) ?? "",
        written: this.written(member, scope),
      })),
    );
    const indexes = once(() =>
      [...owner.members].filter(ts.isIndexSignatureDeclaration).flatMap((index) =>
        index.parameters.map((key) => ({
          key: this.written(key, scope),
          value: this.written(index, scope),
        })),
      ),
    );
    return {
      kind: "object",
      names: () => members().map(({ name }) => name),
      field: (name) => members().flatMap((member) => (member.name === name ? member.written : [])),
      indexes,
      isPlain: scope.size === 0,
    };
  }

  private readTuple({ elements }: ts.TupleTypeNode, written: Written): Form {
    const leading: Written[] = [];
    const trailing: Written[] = [];
    let rest: Written | undefined;
    for (const element of elements) {
      const part = this.written(element, written.scope);
      const isSpread =
        ts.isRestTypeNode(element) || (ts.isNamedTupleMember(element) && element.dotDotDotToken);
      if (!isSpread) {
        (rest ? trailing : leading).push(part);
        continue;
      }
      const [spread, another] = part.shapes();
      const [form] = spread && !another ? formsOf(spread, "array", "tuple") : [];
      if (spread === undefined || form === undefined) return { kind: "lost", written };
      if (form.kind !== "tuple") {
        rest = writtenAs(part, () => itemsOf(spread, form.item));
        continue;
      }
      (rest ? trailing : leading).push(...form.leading);
      rest ??= form.rest;
      trailing.push(...form.trailing);
    }
    return { kind: "tuple", leading, rest, trailing };
  }
}

function builtInForms(name: string, [first, second]: readonly Written[], written: Written): Form[] {
  if (first === undefined) return [];
  if (/^(?:(?:Readonly)?Array|Iterable|ArrayLike)$/.test(name))
    return [{ kind: "array", item: first }];
  if (/^(?:Readonly)?Set$/.test(name)) return [{ kind: "set", item: first }];
  if (/^(?:Readonly)?Map$/.test(name) && second)
    return [{ kind: "map", key: first, value: second }];
  return [{ kind: "lost", written }];
}

/**
 * Whether a node is a declaration, or a type with a comment of its own, as in `Set<` comment `string>`.
 * Of several types that start at one place, the comment is about the outermost.
 */
export function mayHaveTags(node: ts.Node): boolean {
  if (ts.isExpression(node) && !ts.isTypeNode(node)) return false;
  if (!ts.isTypeNode(node)) return true;
  const before = node.getSourceFile().text.slice(node.pos, node.getStart());
  return node.parent.pos !== node.pos && before.includes("/**");
}
