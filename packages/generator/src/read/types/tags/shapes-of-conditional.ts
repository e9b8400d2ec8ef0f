// The shapes of a conditional type. The compiler says which branch each alternative takes, and the
// branch is then read as it is written. So `Exclude<Email | null, null>` is still `Email`.
import { ts } from "ts-morph";
import { symbolAt } from "../../project/context.js";
import { hasRequiredNames } from "../facts/type-facts.js";
import {
  formsOf,
  itemsOf,
  lostShape,
  type Shape,
  type ShapeSource,
  type Written,
  writtenAs,
} from "./shape.js";

/** Whether the condition holds, which is `undefined` if that cannot be told. */
type Verdict = boolean | undefined;

export function conditionalShapes(
  node: ts.ConditionalTypeNode,
  written: Written,
  source: ShapeSource,
): readonly Shape[] {
  const { checkType } = node;
  const subject = source.written(checkType, written.scope);
  const symbol = ts.isTypeReferenceNode(checkType) && symbolAt(checkType.typeName, source.checker);
  if (!symbol || !written.scope.has(symbol)) return choose(node, subject, written, source);
  // A bare type parameter is tested one alternative at a time.
  return subject.shapes().flatMap((shape) => {
    const one = writtenAs(written.scope.get(symbol) as Written, () => [shape]);
    return choose(node, one, source.written(node, new Map(written.scope).set(symbol, one)), source);
  });
}

function choose(
  node: ts.ConditionalTypeNode,
  subject: Written,
  written: Written,
  source: ShapeSource,
): readonly Shape[] {
  const scope = new Map(written.scope);
  const pattern = source.written(node.extendsType, written.scope);
  const infers = hasInfer(node.extendsType);
  const verdicts = subject
    .shapes()
    .map((shape) =>
      infers ? infer(shape, subject, pattern, scope, source) : fits(shape, pattern, source.checker),
    );
  let holds: Verdict = !verdicts.includes(false);
  if (holds && (verdicts.includes(undefined) || (infers && verdicts.length > 1))) holds = undefined;
  // If one branch is `never`, whatever exists came from the other.
  if (holds === undefined && !infers && isNever(node.falseType)) holds = true;
  if (holds === undefined && isNever(node.trueType)) holds = false;
  if (holds === undefined) return [lostShape(written)];

  const shapes = source.written(holds ? node.trueType : node.falseType, scope).shapes();
  if (!infers || !holds) return shapes;
  // A list that is taken apart and put together again is still the list that was tagged.
  const tagged = subject.shapes().flatMap((shape) => shape.tagged);
  return shapes.map((shape) =>
    formsOf(shape, "array", "set", "map").length > 0
      ? { ...shape, tagged: [...shape.tagged, ...tagged] }
      : shape,
  );
}

function isNever({ kind }: ts.TypeNode): boolean {
  return kind === ts.SyntaxKind.NeverKeyword;
}

function hasInfer(node: ts.Node): boolean {
  return ts.isInferTypeNode(node) || (ts.forEachChild(node, hasInfer) ?? false);
}

/** Whether an alternative extends the type that it is compared with. */
function fits({ type, isOpen }: Shape, pattern: Written, checker: ts.TypeChecker): Verdict {
  const verdicts = pattern.shapes().map((target): Verdict => {
    if (type === undefined || target.type === undefined) return undefined;
    if (checker.isTypeAssignableTo(type, target.type)) return true;
    if (!isOpen && !target.isOpen) return false;
    // With its type parameters filled in it might fit, unless it is another thing altogether.
    const isOtherThing =
      cannotBeObject(type) ||
      cannotBeObject(target.type) ||
      target.type.getCallSignatures().length > 0 ||
      !hasRequiredNames(type, target.type);
    return isOtherThing ? false : undefined;
  });
  if (verdicts.includes(true)) return true;
  return verdicts.includes(undefined) ? undefined : false;
}

function cannotBeObject({ flags }: ts.Type): boolean {
  return !(flags & (ts.TypeFlags.StructuredOrInstantiable | ts.TypeFlags.NonPrimitive));
}

/** Matches `infer U` alone, or as what a list or a Map holds. It binds `U` in `scope`. */
function infer(
  shape: Shape,
  subject: Written,
  pattern: Written,
  scope: Map<ts.Symbol, Written>,
  source: ShapeSource,
): Verdict {
  const bind = ({ node }: Written, part: Written): Verdict =>
    bindTo(node, part, scope, source.checker);
  if (ts.isInferTypeNode(pattern.node)) return bind(pattern, subject);
  const [target, another] = pattern.shapes();
  const [wanted] = target && !another ? target.forms : [];
  const isUnknown = shape.type === undefined || formsOf(shape, "lost").length > 0;
  if (wanted?.kind === "array" || wanted?.kind === "set") {
    const [list] = formsOf(shape, wanted.kind);
    if (list)
      return bind(
        wanted.item,
        writtenAs(subject, () => itemsOf(shape, list.item)),
      );
    return isUnknown || formsOf(shape, "tuple").length > 0 ? undefined : false;
  }
  if (wanted?.kind === "map") {
    const [map] = formsOf(shape, "map");
    if (map) return bind(wanted.key, map.key) && bind(wanted.value, map.value);
    return isUnknown ? undefined : false;
  }
  if (shape.type === undefined) return undefined;
  if (cannotBeObject(shape.type) && !ts.isTemplateLiteralTypeNode(pattern.node)) return false;
  // What lacks a member of the pattern, such as the `then` of a promise, cannot match it.
  const { type } = shape;
  const asked = source.checker.getTypeFromTypeNode(pattern.node as ts.TypeNode);
  const lacks =
    asked.getCallSignatures().length > type.getCallSignatures().length ||
    !hasRequiredNames(type, asked);
  return lacks ? false : undefined;
}

function bindTo(
  node: ts.Node,
  part: Written,
  scope: Map<ts.Symbol, Written>,
  checker: ts.TypeChecker,
): Verdict {
  if (ts.isParenthesizedTypeNode(node)) return bindTo(node.type, part, scope, checker);
  if (!ts.isInferTypeNode(node) || node.typeParameter.constraint) return undefined;
  scope.set(checker.getSymbolAtLocation(node.typeParameter.name) as ts.Symbol, part);
  return true;
}
