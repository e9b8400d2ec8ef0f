// Who may enter a handler, and who gets to say who the user is.

import type { Location } from "../../model/location.js";
import type { Diagnostic, ExampleRequest } from "../diagnostic.js";
import { listOf } from "../wording.js";
import { type Doubt, INEXACT_SEARCHES } from "./doubts.js";
import { curlLine, labelOf, type RouteSummary } from "./routes.js";

const ADD_GUARD = "Put @UseInterceptors(…) with a guard on the handler or on its class.";
const PERMIT = "If anyone may enter, say so with @PermitAll().";

/**
 * @param partial The guards that cover only some of the route's paths.
 * @param others The route's interceptors that are no guards.
 */
export function unguardedMapping(
  route: RouteSummary,
  request: ExampleRequest,
  partial: readonly string[],
  others: readonly string[],
): Diagnostic {
  const notes = [`This request gets through:\n  ${curlLine(request, [route])}`];
  const fixes = [ADD_GUARD, PERMIT];
  if (partial.length > 0) {
    notes.push(`Only some of this mapping's paths are covered by ${listOf(partial)}.`);
    fixes.unshift(
      `Change the "path" or "exclude" of ${partial.join(" or ")}, or narrow the mapping.`,
    );
  }
  if (others.length > 0)
    notes.push(`An interceptor counts only if it \`implements Guard\`, unlike ${listOf(others)}.`);
  return {
    code: "unguarded-mapping",
    severity: "error",
    message: `${request.method} ${request.target} reaches ${route.handler} without passing a guard`,
    labels: [labelOf(route)],
    notes,
    fixes,
    handlers: [route.handler],
    example: request,
  };
}

const DOUBTS: Readonly<Record<Doubt, string>> = {
  ...INEXACT_SEARCHES,
  unconfirmed: "The patterns seem to leave a way in, but no request could be built that shows it.",
};

export function undecidedGuard(route: RouteSummary, doubt: Doubt): Diagnostic {
  return {
    code: "undecided-guard",
    severity: "error",
    message: `Cannot tell whether every request to ${route.handler} passes a guard`,
    labels: [labelOf(route)],
    notes: [DOUBTS[doubt]],
    fixes: [ADD_GUARD, "Simplify the patterns of the mapping and of its guards.", PERMIT],
    handlers: [route.handler],
  };
}

/** What `@UseInterceptors` was given: nothing, something that is no class, or a class that is no bean. */
type WrongInterceptor =
  { readonly kind: "none" | "value" } | { readonly kind: "class"; readonly name: string };

export function notAnInterceptor(at: Location, given: WrongInterceptor): Diagnostic {
  const common = { code: "invalid-interceptor", severity: "error", labels: [{ at }] } as const;
  if (given.kind === "class") {
    return {
      ...common,
      message: `${given.name} is not a bean, so the router cannot run it as an interceptor`,
      fixes: [
        `Put @Component() on ${given.name}. If it is abstract or in a package, put that on a subclass, and name the subclass.`,
      ],
    };
  }
  return {
    ...common,
    message:
      given.kind === "none"
        ? "@UseInterceptors names no interceptor"
        : "@UseInterceptors takes only classes",
    fixes: ["Give it each interceptor's class, as in @UseInterceptors(SignedIn, Audit)."],
  };
}

export function repeatedMeta(at: Location, earlier: Location, key: string): Diagnostic {
  return {
    code: "conflicting-decorators",
    severity: "warning",
    message: `@Meta gives "${key}" two values here, and interceptors see only the last`,
    labels: [{ at }, { at: earlier, text: "this one is lost" }],
    fixes: ["Give the key once, with a list if it has several values."],
  };
}

const FROM_REQUEST =
  "A parameter with no marker takes its value from the request, so the client chooses it.";
const SAY_SO = "If the client is meant to send it, say so with a marker such as @RequestParam().";

export function unknownDecorator(at: Location, parameter = "this parameter"): Diagnostic {
  return {
    code: "unknown-decorator",
    severity: "warning",
    message: `This decorator is not premap's, so the client gets to set ${parameter}`,
    labels: [{ at, text: "this supplies no value" }],
    notes: [FROM_REQUEST],
    fixes: [
      "To supply the value yourself, have the decorator return one of premap's: `const CurrentUser = () => ResolvedBy(UserResolver)`.",
      SAY_SO,
    ],
  };
}

export function unmarkedPrincipal(at: Location, parameter = "this parameter"): Diagnostic {
  return {
    code: "unmarked-principal",
    severity: "warning",
    message: `The client gets to set ${parameter}, which is not the signed-in user as it is in Spring`,
    labels: [{ at }],
    notes: [FROM_REQUEST],
    fixes: [
      "Supply the user with @ResolvedBy(…), or with @RequestAttribute() if an interceptor has set it.",
      SAY_SO,
    ],
  };
}

export function absentGuardHook(at: Location, guard: string): Diagnostic {
  return {
    code: "invalid-class",
    severity: "error",
    message: `The guard ${guard} may have no hook, and would then let every request in`,
    labels: [{ at, text: "this may be undefined" }],
    fixes: ["Make it a method, and decide inside it whether to let the request in."],
  };
}

export function vagueVerdict(at: Location, guard: string): Diagnostic {
  return {
    code: "invalid-class",
    severity: "error",
    message: `The guard ${guard} lets a request in when this is undefined`,
    labels: [{ at }],
    notes: ["A preHandle that returns nothing has not refused the request."],
    fixes: ["Add `?? false` to refuse such a request, or `?? true` to let it in."],
  };
}

export function guardInForeignDecorator(at: Location, guard: string): Diagnostic {
  return {
    code: "compiled-decorator",
    severity: "warning",
    message: `This decorator is not premap's, so the router does not run the guard ${guard} for it`,
    labels: [{ at }],
    fixes: [`Write @UseInterceptors(${guard}), or a function of your own that returns it.`],
  };
}

/** @param lost A decorator of a class that the base's type does not show. */
export function hiddenBase(at: Location, controller: string, lost: Location): Diagnostic {
  return {
    code: "invalid-class",
    severity: "error",
    message: `The type of this base class hides decorators that ${controller} would inherit`,
    labels: [{ at }, { at: lost, text: "this would have no effect" }],
    fixes: [
      "Remove the cast, or the mixin's return type, so that the type names the decorated class.",
      `Move the decorators to ${controller}.`,
    ],
  };
}
