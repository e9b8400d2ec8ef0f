// Decorators that cannot be read, or that stand in the wrong place.

import type { Located, Location } from "../../model/location.js";
import type { Diagnostic } from "../diagnostic.js";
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
