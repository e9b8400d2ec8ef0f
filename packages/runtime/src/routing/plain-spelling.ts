// Routing decodes a path, but a guard in front of the router compares text: to Express, /%61dmin is
// not under /admin. With `strictPaths`, the text of a pattern has one spelling, its plain form, which
// escapes only what a URL cannot hold, in upper case: /admin, /caf%C3%A9.
//
// To check a path, each character that is not in its plain form is blotted out, and what is left must
// still fit the pattern. For /admin/{name}:
//
//   /admin/%41nn    becomes  /admin/■nn    which fits, since a variable takes anything
//   /%61dmin/Ann    becomes  /■dmin/Ann    which does not
import type { Match } from "./dispatcher.js";
import { encodeLiteral } from "./encode-literal.js";
import { glob } from "./glob.js";
import { fitTemplate, STARS, type Step } from "./template.js";

/** No pattern has this character, because no request may. */
const BLOT = "\0";

/** One character of a path as it was sent: its escapes, or itself. */
const SENT_CHARACTER = /%[0-7][\da-f]|%[c-f][\da-f](?:%[89ab][\da-f])+|./gisu;

function decodeCharacter(sent: string): string {
  try {
    return decodeURIComponent(sent).toWellFormed();
  } catch {
    return BLOT;
  }
}

/** Decodes the characters that are in their plain form, and blots out the others. */
function blotOut(sent: string): string {
  return sent.replace(SENT_CHARACTER, (spelling) => {
    const character = decodeCharacter(spelling);
    return encodeLiteral(character) === spelling ? character : BLOT;
  });
}

/** Whether a path, or a part of one, is in its plain form from end to end. */
export function isPlain(sent: string): boolean {
  return !blotOut(sent).includes(BLOT);
}

/**
 * Mends the spellings on which honest clients differ: `%c3%a9`, `%40` for `@`, a bare `|`. No such
 * client escapes a letter or a slash, so those stay. So do matrix variables, where `%2C` is not `,`.
 */
export function respell(path: string): string {
  return respellExcept(/^[\w./\\#\0-]$/, path);
}

/**
 * The one spelling of a whole path, variables and all: /users/r%6Fot gives /users/root. An escaped
 * slash stays escaped, since a bare one would split its segment.
 */
export function respellAll(path: string): string {
  return respellExcept(/^[/\0]$/, path).replaceAll("%2f", "%2F");
}

function respellExcept(kept: RegExp, path: string): string {
  const mend = (spelling: string): string => {
    const character = decodeCharacter(spelling);
    return kept.test(character) ? spelling : encodeLiteral(character);
  };
  return path.replace(/(?<=\/)[^/;]+/g, (name) => name.replace(SENT_CHARACTER, mend));
}

/** Whether a path that has matched a pattern has all of that pattern's text in its plain form. */
export function spellsPlainly(path: string, match: Match): boolean {
  const segments = path.split("/").map((segment) => blotOut(segment.replace(/;.*/s, "")));
  const fits = (template: string): boolean =>
    fitTemplate(
      { steps: template.split("/").filter(Boolean).map(stepOf), slash: false },
      { segments: segments.filter(Boolean), slash: false },
    ) !== undefined;
  const template = withoutVariables(match) + match.added;
  // `/a/*` also matches `/a/`.
  return fits(template) || (path.endsWith("/") && fits(template.replace(/\/\*$/, "")));
}

/** A variable that lists its values, as `{area:admin|staff}` does. Those values count as text. */
const LISTING_VARIABLE = /^\{([^:]+):(?:[\w|()^$-]|\?:)+\}$/;

/** The pattern that matched, with wildcards for variables: `/{id:\d{4}}.pdf/{*rest}` gives `/?.pdf/**`. */
export function withoutVariables({ pattern, variables }: Match): string {
  const replacementFor = (variable: string): string => {
    if (variable.startsWith("{*")) return "**";
    const name = LISTING_VARIABLE.exec(variable)?.[1];
    return name === undefined ? "?" : (variables[name] ?? "?");
  };
  let template = "";
  let variable = "";
  let depth = 0;
  for (const [token] of pattern.matchAll(/\\.|./gs)) {
    if (token === "{") depth++;
    if (depth === 0) template += token;
    else variable += token;
    if (token === "}" && depth > 0 && --depth === 0) {
      template += replacementFor(variable);
      variable = "";
    }
  }
  return template;
}

function stepOf(segment: string): Step {
  if (segment === "**") return STARS;
  return glob(segment.split(/[*?]+/), []);
}
