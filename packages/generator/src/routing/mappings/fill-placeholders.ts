/** A `${…}` that cannot be filled. */
export interface PlaceholderFault {
  readonly fault: "missing" | "circular" | "unclosed";
  readonly key: string;
}

/** Fills `${key}` and `${key:default}`. Values and defaults may hold placeholders of their own. */
export function fillPlaceholders(
  text: string,
  properties: Readonly<Record<string, string>>,
  filling: readonly string[] = [],
): string | PlaceholderFault {
  const open = text.indexOf("${");
  if (open < 0) return text;

  let colon = -1;
  let close = open + 2;
  for (let depth = 0; text[close] !== "}" || depth > 0; close++) {
    if (close >= text.length) return { fault: "unclosed", key: text.slice(open + 2) };
    if (text[close] === "{") depth++;
    else if (text[close] === "}") depth--;
    else if (text[close] === ":" && depth === 0 && colon < 0) colon = close;
  }

  const key = fillPlaceholders(
    text.slice(open + 2, colon < 0 ? close : colon),
    properties,
    filling,
  );
  if (typeof key !== "string") return key;
  if (filling.includes(key)) return { fault: "circular", key };
  const isSet = Object.hasOwn(properties, key);
  if (!isSet && colon < 0) return { fault: "missing", key };

  const value = isSet
    ? fillPlaceholders(properties[key]!, properties, [...filling, key])
    : fillPlaceholders(text.slice(colon + 1, close), properties, filling);
  if (typeof value !== "string") return value;
  const rest = fillPlaceholders(text.slice(close + 1), properties, filling);
  return typeof rest === "string" ? text.slice(0, open) + value + rest : rest;
}
