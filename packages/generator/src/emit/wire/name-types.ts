import { type TypeModel, without } from "../../model/type.js";
import { childrenOf, reachable } from "../../types/walk.js";

/** How a value travels: in an answer, in a JSON body, or as the text of a parameter or a form. */
export type Direction = "output" | "json" | "text";

/** Gives the name that a type is declared under. Of a union, that leaves out `null` and `undefined`. */
export type Refer = (type: TypeModel, direction: Direction) => string;

/** One output's way of spelling types. */
export interface Notation<Definition> {
  /** Spells a type itself, and what is inside it through `refer`. The result must be plain JSON. */
  readonly define: (type: TypeModel, direction: Direction, refer: Refer) => Definition;
  readonly claim: (hint: string) => string;
}

interface Entry {
  readonly type: TypeModel;
  readonly direction: Direction;
  readonly hint: string;
  readonly children: Entry[];
  /** Equal for entries that have not been told apart. */
  group: number;
}

function ownName(type: TypeModel): string | undefined {
  // `Pet | null` is a union that has taken the name of its one real member.
  if (type.kind === "union")
    return without(type, "null", "undefined").kind === "union" ? type.name : undefined;
  return type.kind === "object" || type.kind === "literal" ? type.name : undefined;
}

/** Whether a type is declared once and referred to: it has a name, or cannot be written without. */
export function isDeclared(type: TypeModel): boolean {
  return (
    ownName(type) !== undefined ||
    reachable(childrenOf(type), (inner) => ownName(inner) === undefined).includes(type)
  );
}

/** `PagePetList` for `Page<Pet[]>`. */
function hintOf(type: TypeModel): string {
  const words = (ownName(type) ?? "Recursive")
    .replaceAll("[]", " List")
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .match(/\w+/g);
  const capitalized = words?.map((word) => word.charAt(0).toUpperCase() + word.slice(1));
  return capitalized?.join("").slice(0, 60) ?? "Type";
}

/**
 * Writes an output along with the declarations of the types that it refers to. Types of one name
 * share a declaration if they are spelled alike all the way down. `write` runs twice.
 */
export function withDeclarations<Body, Definition>(
  write: (refer: Refer) => Body,
  { define, claim }: Notation<Definition>,
): { readonly body: Body; readonly declarations: readonly (readonly [string, Definition])[] } {
  const entries: Entry[] = [];
  const known: Record<Direction, Map<TypeModel, Entry>> = {
    output: new Map(),
    json: new Map(),
    text: new Map(),
  };
  const entryOf = (type: TypeModel, direction: Direction): Entry => {
    let entry = known[direction].get(type);
    if (entry === undefined) {
      entry = { type, direction, hint: hintOf(type), children: [], group: 0 };
      known[direction].set(type, entry);
      entries.push(entry);
    }
    return entry;
  };

  write((type, direction) => entryOf(type, direction).hint);
  const spellings: string[] = [];
  for (const { type, direction, hint, children } of entries) {
    const definition = define(type, direction, (inner, innerDirection) => {
      const child = entryOf(inner, innerDirection);
      children.push(child);
      return child.hint;
    });
    spellings.push(JSON.stringify([hint, definition]));
  }
  groupAlike(entries, spellings);

  const written = entries.filter(({ direction }) => direction === "output");
  const writtenGroups = new Set(written.map(({ group }) => group));
  const writtenHints = new Set(written.map(({ hint }) => hint));
  const named = new Map<number, { readonly name: string; readonly entry: Entry }>();
  for (const entry of entries) {
    if (named.has(entry.group)) continue;
    const differs = !writtenGroups.has(entry.group) && writtenHints.has(entry.hint);
    named.set(entry.group, { name: claim(entry.hint + (differs ? "Input" : "")), entry });
  }
  const refer: Refer = (type, direction) => named.get(entryOf(type, direction).group)!.name;
  return {
    body: write(refer),
    declarations: [...named.values()]
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .map(({ name, entry }) => [name, define(entry.type, entry.direction, refer)]),
  };
}

/** Starts from equal spellings, and splits groups by their children's until nothing changes. */
function groupAlike(entries: readonly Entry[], spellings: readonly string[]): void {
  for (let keys = spellings, count = -1; ;) {
    const groups = new Map<string, number>();
    for (const [at, key] of keys.entries()) {
      if (!groups.has(key)) groups.set(key, groups.size);
      entries[at]!.group = groups.get(key)!;
    }
    if (groups.size === count) return;
    count = groups.size;
    keys = entries.map((entry) => [entry, ...entry.children].map(({ group }) => group).join());
  }
}
