import { isIdentifier, literal } from "../../model/source-text.js";

export { isIdentifier, literal };

/** Reads the property `name` of an expression. */
export function member(target: string, name: string): string {
  return isIdentifier(name) ? `${target}.${name}` : `${target}[${literal(name)}]`;
}

/** A key in an object literal. A plain `__proto__` would set the prototype. */
export function propertyKey(name: string): string {
  if (name === "__proto__") return `[${literal(name)}]`;
  return isIdentifier(name) ? name : literal(name);
}

/** Text that is safe after `//`. */
export function commentText(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]/gu, " ");
}
