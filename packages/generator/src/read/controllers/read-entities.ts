// Tells which status goes with which body, among the entities that a method returns. From
//
//   add(pet: Pet): ResponseEntity<Pet | Conflict> {
//     if (this.has(pet)) return ResponseEntity.status(409).body({ taken: pet.name });
//     return ResponseEntity.created(`/pets/${pet.id}`).body(pet);
//   }
//
// come 409 with `Conflict`, and 201 with `Pet`. The router writes every body by the method's one type, so
// a status is given alternatives of that type, and never the type of its own expression.
import { ts } from "ts-morph";
import { HttpStatus } from "#runtime/api/constants.js";
import { groupBy } from "../../model/group-by.js";
import { tryEvaluate } from "../constants/evaluate.js";
import type { Context } from "../project/context.js";
import { isConst } from "../project/declaration-queries.js";
import { membersOf, propertyType, unionOf } from "../project/type-queries.js";
import { awaitedTypeOf } from "../types/facts/type-facts.js";
import { findSources, returnedBy, symbolReadBy } from "../types/inferred/find-sources.js";
import type { MethodSite } from "./read-method.js";
import { extendsRuntimeType, kindOf } from "./result-kind.js";

/** A status, which is undefined if only a run can tell it, and what is sent with it. */
export interface TracedEntity {
  readonly status: number | undefined;
  /** The type `undefined` for no body. */
  readonly body: ts.Type;
}

/** The static methods of `ResponseEntity` that stand for one status. */
const STATUS_OF = new Map<string, number>([
  ["ok", HttpStatus.OK],
  ["created", HttpStatus.CREATED],
  ["accepted", HttpStatus.ACCEPTED],
  ["noContent", HttpStatus.NO_CONTENT],
  ["badRequest", HttpStatus.BAD_REQUEST],
  ["notFound", HttpStatus.NOT_FOUND],
  ["unprocessableEntity", 422],
  ["internalServerError", HttpStatus.INTERNAL_SERVER_ERROR],
]);

/** A type with more values than this, such as `HttpStatus` itself, says nothing of the status. */
const MAX_STATUSES = 8;

/**
 * The statuses of a method's entities, each with its bodies.
 *
 * @param whole The type that the router writes the bodies by.
 */
export function readEntities(whole: ts.Type, site: MethodSite, context: Context): TracedEntity[] {
  const { checker } = context;
  const alternatives = membersOf(whole).filter((type) => !isAbsent(type));
  const traced = traceAll(returnedBy(site.declaration), context, new Set([site.declaration]));
  // A method that is only declared, or that only throws, has nothing to trace.
  if (traced.length === 0) return [{ status: undefined, body: unionOf(alternatives, checker) }];
  const alternativesFor = (type: ts.Type): readonly ts.Type[] => {
    if (isAbsent(type) || alternatives.length === 0) return [checker.getUndefinedType()];
    if (alternatives.includes(type)) return [type];
    const fitting = alternatives.filter((other) => checker.isTypeAssignableTo(type, other));
    // An object literal has a type of its own, which is equal to its alternative but not the same.
    const equal = fitting.filter((other) => checker.isTypeAssignableTo(other, type));
    return [equal, fitting].find((found) => found.length > 0) ?? alternatives;
  };
  const answers = [...groupBy(traced, ({ status }) => status)].map(([status, alike]) => ({
    status,
    types: alike.flatMap(({ body }) => membersOf(body)).flatMap(alternativesFor),
  }));
  // `ResponseEntity<Cat | Dog>` promises either, even while the method only ever gives a cat.
  const unused = alternatives.filter((type) => !answers.some(({ types }) => types.includes(type)));
  return answers.map(({ status, types }) => {
    const isSuccess = (status ?? 200) < 300 && !types.every(isAbsent);
    return { status, body: unionOf(isSuccess ? [...types, ...unused] : types, checker) };
  });
}

/** The statuses of the problems that a method returns. */
export function readProblemStatuses(site: MethodSite, context: Context): (number | undefined)[] {
  const { checker } = context;
  return findSources(returnedBy(site.declaration), checker).flatMap((source) => {
    if (
      !membersOf(awaitedTypeOf(source, checker)).some((type) => kindOf(type, context) === "problem")
    )
      return [];
    const isMade =
      ts.isCallExpression(source) && /\.forStatus\w*$/.test(source.expression.getText());
    const [status] = isMade ? source.arguments : [];
    return status ? statusesOf(status, context) : [undefined];
  });
}

/** The values that an expression for a status may have. An undefined one cannot be told. */
export function statusesOf(node: ts.Expression, context: Context): (number | undefined)[] {
  if (ts.isConditionalExpression(node))
    return [node.whenTrue, node.whenFalse].flatMap((side) => statusesOf(side, context));
  const constant = tryEvaluate(node, context);
  const values =
    constant?.kind === "primitive"
      ? [constant.value]
      : membersOf(context.checker.getTypeAtLocation(node)).map(
          (type) => type.isNumberLiteral() && type.value,
        );
  if (values.length > MAX_STATUSES) return [undefined];
  return values.map((value) =>
    typeof value === "number" && value >= 200 && value <= 599 ? value : undefined,
  );
}

function isAbsent({ flags }: ts.Type): boolean {
  return (flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Void | ts.TypeFlags.Never)) !== 0;
}

/** `T`, or the `T & {}` that is left of it after a test for `null`. */
function isGeneric(type: ts.Type): boolean {
  return type.isUnionOrIntersection() ? type.types.some(isGeneric) : type.isTypeParameter();
}

/** @param open The declarations that are being traced, which a recursive call must not enter again. */
function traceAll(
  expressions: readonly ts.Expression[],
  context: Context,
  open: ReadonlySet<ts.Node>,
): TracedEntity[] {
  const { checker } = context;
  return findSources(expressions, checker).flatMap((source) => {
    const bodies = membersOf(awaitedTypeOf(source, checker)).flatMap((type) => {
      if (type.flags & ts.TypeFlags.Any) return [type];
      const isEntity = extendsRuntimeType(type, "ResponseEntity", context);
      return isEntity ? [propertyType(type, "body", checker)] : [];
    });
    if (bodies.length === 0) return [];
    const traced = traceMade(source, context, open) ?? traceDeclared(source, context, open);
    const present = bodies.flatMap(membersOf).filter((type) => !isAbsent(type));
    const declared = present.length > 0 ? unionOf(present, checker) : checker.getUndefinedType();
    if (traced === undefined) return [{ status: undefined, body: declared }];
    // Inside a generic helper the body is only a `T`, and it is the call that says what that is.
    return traced.map(({ status, body }) => ({ status, body: isGeneric(body) ? declared : body }));
  });
}

/** Looks past a type annotation, into the helper that is called or the constant that is named. */
function traceDeclared(
  node: ts.Expression,
  context: Context,
  open: ReadonlySet<ts.Node>,
): TracedEntity[] | undefined {
  const { checker } = context;
  if (ts.isAsExpression(node)) return traceAll([node.expression], context, open);
  const declaration = ts.isCallExpression(node)
    ? checker.getResolvedSignature(node)?.declaration
    : symbolReadBy(node, checker)?.valueDeclaration;
  if (declaration === undefined) return undefined;
  if (open.has(declaration)) return [];
  const inside = new Set([...open, declaration]);
  if (ts.isCallExpression(node)) {
    const callee = declaration as ts.FunctionLikeDeclaration;
    return callee.body && traceAll(returnedBy(callee), context, inside);
  }
  const isConstant = ts.isVariableDeclaration(declaration) && isConst(declaration);
  return isConstant && declaration.initializer
    ? traceAll([declaration.initializer], context, inside)
    : undefined;
}

/** An entity or a builder that the runtime's own methods make. Undefined for any other expression. */
function traceMade(
  node: ts.Expression,
  context: Context,
  open: ReadonlySet<ts.Node>,
): TracedEntity[] | undefined {
  if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return undefined;
  const { checker } = context;
  const className = runtimeOwnerOf(node, context);
  if (className === undefined) return undefined;
  const nothing = checker.getUndefinedType();
  const [first, ...others] = node.arguments ?? [];
  const given = first ? checker.getTypeAtLocation(first) : nothing;
  const answers = (statuses: readonly (number | undefined)[], body: ts.Type): TracedEntity[] =>
    statuses.map((status) => ({ status, body: status === 204 || status === 304 ? nothing : body }));

  if (ts.isNewExpression(node)) {
    const isNumber = (argument: ts.Expression): boolean =>
      membersOf(awaitedTypeOf(argument, checker)).some(
        ({ flags }) => flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.Any),
      );
    const status = others.find(isNumber);
    return answers(status ? statusesOf(status, context) : [200], given);
  }
  if (!ts.isPropertyAccessExpression(node.expression)) return undefined;
  const { expression: receiver, name } = node.expression;
  if (className === "ResponseEntity") {
    if (name.text === "of")
      return [...answers([200], checker.getNonNullableType(given)), ...answers([404], nothing)];
    if (name.text === "status" && first) return answers(statusesOf(first, context), nothing);
    return answers([STATUS_OF.get(name.text)], name.text === "ok" ? given : nothing);
  }

  // What is left is a method of a builder or an entity, which keeps the status of its receiver.
  const earlier = findSources([receiver], checker).flatMap(
    (source) =>
      traceMade(source, context, open) ??
      traceDeclared(source, context, open) ?? [
        {
          status: undefined,
          body: propertyType(checker.getTypeAtLocation(source), "body", checker),
        },
      ],
  );
  const known = earlier.length > 0 ? earlier : answers([undefined], nothing);
  if (name.text !== "body" && name.text !== "build") return known;
  return answers(
    known.map(({ status }) => status),
    given,
  );
}

/** The runtime's class that declares the method or the constructor which is called. */
export function runtimeOwnerOf(
  call: ts.CallExpression | ts.NewExpression,
  { checker, runtimeName }: Context,
): string | undefined {
  const owner = checker.getResolvedSignature(call)?.declaration?.parent;
  const name = owner && ts.isClassDeclaration(owner) ? owner.name : undefined;
  return name && runtimeName(checker.getSymbolAtLocation(name));
}
