import type { Location } from "../../model/location.js";
import type { Diagnostic } from "../diagnostic.js";
import { suggest } from "../suggest.js";

export function syntaxError(at: Location, message: string): Diagnostic {
  return {
    code: "syntax-error",
    severity: "error",
    message: message.replace(/\.$/, ""),
    labels: [{ at }],
    fixes: ["Correct the syntax. A file that does not parse could hide a handler."],
  };
}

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
  const meant = suggest(key, known);
  return {
    code: "invalid-attribute",
    severity: "error",
    message:
      known.length === 0 ? `@${marker} takes no arguments` : `@${marker} has no attribute "${key}"`,
    labels: [{ at }],
    fixes: [
      meant
        ? `Did you mean "${meant}"?`
        : known.length === 0
          ? "Remove it."
          : `Use one of: ${known.join(", ")}.`,
    ],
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
  const meant = specifier && suggest(specifier, ["@premap/runtime"]);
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
    fixes: [
      meant && meant !== specifier
        ? `Did you mean "${meant}"?`
        : specifier
          ? `Install "${specifier}", or correct the import or the tsconfig's "paths".`
          : `Import it: import { ${name} } from "@premap/runtime".`,
    ],
  };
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
  at: Location,
  name: string,
  other: Location,
  otherName: string,
  fix: string,
): Diagnostic {
  return {
    code: "conflicting-decorators",
    severity: "error",
    message: `@${name} cannot be used together with @${otherName}`,
    labels: [{ at }, { at: other, text: "the other one" }],
    fixes: [fix],
  };
}

export function notExported(at: Location, what: string, name: string): Diagnostic {
  return {
    code: "not-exported",
    severity: "error",
    message: `The ${what} ${name} is not exported`,
    labels: [{ at, text: "the generated router has to import this" }],
    fixes: ["Declare it at the top level of its file, with `export`."],
  };
}

export function uncallableMethod(at: Location, id: string, fault: string, fix: string): Diagnostic {
  return {
    code: "invalid-handler",
    severity: "error",
    message: `${id} ${fault}, so the router cannot call it`,
    labels: [{ at }],
    fixes: [fix],
    handlers: [id],
  };
}

export function notAController(at: Location, name: string, mapping: Location): Diagnostic {
  return {
    code: "missing-controller",
    severity: "warning",
    message: `${name} has mappings but is not a controller, so they are not served`,
    labels: [{ at }, { at: mapping, text: "not served" }],
    fixes: [
      "Add @RestController or @Controller to the class.",
      "If it is only a base class, make it `abstract`.",
    ],
  };
}

export function duplicateName(
  at: Location,
  name: string,
  other: Location,
  decorator: string | undefined,
): Diagnostic {
  return {
    code: "duplicate-name",
    severity: "error",
    message: `Two controllers or beans are named ${name}`,
    labels: [{ at }, { at: other, text: "the other one" }],
    notes: [
      "The name is the key in `beans`, and what `router.match` and the client call a controller.",
    ],
    fixes: [
      decorator
        ? `Give one of them a name of its own: @${decorator}("Other${name}").`
        : 'Rename one of them, or name this dependency with @Qualifier("…").',
    ],
  };
}

export function noControllers(searched: string, fileCount: number): Diagnostic {
  return {
    code: "no-controllers",
    severity: "error",
    message: `Found no controller in ${searched} (${fileCount} ${fileCount === 1 ? "file" : "files"})`,
    labels: [],
    fixes: [
      'Mark an exported class with @RestController or @Controller from "@premap/runtime".',
      'Check the tsconfig\'s "include", and "controllers" in premap.config.json.',
    ],
  };
}

export function wrongClass(at: Location, message: string, fix: string): Diagnostic {
  return { code: "invalid-class", severity: "error", message, labels: [{ at }], fixes: [fix] };
}

export function unresolvedBase(at: Location, name: string): Diagnostic {
  return wrongClass(
    at,
    `The base class of ${name} was not found, so what it inherits is unknown`,
    "Correct the import, or install the package that it comes from.",
  );
}

export function unresolvedResult(at: Location, id: string, isFeed: boolean): Diagnostic {
  return {
    code: "unresolved-result",
    severity: "error",
    message: `The return type of ${id} was not found`,
    labels: [{ at }],
    notes: ["The answer is written by this type, so it has to be known."],
    fixes: [
      isFeed
        ? "Install the library that builds feeds: npm install feed"
        : "Correct the import, or install the package or the @types package that declares it.",
    ],
    handlers: [id],
  };
}

export function missingDecorator(
  at: Location,
  name: string,
  sign: Location,
  decorator: string,
): Diagnostic {
  return {
    code: "missing-decorator",
    severity: "warning",
    message: `${name} has no @${decorator}, so the router never calls it`,
    labels: [{ at }, { at: sign, text: "this has no effect by itself" }],
    fixes: [`Add @${decorator} to the class.`, "If it is only a base class, make it `abstract`."],
  };
}
