// Refuses a guard whose hooks would let requests in by accident:
//
//   preHandle = enabled ? check : undefined;       may have no hook at all
//   preHandle(request) { return user?.isAdmin; }   gives `undefined` for a stranger, which is no refusal

import { ts } from "ts-morph";
import { absentGuardHook, vagueVerdict } from "../../diagnostics/messages/guards.js";
import { unwrap } from "../constants/unwrap.js";
import type { Component } from "../controllers/read-component.js";
import { type Context, locate } from "../project/context.js";
import { locateName } from "../project/declaration-queries.js";
import { membersOf, propertyType } from "../project/type-queries.js";
import { isOnlyUndefined } from "../types/facts/type-facts.js";
import { returnedBy } from "../types/inferred/find-sources.js";

/** @param hooks Those that can refuse a request, of which the guard declares at least one. */
export function checkGuard(
  { name, type, members }: Component,
  hooks: readonly string[],
  { checker, report }: Context,
): void {
  const declared = members.filter((member) => hooks.includes(member.name));
  const mayBeAbsent = declared.every(
    (hook) =>
      membersOf(propertyType(type, hook.name, checker)).some(isOnlyUndefined) &&
      !hook.declarations.some((one) => ts.isMethodDeclaration(one) && one.body),
  );
  const first = declared[0]?.declarations[0];
  if (first && mayBeAbsent) report(absentGuardHook(locateName(first), name));

  const preHandle = declared.find((hook) => hook.name === "preHandle");
  for (const result of preHandle?.declarations.slice(0, 1).flatMap(resultsOf) ?? []) {
    const verdict = checker.getAwaitedType(checker.getTypeAtLocation(result));
    const verdicts = verdict ? membersOf(verdict) : [];
    const mayBeTrue = verdicts.some((one) => checker.typeToString(one) === "true");
    if (mayBeTrue && verdicts.some(isOnlyUndefined)) report(vagueVerdict(locate(result), name));
  }
}

/** The expressions that a method, or the function in a property, returns. */
function resultsOf(member: ts.ClassElement): ts.Node[] {
  const hook = ts.isPropertyDeclaration(member) && member.initializer && unwrap(member.initializer);
  return returnedBy((hook || member) as ts.FunctionLikeDeclaration);
}
