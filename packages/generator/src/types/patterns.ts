/** A `@pattern` as a regex: in Unicode mode, as in JSON Schema, unless it is not valid there. */
export function compileRegex(source: string): RegExp | undefined {
  for (const flags of ["u", ""]) {
    try {
      return new RegExp(source, flags);
    } catch {
      // An escape such as `\-` is an error only in Unicode mode.
    }
  }
  return undefined;
}

/** The characters that Unicode mode allows after a backslash. */
const ESCAPABLE = /[A-Za-z\d^$\\.*+?()[\]{}|/]/;

/**
 * A regex respelled for JSON Schema's validators, which read it in Unicode mode. That mode refuses a
 * needless escape such as `\-`, and a hyphen after a class as in `[\w-.]`, so both become character
 * codes. A regex that is valid already, or that this does not mend, stays as it is.
 */
export function portablePattern(source: string): string {
  const isValid = (regex: string): boolean => compileRegex(regex)?.unicode === true;
  if (isValid(source)) return source;
  const mended = source.replace(
    /(\\[dsw])-|\\([^])/gi,
    (found, characterClass: string | undefined, escaped: string) => {
      if (characterClass) return `${characterClass}\\x2d`;
      if (ESCAPABLE.test(escaped)) return found;
      return `\\u${escaped.charCodeAt(0).toString(16).padStart(4, "0")}`;
    },
  );
  return isValid(mended) ? mended : source;
}
