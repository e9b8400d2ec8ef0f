// Turns a pattern into an OpenAPI path. `/files/*.{ext:[a-z]+}` becomes `/files/{wildcard}.{ext}`: the
// texts "/files/", "." and "", with two slots between them, of which the second keeps its regex.
import type { Pattern } from "../../routing/mappings/pattern.js";
import { encodeLiteral } from "#runtime/routing/encode-literal.js";
import { KEYS, Names } from "../code/names.js";
import { type Input, mayBeMissing } from "../wire/describe-request.js";

/** What one `{…}` of an OpenAPI path stands for. */
export interface Slot {
  readonly name: string;
  /** The parameter that takes it, if one does. */
  readonly input: Input | undefined;
  readonly regex: string | undefined;
  readonly isRest: boolean;
}

export interface PathTemplate {
  /** The text before, between and after the slots. */
  readonly texts: readonly string[];
  readonly slots: readonly Slot[];
  /** Equal for templates that differ only in the names of their variables. */
  readonly shape: string;
}

/** A pattern without `**` as an OpenAPI path. Wildcards and required matrix variables get slots too. */
export function pathTemplateOf(pattern: Pattern, inputs: readonly Input[]): PathTemplate {
  const texts = [""];
  const slots: Slot[] = [];
  const slotNames = new Names(pattern.variables, KEYS);
  const write = (text: string): void => {
    texts[texts.length - 1] += text;
  };
  const addSlot = (name: string, input?: Input, regex?: string, isRest = false): void => {
    slots.push({ name, input, regex, isRest });
    texts.push("");
  };
  const bound = (name: string): Input | undefined =>
    inputs.find((input) => input.place === "path" && input.name === name);
  const matrix = inputs.filter((input) => input.place === "matrix" && !mayBeMissing(input));

  for (const segment of pattern.segments) {
    const before = slots.length;
    write("/");
    if (segment.kind === "literal") write(encodeLiteral(segment.text));
    if (segment.kind === "deep") addSlot(segment.name!, bound(segment.name!), undefined, true);
    for (const part of segment.kind === "glob" ? segment.parts : []) {
      if (part.kind === "text") write(encodeLiteral(part.text));
      else if (part.kind === "variable") addSlot(part.name, bound(part.name), part.regex);
      else addSlot(slotNames.claim("wildcard"), undefined, part.kind === "one" ? "." : undefined);
    }
    const names = slots.slice(before).map(({ name }) => name);
    for (const input of matrix) {
      const owner = ("pathVar" in input ? input.pathVar : undefined) ?? pattern.variables[0];
      if (owner !== undefined && names.includes(owner)) addSlot(slotNames.claim(input.name), input);
    }
  }
  if (pattern.slash) write("/");
  // A matrix variable's name is part of the path that is sent.
  const sent = slots.map(({ name, input }) => (input?.place === "matrix" ? name : ""));
  return { texts, slots, shape: JSON.stringify([texts, sent]) };
}

export function spellTemplate({ texts, slots }: PathTemplate): string {
  return texts.map((text, at) => (slots[at] ? `${text}{${slots[at].name}}` : text)).join("");
}
