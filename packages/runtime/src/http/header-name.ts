/**
 * A header's name in lower case, as the exchange keeps it. `toLowerCase` always makes a new string, and
 * looking a property up by a new string is slow, so a name that is right already is given back as it is.
 */
export function headerName(name: string): string {
  return /[A-Z]/.test(name) ? name.toLowerCase() : name;
}
