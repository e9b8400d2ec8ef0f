// Gives the types of a client or an OpenAPI document their names, and declares each once.
//
// One type of the user's has a model for each use, and may be spelled differently in each direction. If
// `Pet` is both a body and an answer, and has only strings, both spellings are alike and share the name
// `Pet`. If it has a `Date`, which is sent more freely than it is received, the answer's is `Pet` and
// the body's `PetInput`. So is every type that holds a `Pet` split in two, and `groupAlike` finds those.
import { type TypeModel, without } from "../../model/type.js";
import { childrenOf, reachable } from "../../types/walk.js";

/** How a value travels: in an answer, in a JSON body, or as the text of a parameter or a form. */
export type Direction = "output" | "json" | "text";

/** Gives the name that a type is declared under. Of a union, that leaves out `null` and `undefined`. */
export type Refer = (type: TypeModel, direction: Direction) => string;

/** How one output, the client or the document, spells and names types. */
export interface Speller<Definition> {
  /** Spells a type itself, and what is inside it through `refer`. The result must be plain JSON. */
  readonly define: (type: TypeModel, direction: Direction, refer: Refer) => Definition;
  /** Gives an unused name that is like the hint. */
  readonly claim: (hint: string) => string;
}

/** A declared type in one direction. */
interface Entry {
  readonly type: TypeModel;
  readonly direction: Direction;
  readonly hint: string;
  /** The declared types that its spelling refers to. */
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
  // A type with `toJSON` is spelled as that method's result, which is then on the same cycle.
  if (type.kind === "unknown") return false;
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
 *
 * What is only reached through `referLast` is named after all else, and so changes no other name.
 */
export function withDeclarations<Body, Definition>(
  write: (refer: Refer, referLast: Refer) => Body,
  { define, claim }: Speller<Definition>,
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

  const spellings: string[] = [];
  /** Spells each entry that has no spelling yet, including those that it finds on the way. */
  const spellNewEntries = (): void => {
    while (spellings.length < entries.length) {
      const { type, direction, hint, children } = entries[spellings.length]!;
      const definition = define(type, direction, (inner, innerDirection) => {
        const child = entryOf(inner, innerDirection);
        children.push(child);
        return child.hint;
      });
      spellings.push(JSON.stringify([hint, definition]));
    }
  };

  // The first run only finds the types.
  const postponed: [TypeModel, Direction][] = [];
  write(
    (type, direction) => entryOf(type, direction).hint,
    (type, direction) => {
      postponed.push([type, direction]);
      return hintOf(type);
    },
  );
  spellNewEntries();
  const outputs = entries.filter(({ direction }) => direction === "output");
  for (const [type, direction] of postponed) entryOf(type, direction);
  spellNewEntries();
  groupAlike(entries, spellings);

  const outputGroups = new Set(outputs.map(({ group }) => group));
  const outputHints = new Set(outputs.map(({ hint }) => hint));
  const named = new Map<number, { readonly name: string; readonly entry: Entry }>();
  for (const entry of entries) {
    if (named.has(entry.group)) continue;
    // An answer keeps the plain name.
    const differs =
      entry.direction !== "output" && !outputGroups.has(entry.group) && outputHints.has(entry.hint);
    named.set(entry.group, { name: claim(entry.hint + (differs ? "Input" : "")), entry });
  }
  const refer: Refer = (type, direction) => named.get(entryOf(type, direction).group)!.name;
  return {
    body: write(refer, refer),
    declarations: [...named.values()]
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .map(({ name, entry }) => [name, define(entry.type, entry.direction, refer)]),
  };
}

/**
 * Starts with a group for each spelling, and splits a group whose entries refer to different groups,
 * until none splits. Unlike comparing types in pairs, this needs no care for cycles.
 */
function groupAlike(entries: readonly Entry[], spellings: readonly string[]): void {
  const signature = (entry: Entry): string =>
    [entry, ...entry.children].map(({ group }) => group).join();
  let before = 0;
  let count = assignGroups(entries, spellings);
  while (count > before) {
    before = count;
    count = assignGroups(entries, entries.map(signature));
  }
}

/** Puts entries with equal keys in one group, and gives the number of groups. */
function assignGroups(entries: readonly Entry[], keys: readonly string[]): number {
  const groups = new Map<string, number>();
  for (const [at, key] of keys.entries()) {
    if (!groups.has(key)) groups.set(key, groups.size);
    entries[at]!.group = groups.get(key)!;
  }
  return groups.size;
}
