// Some types only dress up another one, and are read as that one. To the compiler `Readonly<Date>` is an
// object with some forty methods, and `string[] & { __brand: "Tags" }` an intersection; on the wire they
// are a date and a list.
import { ts } from "ts-morph";
import { basesOf, isCallable, isCollection, mappedSourceOf } from "./type-facts.js";

/** The `T` of `Readonly<T>`, or of any mapped type that leaves every member of `T` as it is. */
export function mirroredBy(type: ts.Type, checker: ts.TypeChecker): ts.Type | undefined {
  const node = mappedNodeOf(type);
  const keys = node?.typeParameter.constraint;
  if (!node?.type || node.nameType || !keys || !ts.isTypeOperatorNode(keys)) return undefined;
  const mapped = mappedSourceOf(type);
  if (mapped === undefined) return undefined;
  const source = mirroredBy(mapped, checker) ?? mapped;
  const copies =
    !node.questionToken &&
    node.type.getText() === `${keys.type.getText()}[${node.typeParameter.name.text}]`;
  const builtIn = isCollection(source, checker) && checker.isTypeAssignableTo(source, type);
  return copies || builtIn ? source : undefined;
}

function mappedNodeOf(type: ts.Type): ts.MappedTypeNode | undefined {
  return type.getSymbol()?.declarations?.find(ts.isMappedTypeNode);
}

/** Whether a member exists only for the compiler, to tell one type from another. */
export function isBrand({ escapedName }: ts.Symbol): boolean {
  // The compiler escapes a symbol key as `__@name`, and a leading `__` as `___`.
  return /^__@|^___(?:brand|flavor|opaque|nominal)_*$/i.test(String(escapedName));
}

/** The list, Date, Set or Map in an intersection whose other parts are only brands. */
export function brandedBy(type: ts.Type, checker: ts.TypeChecker): ts.Type | undefined {
  if (!type.isIntersection()) return undefined;
  const parts = type.types.map((part) => mirroredBy(part, checker) ?? part);
  const core = parts.find((part) => isCollection(part, checker));
  // No request can send a field beside a list's items, so here more names can pass for a brand.
  const isMark = (member: ts.Symbol): boolean =>
    /^_|^brand$/.test(member.name) && !isCallable(checker.getTypeOfSymbol(member));
  const marksOnly = (part: ts.Type): boolean =>
    !part.getNumberIndexType() && part.getProperties().every(isMark);
  return parts.every((part) => part === core || marksOnly(part)) ? core : undefined;
}

/** Whether a type is written by its `toJSON`. One that `Omit` or `Pick` carried along does not count. */
export function writesItself(type: ts.Type, checker: ts.TypeChecker): boolean {
  const method = type.getProperty("toJSON");
  if (method === undefined) return false;
  if (mappedNodeOf(type)) {
    const source = mirroredBy(type, checker);
    return source !== undefined && writesItself(source, checker);
  }
  if (type.getSymbol()?.members?.has(method.escapedName)) return true;
  return basesOf(type, checker).every(
    (base) => !base.getProperty("toJSON") || writesItself(base, checker),
  );
}
