// `model.addAttribute(pet)` names the attribute after the value's class, at run time. A plain object has
// no class to be named after, whatever its type is called, so there the call throws.
import { ts } from "ts-morph";
import { unnamedPlainObject } from "../../diagnostics/messages/mvc.js";
import { attributeName } from "../binding/attribute-name.js";
import { runtimeOwnerOf } from "../controllers/read-entities.js";
import { type Context, locate } from "../project/context.js";
import { visitOwnFiles } from "../project/own-files.js";
import { ancestry, membersOf, platformName } from "../project/type-queries.js";
import { isAnyValue } from "../types/facts/empty-types.js";
import {
  awaitedTypeOf,
  hasMethods,
  isStructured,
  mappedSourceOf,
  typeArguments,
} from "../types/facts/type-facts.js";
import { findMakers } from "../types/inferred/find-sources.js";

const ADDING_METHOD = /\badd(?:Attribute|FlashAttribute|Object)\b/;

/** Looks through all of the project's own files, since a model may be filled far from its handler. */
export function warnOfUnnamedAttributes(context: Context): void {
  const { program, checker } = context;
  visitOwnFiles(program, ADDING_METHOD, (node) => {
    if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return;
    const method = node.expression.name.text;
    const [value, another] = node.arguments;
    if (!value || another || !ADDING_METHOD.test(method) || !runtimeOwnerOf(node, context)) return;
    // What is spread may well be a name and a value.
    if (ts.isSpreadElement(value) || !mayBePlain(value, checker)) return;
    const name = attributeName(checker.getTypeAtLocation(value), context);
    context.report(unnamedPlainObject(locate(value), method, name ?? "name"));
  });
}

/** Whether a value, or the items of a list, may be made without a class. */
function mayBePlain(value: ts.Expression, checker: ts.TypeChecker): boolean {
  const isPlain = (type: ts.Type): boolean => {
    if (!isStructured(type) || isAnyValue(type, checker)) return false;
    const isList = /^(Readonly)?(Array|Set)$/.test(platformName(type, checker) ?? "");
    if (isList) return typeArguments(type, checker).flatMap(membersOf).some(isPlain);
    // An interface with methods mostly stands for the instances of some class.
    return !hasMethods(type, checker) && !hasClass(type, checker);
  };
  return findMakers([value], checker).some((maker) => {
    if (ts.isObjectLiteralExpression(maker)) return true;
    // A list is named after its first item. For an empty one, as for `any`, the declared type tells.
    const first = ts.isArrayLiteralExpression(maker) ? maker.elements[0] : undefined;
    if (first) return mayBePlain(ts.isSpreadElement(first) ? first.expression : first, checker);
    const type = awaitedTypeOf(maker, checker);
    const isUntyped = type.flags & ts.TypeFlags.Any || ts.isArrayLiteralExpression(maker);
    return membersOf(isUntyped ? checker.getTypeAtLocation(value) : type).some(isPlain);
  });
}

function hasClass(type: ts.Type, checker: ts.TypeChecker): boolean {
  return ancestry(mappedSourceOf(type) ?? type, checker).some(
    (one) => (one.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class,
  );
}
