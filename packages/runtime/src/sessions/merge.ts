// Joins what two requests have done to one attribute in place. "Base" is the value that this request
// loaded, "mine" is what it made of it, and "theirs" is what the store holds by now:
//
//   base    { items: ["tea"],               note: "" }
//   mine    { items: ["tea", "jam"],        note: "" }
//   theirs  { items: ["tea", "oil"],        note: "Ring twice" }
//   merged  { items: ["tea", "oil", "jam"], note: "Ring twice" }
//
// Only an object that this request has edited is merged. One that it has put in another's place wins
// whole, because a blend of two different users or addresses would be nobody's.
import { type Classes, decodeValue, defineField, encodeValue } from "./codec.js";
import { mergeLists, trace } from "./merge-lists.js";

type Fields = Record<string, unknown>;

/** What a request has done to a value in place. */
export interface Edit {
  readonly base: string;
  readonly mine: string;
  /** For each object of `mine`, by the codec's numbers, its number in `base`. A new one has none. */
  readonly origins: readonly (number | undefined)[];
}

/** Makes an edit to the text that is stored now. */
export function mergeEdit(edit: Edit, theirs: string, classes: Classes): string {
  if (theirs === edit.base) return edit.mine;
  const baseObjects: object[] = [];
  const myObjects: object[] = [];
  const base = decodeValue(edit.base, classes, baseObjects);
  const mine = decodeValue(edit.mine, classes, myObjects);
  const origins = new Map(myObjects.map((it, at) => [it, baseObjects[edit.origins[at] ?? -1]]));
  const merger = new Merger(origins, classes);
  const merged = merger.merge(base, mine, decodeValue(theirs, classes));
  return encodeValue(merged, "a merged value", classes, { standIns: merger.merged });
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function isSameKind(first: object, second: unknown): second is object {
  return isObject(second) && Object.getPrototypeOf(first) === Object.getPrototypeOf(second);
}

/** Makes my edits to their objects. */
class Merger {
  /** For each of my objects that has been merged, the one of theirs that has taken its edits. */
  readonly merged = new Map<object, object>();
  private readonly texts = new Map<unknown, string>();

  constructor(
    private readonly origins: ReadonlyMap<object, object | undefined>,
    private readonly classes: Classes,
  ) {}

  merge(base: unknown, mine: unknown, theirs: unknown): unknown {
    if (this.isReplaced(base, mine)) return mine;
    if (!isObject(mine) || !this.isEdited(base, mine) || !isSameKind(mine, theirs)) return theirs;
    if (mine instanceof Date) return this.isEqual(base, mine) ? theirs : mine;
    if (this.merged.has(mine)) return theirs;
    this.merged.set(mine, theirs);
    if (Array.isArray(theirs) || theirs instanceof Set)
      this.mergeItems(base as unknown[], mine as unknown[], theirs);
    else this.mergeFields(base as object, mine, theirs);
    return theirs;
  }

  private mergeItems(
    base: Iterable<unknown>,
    mine: Iterable<unknown>,
    theirs: unknown[] | Set<unknown>,
  ): void {
    const baseItems = [...base];
    const isEqual = (first: unknown, second: unknown): boolean => this.isEqual(first, second);
    const items = mergeLists(
      baseItems,
      trace(baseItems, [...mine], (old, item) => this.isEdited(old, item), isEqual),
      trace(baseItems, [...theirs], isEqual, (old, item) => this.hasSameKey(old, item)),
      (old, myItem, theirItem) => this.merge(old, myItem, theirItem),
    );
    if (theirs instanceof Set) {
      theirs.clear();
      for (const item of items) theirs.add(item);
    } else {
      theirs.length = 0;
      for (const item of items) theirs.push(item);
    }
  }

  private mergeFields(base: object, mine: object, theirs: object): void {
    const baseFields = this.fieldsOf(base);
    const myFields = this.fieldsOf(mine);
    const theirFields = this.fieldsOf(theirs);
    for (const [name, [key]] of theirFields)
      if (baseFields.has(name) && !myFields.has(name)) removeField(theirs, key);
    for (const [name, [key, value]] of myFields) {
      const [old, their] = [baseFields.get(name), theirFields.get(name)];
      if (old === undefined || this.isReplaced(old[1], value))
        setField(theirs, their?.[0] ?? key, value);
      else if (their !== undefined) setField(theirs, their[0], this.merge(old[1], value, their[1]));
    }
  }

  /** The entries of an object or a Map, by the text of their keys, since a Map's may be objects. */
  private fieldsOf(owner: object): Map<string, [unknown, unknown]> {
    const entries: [unknown, unknown][] = owner instanceof Map ? [...owner] : Object.entries(owner);
    return new Map(entries.map((entry) => [this.textOf(entry[0]), entry]));
  }

  /** Whether my value is the very object that was loaded, edited or not. */
  private isEdited(base: unknown, mine: unknown): boolean {
    return isObject(base) && isObject(mine) && this.origins.get(mine) === base;
  }

  private isReplaced(base: unknown, mine: unknown): boolean {
    return !this.isEdited(base, mine) && !this.isEqual(base, mine);
  }

  /** The store does not say which items they edited. One is known by its `id`, or its first field. */
  private hasSameKey(base: unknown, theirs: unknown): boolean {
    if (!isObject(base) || !isSameKind(base, theirs)) return false;
    const key = Object.hasOwn(base, "id") ? "id" : Object.keys(base)[0];
    return key !== undefined && this.isEqual((base as Fields)[key], (theirs as Fields)[key]);
  }

  private isEqual(first: unknown, second: unknown): boolean {
    if (!isObject(first) || !isObject(second)) return Object.is(first, second);
    return this.textOf(first) === this.textOf(second);
  }

  private textOf(value: unknown): string {
    const text = this.texts.get(value) ?? encodeValue(value, "a merged value", this.classes);
    this.texts.set(value, text);
    return text;
  }
}

function setField(owner: object, key: unknown, value: unknown): void {
  if (owner instanceof Map) owner.set(key, value);
  else defineField(owner, key as string, value);
}

function removeField(owner: object, key: unknown): void {
  if (owner instanceof Map) owner.delete(key);
  else delete (owner as Fields)[key as string];
}
