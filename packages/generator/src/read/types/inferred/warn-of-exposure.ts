// Where the compiler itself infers a union, each value is cut to the alternatives that it fits. In
//
//   if (isOwner) return { ...user, email };
//   return user;
//
// a user that is a whole row fits the first alternative too, and is sent with the `email` that its type
// hides. No way of writing the answer suits both branches, so this gets a warning.
//
// Most such handlers are right, as `{ ...user, posts }` beside `user` is. So it is not enough that the
// value could have the property. Something in the project has to suggest that it does.
import { ts } from "ts-morph";
import { exposedProperty } from "../../../diagnostics/messages/answers.js";
import { type Context, locate } from "../../project/context.js";
import { ownFiles } from "../../project/own-files.js";
import { ancestry, membersOf } from "../../project/type-queries.js";
import { isData, publicMembers } from "../facts/members.js";
import { displayName } from "../facts/name-type.js";
import {
  awaitedTypeOf,
  isCollection,
  isOnlyUndefined,
  isStructured,
  mappedSourceOf,
} from "../facts/type-facts.js";
import type { Given } from "./find-hiding.js";
import { hiddenPaths, type Path, typesAt } from "./hidden-paths.js";
import { mayHold } from "./may-hold.js";

/** @param alternatives Those of the inferred type, which the values in `given` are written by. */
export function warnOfExposure(
  alternatives: readonly ts.Type[],
  given: readonly Given[],
  context: Context,
): void {
  const { checker } = context;
  if (alternatives.filter(isStructured).length < 2) return;
  for (const { type, source } of given) {
    if (source === undefined) continue;
    for (const richer of alternatives) {
      const name = findExposed(source, type, richer, context)?.findLast(isName);
      if (name === undefined) continue;
      context.report(exposedProperty(locate(source), name, displayName(type, checker)));
      break;
    }
  }
}

function isName(step: Path[0]): step is string {
  return typeof step === "string";
}

/** Where a value has something that its type `shown` hides, and that it is sent with as a `richer`. */
function findExposed(
  value: ts.Expression,
  shown: ts.Type,
  richer: ts.Type,
  context: Context,
): Path | undefined {
  const { checker } = context;
  const holds = (path: Path): boolean =>
    mayHold(value, path, checker, (source, rest) => isSuspect(source, rest, context));
  const isOptional = (path: Path): boolean => typesAt(richer, path, checker).some(isOnlyUndefined);
  const paths = hiddenPaths(shown, richer, checker, (one, other) => areAlike(one, other, checker));
  // A value is taken for a `richer` only if it has all that one requires.
  return paths.every((path) => isOptional(path) || holds(path)) ? paths.find(holds) : undefined;
}

/** Whether two objects have properties in common, and none of those tells them apart, as a `kind` may. */
function areAlike(one: ts.Type, other: ts.Type, checker: ts.TypeChecker): boolean {
  if (isCollection(one, checker) || isCollection(other, checker))
    return one.getSymbol() === other.getSymbol();
  const overlap = (a: ts.Type, b: ts.Type): boolean =>
    (isStructured(a) && isStructured(b)) ||
    checker.isTypeAssignableTo(a, b) ||
    checker.isTypeAssignableTo(b, a);
  const verdicts = publicMembers(other, checker)
    .filter((member) => !isOnlyUndefined(member.type) && isData(member, checker))
    .flatMap(({ symbol, type }) => {
      const own = typesAt(one, [symbol.name], checker);
      return own.length === 0 ? [] : own.some((a) => membersOf(type).some((b) => overlap(a, b)));
    });
  return verdicts.length > 0 && !verdicts.includes(false);
}

/**
 * Whether the type of an expression that a value has passed through suggests a property. It does if it
 * has the property, leaves it out as `Omit<Account, "email">` does, or has a subtype with it.
 */
function isSuspect(source: ts.Expression, path: Path, context: Context): boolean {
  const { checker } = context;
  const name = path.at(-1);
  if (typeof name !== "string") return false;
  const has = (type: ts.Type | undefined): boolean => {
    const property = type?.getProperty(name);
    return property !== undefined && !isOnlyUndefined(checker.getTypeOfSymbol(property));
  };
  // A generic function whose result is an `Omit`, such as lodash's `omit`, does leave the property out.
  const isGenericCall =
    ts.isCallExpression(source) &&
    checker.getResolvedSignature(source)?.declaration?.typeParameters !== undefined;
  const omits = (type: ts.Type): boolean =>
    !isGenericCall && ancestry(type, checker).map(mappedSourceOf).some(has);

  return typesAt(awaitedTypeOf(source, checker), path.slice(0, -1), checker)
    .filter(isStructured)
    .some((type) => has(type) || omits(type) || subtypesOf(type, name, context).some(has));
}

/** The project's own types that extend a type, among those whose declarations have a word in them. */
function subtypesOf(base: ts.Type, word: string, { program, checker }: Context): ts.Type[] {
  return ownFiles(program)
    .filter(({ text }) => text.includes(word))
    .flatMap(({ statements }) => statements)
    .filter(
      (node) =>
        ts.isTypeAliasDeclaration(node) ||
        ((ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node)) && node.heritageClauses),
    )
    .filter((node) => node.getText().includes(word))
    .map((node) => checker.getTypeAtLocation(node))
    .filter((type) => ancestry(type, checker).includes(base));
}
