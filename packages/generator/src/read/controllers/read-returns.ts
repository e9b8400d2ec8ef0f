// Reads what a method's return statements give, for a method that leaves its return type to be inferred.
// Each entity among them is traced to the expression of its body, so that
//
//   if (!pet) return ResponseEntity.status(404).body({});
//   return ResponseEntity.ok(pet);
//
// has the bodies `{}` and `Pet`, although the compiler infers just `ResponseEntity<{}>`.
import { ts } from "ts-morph";
import type { Context } from "../project/context.js";
import { membersOf, propertyType, unionOf } from "../project/type-queries.js";
import { awaitedTypeOf } from "../types/facts/type-facts.js";
import { findSources, returnedBy, yieldedBy } from "../types/inferred/find-sources.js";
import { type InferredFrom, restoreInferred } from "../types/inferred/restore-inferred.js";
import { runtimeOwnerOf } from "./read-entities.js";
import type { MethodSite } from "./read-method.js";
import { extendsRuntimeType } from "./result-kind.js";

/** The methods of `ResponseEntity` and of its builder whose first argument is the body. */
const TAKES_BODY = ["ok", "of", "body"];

/** What a method returns, once awaited. */
export function resultTypeOf(site: MethodSite, context: Context): ts.Type {
  const { declaration, returnType } = site;
  if (declaration.type || declaration.asteriskToken) return returnType;
  const restored = restore(returnType, { expressions: returnedBy(declaration) }, site, context);
  const isEntity = (type: ts.Type): boolean => extendsRuntimeType(type, "ResponseEntity", context);
  const entities = membersOf(returnType).filter(isEntity);
  if (restored === returnType || entities.length === 0) return restored;
  // What entities have lost is left to `entityBodyOf`, which sees the expressions of their bodies.
  const others = membersOf(restored).filter((type) => !isEntity(type));
  return unionOf([...entities, ...others], context.checker);
}

/** What the entities that a method returns hold, given what their types say. */
export function entityBodyOf(bodies: ts.Type, site: MethodSite, context: Context): ts.Type {
  if (site.declaration.type) return bodies;
  const { checker } = context;
  const expressions: ts.Expression[] = [];
  const others: ts.Type[] = [];
  for (const source of findSources(returnedBy(site.declaration), checker)) {
    for (const entity of membersOf(awaitedTypeOf(source, checker))) {
      if (!extendsRuntimeType(entity, "ResponseEntity", context)) continue;
      const body = bodyArgumentOf(source, context);
      if (body) expressions.push(body);
      else others.push(propertyType(entity, "body", checker));
    }
  }
  return restore(bodies, { expressions, others }, site, context);
}

/** What a generator method yields, given what its type says. */
export function yieldedItemOf(items: ts.Type, site: MethodSite, context: Context): ts.Type {
  if (site.declaration.type) return items;
  return restore(items, { expressions: yieldedBy(site.declaration) }, site, context);
}

function restore(
  type: ts.Type,
  from: InferredFrom,
  { symbol }: MethodSite,
  context: Context,
): ts.Type {
  const [signature] = context.checker.getTypeOfSymbol(symbol).getCallSignatures();
  return restoreInferred(type, { ...from, signature }, context);
}

/** The `pet` of `ResponseEntity.ok(pet).eTag(tag)` or of `new ResponseEntity(pet, 201)`. */
export function bodyArgumentOf(node: ts.Expression, context: Context): ts.Expression | undefined {
  if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return undefined;
  // With `ok<User>(account)`, the author has said what the body is.
  if (node.typeArguments) return undefined;
  const className = runtimeOwnerOf(node, context);
  if (className === undefined) return undefined;
  const [first] = node.arguments ?? [];
  if (ts.isNewExpression(node)) return first;
  const callee = node.expression;
  if (!ts.isPropertyAccessExpression(callee)) return undefined;
  // `ResponseHead` has the methods that set a header and give the same entity back.
  if (className === "ResponseHead") return bodyArgumentOf(callee.expression, context);
  return TAKES_BODY.includes(callee.name.text) ? first : undefined;
}
