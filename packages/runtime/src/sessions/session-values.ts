// A session's values as one request sees them. Each is decoded when it is first read. At the end of
// the request, those that were read are encoded again, to find what was changed in place.
//
//   set("theme", "dark")       is an assignment, which replaces whatever is stored by then
//   get("cart").push("tea")    is an edit, which is merged into whatever is stored by then
import { type Classes, decodeValue, encodeValue } from "./codec.js";
import { mergeEdit } from "./merge.js";
import type { Change } from "./repository.js";
import type { Entries } from "./stored-format.js";

// A stored key starts with one of these, so the application's names cannot meet the runtime's.
export const ATTRIBUTE = "a:";
export const INTERNAL = "i:";

/**
 * The internal name of the list of attributes that `@SessionAttributes` keeps because of their types.
 * An Address that was stored through `HttpSession` is not in it, and so stays out of the model.
 */
export const TYPED_NAMES = "model";

/** Gives a value's new text from the one that is stored. Undefined stands for no value. */
type Update = (stored: string | undefined) => string | undefined;

/** A value that has been read or set. */
interface Held {
  /** Undefined marks a removal. */
  value: unknown;
  /** The objects that its stored text stands for, by the codec's numbers. */
  objects: readonly object[];
  /** How often it has been assigned since it was last saved. */
  assignments: number;
}

/** What a request has changed since its session was loaded or last saved. */
export interface Changes {
  readonly isEmpty: boolean;
  readonly apply: Change;
  markSaved(): void;
}

export class SessionValues {
  /** What was loaded, with this request's saved changes, but none of other requests'. */
  readonly stored: Map<string, string>;
  private readonly held = new Map<string, Held>();

  constructor(
    private readonly classes: Classes,
    loaded?: Entries,
  ) {
    this.stored = new Map(loaded);
  }

  get(key: string): unknown {
    const text = this.stored.get(key);
    if (!this.held.has(key) && text !== undefined) {
      const objects: object[] = [];
      const value = decodeValue(text, this.classes, objects);
      this.held.set(key, { value, objects, assignments: 0 });
    }
    return this.held.get(key)?.value;
  }

  set(key: string, value: unknown): void {
    const held = this.held.get(key) ?? { value, objects: [], assignments: 0 };
    // Setting the object that was read is how many programs say that they have edited it.
    const isPutBack = value !== undefined && value === held.value && value === held.objects[0];
    if (!isPutBack && key !== INTERNAL + TYPED_NAMES) held.assignments++;
    held.value = value;
    this.held.set(key, held);
  }

  /** Throws if a value cannot be stored. */
  encode(key: string, value: unknown, numbers = new Map<object, number>()): string {
    const name = key.startsWith(ATTRIBUTE) ? key.slice(ATTRIBUTE.length) : "flash";
    return encodeValue(value, name, this.classes, { numbers });
  }

  names(prefix: string): string[] {
    const keys = new Set([...this.stored.keys(), ...this.held.keys()]);
    const isRemoved = (key: string): boolean =>
      this.held.has(key) && this.held.get(key)?.value === undefined;
    return [...keys]
      .filter((key) => key.startsWith(prefix) && !isRemoved(key))
      .map((key) => key.slice(prefix.length));
  }

  changes(): Changes {
    const updates = new Map<string, Update>();
    const onSaved: (() => void)[] = [];
    for (const [key, held] of this.held) {
      const { value, assignments } = held;
      const numbers = new Map<object, number>();
      const text = value === undefined ? undefined : this.encode(key, value, numbers);
      const objects = [...numbers.keys()];
      const update = this.updateOf(key, held, text, objects);
      if (update === undefined) continue;
      updates.set(key, update);
      onSaved.push(() => {
        put(this.stored, key, text);
        held.objects = objects;
        held.assignments -= assignments;
      });
    }
    return {
      isEmpty: updates.size === 0,
      apply: (stored) => {
        const entries = new Map(stored);
        for (const [key, update] of updates) put(entries, key, update(entries.get(key)));
        return entries;
      },
      markSaved: () => onSaved.forEach((step) => step()),
    };
  }

  /** Undefined if the value has not changed. */
  private updateOf(
    key: string,
    held: Held,
    mine: string | undefined,
    objects: readonly object[],
  ): Update | undefined {
    // Even the value that was loaded counts, since another request may have set a different one.
    if (held.assignments > 0) return () => mine;
    const base = this.stored.get(key);
    if (mine === base) return undefined;
    if (key === INTERNAL + TYPED_NAMES) return (theirs) => mergeNames(base, mine, theirs);
    if (base === undefined || mine === undefined) return () => mine;
    // An instance of a class that only another router knows is read as a plain object. That is no edit.
    if (mine === this.encode(key, decodeValue(base, this.classes))) return undefined;
    const numbers = new Map(held.objects.map((object, number) => [object, number]));
    const edit = { base, mine, origins: objects.map((object) => numbers.get(object)) };
    // An edit does not bring back an attribute that has been removed, such as a finished form.
    return (theirs) => theirs && mergeEdit(edit, theirs, this.classes);
  }
}

function put(entries: Map<string, string>, key: string, text: string | undefined): void {
  if (text === undefined) entries.delete(key);
  else entries.set(key, text);
}

/** Adds and removes the names that this request has. An empty list is not stored. */
function mergeNames(base = "[]", mine = "[]", theirs = "[]"): string | undefined {
  const parse = (text: string): string[] => JSON.parse(text) as string[];
  const [baseNames, myNames] = [parse(base), parse(mine)];
  const names = new Set([
    ...parse(theirs).filter((name) => myNames.includes(name) || !baseNames.includes(name)),
    ...myNames.filter((name) => !baseNames.includes(name)),
  ]);
  return names.size > 0 ? JSON.stringify([...names]) : undefined;
}
