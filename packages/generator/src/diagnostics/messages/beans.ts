// Faults in how beans depend on each other.

import type { Located, Location } from "../../model/location.js";
import { asWarning, type Diagnostic } from "../diagnostic.js";
import { suggestOrList } from "../suggest.js";
import { withArticle } from "../wording.js";

interface Named {
  readonly name: string;
  readonly at: Location;
}

/** Each link is a bean, and the place where it asks for the next. */
export function beanCycle(links: readonly Named[]): Diagnostic {
  const names = links.map(({ name }) => name);
  return {
    code: "bean-cycle",
    severity: "error",
    message: `Beans need each other in a circle: ${[...names, names[0]].join(" -> ")}`,
    labels: links.map(({ name, at }, index) => ({
      at,
      text: `${name} needs ${names[(index + 1) % names.length]}`,
    })),
    notes: ["None of them can be constructed first."],
    fixes: ["Move what they share into a bean that needs none of them."],
  };
}

export function ambiguousBean(
  at: Location,
  type: string,
  chain: readonly string[],
  candidates: readonly Named[],
): Diagnostic {
  const names = candidates.map(({ name }) => name);
  return {
    code: "ambiguous-bean",
    severity: "error",
    message: `More than one bean is ${withArticle(type)}: ${names.join(", ")}`,
    labels: [
      { at, text: `needed by ${[...chain, type].join(" -> ")}` },
      ...candidates.map((candidate) => ({ at: candidate.at, text: "a candidate" })),
    ],
    fixes: [`Choose one: @Qualifier("${names[0]}").`, `Take them all, as ${withArticle(type)}[].`],
  };
}

export function unknownQualifier(
  { value, at }: Located<string>,
  candidates: readonly Named[],
): Diagnostic {
  const names = candidates.map(({ name }) => name);
  return {
    code: "unknown-bean",
    severity: "error",
    message: `No bean of this type is named "${value}"`,
    labels: [{ at }],
    fixes: [suggestOrList(value, names)],
  };
}

export function unnamedBean(at: Location, parameter: string, owner: string): Diagnostic {
  return {
    code: "unnamed-bean",
    severity: "warning",
    message: `The type of \`${parameter}\` has no name of its own, so the router cannot make ${owner}`,
    labels: [{ at }],
    notes: [`As it stands, createRouter needs an instance of ${owner} in \`beans\`.`],
    fixes: [
      "Give the type a name that no other bean has, as in `type Config = …`, and pass { beans: { Config } }.",
      `Name the entry of \`beans\` with @Qualifier("${parameter}").`,
    ],
  };
}

export function unresolvedBean(at: Location): Diagnostic {
  return {
    code: "unknown-bean",
    severity: "error",
    message: "The type of this dependency was not found",
    labels: [{ at }],
    fixes: ["Correct the import, or install the package that declares it."],
  };
}

/** The same fault as a warning, where the application can construct `owner` itself. */
export function asLeftToApplication(diagnostic: Diagnostic, owner: string): Diagnostic {
  const note = `As it stands, createRouter needs an instance of ${owner} in \`beans\`.`;
  return asWarning(diagnostic, note);
}
