// Decorators that cannot be read, or that stand in the wrong place.

import type { Located, Location } from "../../model/location.js";
import { asWarning, type Diagnostic } from "../diagnostic.js";
import { suggest, suggestOrList } from "../suggest.js";

/** @param culprit The part that has no value, if that lies elsewhere, as in an imported constant. */
export function notConstant(at: Location, why: string, culprit?: Location): Diagnostic {
  const elsewhere =
    culprit && (culprit.source.path !== at.source.path || culprit.start !== at.start);
  return {
    code: "not-constant",
    severity: "error",
    message: "This value cannot be worked out at build time",
    labels: elsewhere
      ? [
          { at, text: "needed here" },
          { at: culprit, text: why },
        ]
      : [{ at, text: why }],
    notes: ["The generator reads your code without running it."],
    fixes: [
      "Build it from literals, `const` declarations, enum members and `as const` objects.",
      "For a path that differs between builds, write `${key}` in it and pass `--property key=value`.",
    ],
  };
}

/** A `notConstant`, reworded for a value that a decorator of the user's own needs. */
export function inOwnDecorator(diagnostic: Diagnostic, name: string): Diagnostic {
  return {
    ...diagnostic,
    message: `@${name} cannot be worked out at build time`,
    fixes: [
      "Write it in your project's source, as a function that returns premap's decorators, and give it constants.",
      "Leave what varies at run time to an interceptor, and pass it the constants with @Meta.",
    ],
  };
}

/** The same fault as a warning, for a decorator that the build goes on without. */
export function asIgnoredDecorator(diagnostic: Diagnostic): Diagnostic {
  const note = "The router is generated as if this decorator were not there.";
  return asWarning(diagnostic, note);
}

/** @param use Where it uses one of the runtime's decorators. */
export function decoratorAppliedAtRunTime(at: Location, name: string, use: Location): Diagnostic {
  return {
    code: "not-constant",
    severity: "error",
    message: `@${name} uses premap's decorators only when it runs, and then they do nothing`,
    labels: [{ at }, { at: use, text: "this would have no effect" }],
    fixes: [
      "Return the decorators in place of calling them: `() => applyDecorators(a, b)`. Others than premap's may be among them.",
      `If ${name} returns them already, call it: @${name}().`,
    ],
  };
}

export function compiledDecorator(at: Location, name: string, from: string): Diagnostic {
  return {
    code: "compiled-decorator",
    severity: "warning",
    message: `@${name} comes compiled from "${from}", so any of premap's decorators in it have no effect`,
    labels: [{ at }],
    notes: [`"${from}" depends on premap, and its declarations do not show what @${name} does.`],
    fixes: [
      `Import it from the package's source, through the tsconfig's "paths" or "references".`,
      "Write the decorator in your own project, from the classes that the package exports.",
    ],
  };
}

export function compiledBase(at: Location, controller: string, from: string): Diagnostic {
  return {
    code: "compiled-decorator",
    severity: "warning",
    message: `The base class of ${controller} comes compiled from "${from}", so its decorators have no effect`,
    labels: [{ at }],
    notes: ["Declaration files keep no decorators, so no guard or mapping is inherited from it."],
    fixes: [
      `Import it from the package's source, through the tsconfig's "paths" or "references".`,
      `Hold an instance of it in ${controller} in place of extending it, and put the decorators there.`,
    ],
  };
}

export function unknownAttribute(
  at: Location,
  marker: string,
  key: string,
  known: readonly string[],
): Diagnostic {
  const common = { code: "invalid-attribute", severity: "error", labels: [{ at }] } as const;
  if (known.length === 0)
    return { ...common, message: `@${marker} takes no arguments`, fixes: ["Remove it."] };
  return {
    ...common,
    message: `@${marker} has no attribute "${key}"`,
    fixes: [suggestOrList(key, known)],
  };
}

export function wrongAttribute(
  at: Location,
  marker: string,
  name: string,
  expected: string,
): Diagnostic {
  return {
    code: "invalid-attribute",
    severity: "error",
    message: `The "${name}" of @${marker} must be ${expected}`,
    labels: [{ at }],
    fixes: ["Change the value, or leave the attribute out."],
  };
}

export function unresolvedDecorator(
  at: Location,
  name: string,
  specifier: string | undefined,
): Diagnostic {
  return {
    code: "unresolved-decorator",
    severity: "error",
    message: `Cannot tell what @${name} is`,
    labels: [
      {
        at,
        text: specifier
          ? `"${specifier}" was not found, or does not export it`
          : "not imported or declared",
      },
    ],
    notes: ["Decorators are recognised by where they are declared, not by their spelling."],
    fixes: [importFix(name, specifier)],
  };
}

function importFix(name: string, specifier: string | undefined): string {
  if (!specifier) return `Import it: import { ${name} } from "@premap/runtime".`;
  const meant = suggest(specifier, ["@premap/runtime"]);
  if (meant && meant !== specifier) return `Did you mean "${meant}"?`;
  return `Install "${specifier}", or correct the import or the tsconfig's "paths".`;
}

export function misplacedDecorator(
  at: Location,
  name: string,
  place: string,
  fix: string,
): Diagnostic {
  return {
    code: "misplaced-decorator",
    severity: "error",
    message: `@${name} has no effect ${place}`,
    labels: [{ at }],
    fixes: [fix],
  };
}

export function conflictingDecorators(
  decorator: Located<string>,
  other: Located<string>,
  fix: string,
): Diagnostic {
  return {
    code: "conflicting-decorators",
    severity: "error",
    message: `@${decorator.value} cannot be used together with @${other.value}`,
    labels: [{ at: decorator.at }, { at: other.at, text: "the other one" }],
    fixes: [fix],
  };
}
