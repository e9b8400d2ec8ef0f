/** Hands out names, numbered from the second of a kind. */
export function claimer(
  reserved: readonly string[] = [],
  separator = "",
): (hint: string) => string {
  const taken = new Set(reserved);
  return (hint) => {
    let name = hint;
    for (let number = 2; taken.has(name); number++) name = `${hint}${separator}${number}`;
    taken.add(name);
    return name;
  };
}
