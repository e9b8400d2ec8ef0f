// Warns of a class that is written to take part in requests, and lacks the decorator for that:
//
//   class Pets { @GetMapping("/pets") list() {} }           has no @Controller
//   class Errors { @ExceptionHandler(Gone) gone() {} }      has no @ControllerAdvice
//   class Auth implements HandlerInterceptor { … }          has no @Interceptor

import { ts } from "ts-morph";
import { missingDecorator, notAController } from "../../diagnostics/messages/classes.js";
import { ADVICE, CONTROLLERS, MAPPINGS, STEREOTYPES } from "../../model/decorators.js";
import { decoratorsIn } from "../constants/constant.js";
import { tryEvaluate } from "../constants/evaluate.js";
import { decoratorsWithin, findDecorator } from "../markers/read-decorators.js";
import { classChain, hasModifier, locateClass, supertypesOf } from "../project/class-queries.js";
import { type Context, locate, symbolAt } from "../project/context.js";
import { type ClassScan, isBaseClass, isMarked } from "./scan-classes.js";

/** @param all Every class of the project. One that another extends is a base class, and is let be. */
export function warnOfMissingDecorators(
  scan: ClassScan,
  all: readonly ClassScan[],
  context: Context,
): void {
  const { checker, report } = context;
  const { declaration } = scan;
  if (isMarked(scan, CONTROLLERS) || hasModifier(declaration, ts.ModifierFlags.Abstract)) return;

  const findOnMembers = (
    stereotypes: readonly string[],
    names: readonly string[],
  ): ts.Decorator | undefined =>
    chainWithout(stereotypes, declaration, context)
      .flatMap((link) => [...link.members])
      .map((member) => findDecorator(member, names, context))
      .find(Boolean);
  const mapping = findOnMembers(CONTROLLERS, [...MAPPINGS.keys()]);
  const advice = findOnMembers([...CONTROLLERS, ...ADVICE], ["ExceptionHandler", "ModelAttribute"]);
  const interceptor = chainWithout(["Interceptor"], declaration, context)
    .flatMap(supertypesOf)
    .find(({ expression }) => {
      const implemented = context.runtimeName(symbolAt(expression, checker));
      // A guard that is a bean is ready for `@UseInterceptors`, and `onUnguarded` checks its use.
      const isBean = isMarked(scan, STEREOTYPES);
      return implemented === "HandlerInterceptor" || (implemented === "Guard" && !isBean);
    });
  if (!mapping && !advice && !interceptor) return;

  if (isBaseClass(declaration, all, checker)) return;

  const at = locateClass(declaration);
  const name = declaration.name?.text ?? "This class";
  if (mapping) report(notAController(at, name, locate(mapping)));
  else if (advice) report(missingDecorator(at, name, locate(advice), "ControllerAdvice"));
  if (interceptor && !isNamedAsInterceptor(declaration, all, context))
    report(missingDecorator(at, name, locate(interceptor), "Interceptor"));
}

/** Whether any `@UseInterceptors` in the project names a class. */
function isNamedAsInterceptor(
  declaration: ts.ClassLikeDeclaration,
  all: readonly ClassScan[],
  context: Context,
): boolean {
  const namesIt = ({ expression }: ts.Decorator): boolean => {
    const value = tryEvaluate(expression, context);
    return ((value && decoratorsIn(value)) ?? [])
      .flatMap(({ name, args }) => (name === "UseInterceptors" ? args : []))
      .some((bean) => bean.kind === "symbol" && bean.symbol.valueDeclaration === declaration);
  };
  return all.some((scan) => decoratorsWithin(scan.declaration).some(namesIt));
}

/**
 * A class and its bases, up to the first that has one of the `stereotypes` and is not abstract.
 * What that one declares is in use, and an undecorated subclass of it is most likely a test double.
 */
function chainWithout(
  stereotypes: readonly string[],
  declaration: ts.ClassLikeDeclaration,
  context: Context,
): ts.ClassLikeDeclaration[] {
  const chain = classChain(declaration, context.checker);
  const inUse = chain.findIndex(
    (link) =>
      findDecorator(link, stereotypes, context) && !hasModifier(link, ts.ModifierFlags.Abstract),
  );
  return inUse < 0 ? chain : chain.slice(0, inUse);
}
