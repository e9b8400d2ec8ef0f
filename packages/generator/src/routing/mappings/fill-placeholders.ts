import type { PlaceholderFault } from "../../diagnostics/messages/mapping.js";

/** Fills `${key}` and `${key:default}`. Values and defaults may hold placeholders of their own. */
export function fillPlaceholders(
  text: string,
  properties: Readonly<Record<string, string>>,
  filling: readonly string[] = [],
): string | PlaceholderFault {
  const open = text.indexOf("${");
  if (open < 0) return text;

  const placeholder = splitPlaceholder(text, open);
  if (placeholder === undefined) return { fault: "unclosed", key: text.slice(open + 2) };
  const { name, fallback, after } = placeholder;

  const key = fillPlaceholders(name, properties, filling);
  if (typeof key !== "string") return key;
  if (filling.includes(key)) return { fault: "circular", key };

  let value: string | PlaceholderFault = { fault: "missing", key };
  if (Object.hasOwn(properties, key)) {
    value = fillPlaceholders(properties[key]!, properties, [...filling, key]);
  } else if (fallback !== undefined) {
    value = fillPlaceholders(fallback, properties, filling);
  }
  if (typeof value !== "string") return value;
  const rest = fillPlaceholders(after, properties, filling);
  return typeof rest === "string" ? text.slice(0, open) + value + rest : rest;
}

/** The parts of the `${name:fallback}` that starts at `open`, and the text after it. */
function splitPlaceholder(
  text: string,
  open: number,
): { name: string; fallback: string | undefined; after: string } | undefined {
  let colon: number | undefined;
  let depth = 0;
  for (let at = open + 2; at < text.length; at++) {
    if (text[at] === "}" && depth === 0) {
      return {
        name: text.slice(open + 2, colon ?? at),
        fallback: colon === undefined ? undefined : text.slice(colon + 1, at),
        after: text.slice(at + 1),
      };
    }
    if (text[at] === "{") depth++;
    else if (text[at] === "}") depth--;
    else if (text[at] === ":" && depth === 0) colon ??= at;
  }
  return undefined;
}
