import { ts } from "ts-morph";
import { missingDecorator, notAController } from "../../diagnostics/messages/classes.js";
import { type Context, locate, symbolAt } from "../project/context.js";
import { ADVICE, CONTROLLERS, MAPPINGS } from "../../model/decorators.js";
import { decoratorName, decoratorsOf } from "../markers/read-decorators.js";
import { classChain, hasModifier, locateClass } from "./hierarchy.js";
import type { ClassScan } from "./scan-classes.js";

/** Warns of a class that is written to take part in requests, and lacks the decorator for that. */
export function warnIfIdle(
  { declaration, decorators }: ClassScan,
  all: readonly ClassScan[],
  context: Context,
): void {
  const { checker, report } = context;
  const isController = decorators.some((name) => CONTROLLERS.includes(name));
  if (isController || hasModifier(declaration, ts.ModifierFlags.Abstract)) return;
  const named = (node: ts.Node, names: readonly string[]): ts.Decorator | undefined =>
    decoratorsOf(node).find((decorator) => names.includes(decoratorName(decorator, context) ?? ""));

  /** The class and its bases, up to one that works: a subclass of that is a test's stand-in. */
  const idleAs = (roles: readonly string[]): ts.ClassLikeDeclaration[] => {
    const chain = classChain(declaration, checker);
    const working = chain.findIndex(
      (link) => named(link, roles) && !hasModifier(link, ts.ModifierFlags.Abstract),
    );
    return working < 0 ? chain : chain.slice(0, working);
  };
  const idleMethod = (
    roles: readonly string[],
    names: readonly string[],
  ): ts.Decorator | undefined =>
    idleAs(roles).flatMap((link) =>
      link.members.flatMap((member) => named(member, names) ?? []),
    )[0];

  const mapping = idleMethod(CONTROLLERS, [...MAPPINGS.keys()]);
  const advice = idleMethod([...CONTROLLERS, ...ADVICE], ["ExceptionHandler", "ModelAttribute"]);
  const guard = idleAs(["Interceptor"])
    .flatMap((link) => link.heritageClauses?.flatMap(({ types }) => [...types]) ?? [])
    .find(
      ({ expression }) =>
        context.runtimeName(symbolAt(expression, checker)) === "HandlerInterceptor",
    );
  if (!mapping && !advice && !guard) return;
  if (
    all.some(
      (other) =>
        other.declaration !== declaration &&
        classChain(other.declaration, checker).includes(declaration),
    )
  )
    return;

  const [at, name] = [locateClass(declaration), declaration.name?.text ?? "This class"];
  if (mapping) report(notAController(at, name, locate(mapping)));
  else if (advice) report(missingDecorator(at, name, locate(advice), "ControllerAdvice"));
  if (guard) report(missingDecorator(at, name, locate(guard), "Interceptor"));
}
