// Validates an object that the model or the session holds, as `@Valid()` asks. The object is not sent,
// so its checker is given it in a wrapper, which says that every value is already converted. What is left
// to find is a field that is missing, such as one from a skipped page, and a broken constraint.
import {
  type Check,
  type Checker,
  ExistingValue,
  type Fields,
  type Items,
  type Key,
} from "../binding/check.js";
import { lazyFields, readField } from "./lazy-fields.js";

/** A stored value that checkers step into, where a plain `ExistingValue` is taken as it is. */
class StoredValue extends ExistingValue {
  private readonly parts = new Map<Key, unknown>();

  /** @param seen The objects that have been wrapped already. Each is entered once, which ends a cycle. */
  constructor(
    value: object,
    private readonly seen: Set<object>,
  ) {
    super(value);
    seen.add(value);
  }

  override fields(): Fields | undefined {
    const { value } = this;
    if (Array.isArray(value) || value instanceof Set || value instanceof Date) return undefined;
    const source = (value instanceof Map ? Object.fromEntries(value) : value) as Fields;
    const read = (name: string): unknown => this.part(name, readField(source, name));
    return lazyFields(read, () => Object.keys(source));
  }

  override items(): Items | undefined {
    const { value } = this;
    if (!Array.isArray(value) && !(value instanceof Set)) return undefined;
    return Array.from(value, (item, index) => [index, this.part(index, item)]);
  }

  private part(key: Key, value: unknown): unknown {
    if (value === undefined || value === null) return undefined;
    if (!this.parts.has(key)) this.parts.set(key, wrap(value, this.seen));
    return this.parts.get(key);
  }
}

function wrap(value: unknown, seen: Set<object>): ExistingValue {
  const isNew = typeof value === "object" && value !== null && !seen.has(value);
  return isNew ? new StoredValue(value, seen) : new ExistingValue(value);
}

/**
 * Adds the faults of a stored object, if there is one. A field that the form sent has been checked in
 * its place, and a field that has a fault already gets no second.
 */
export function validateStored(
  check: Check,
  name: string,
  checker: Checker<unknown>,
  stored: unknown,
  form?: { readonly hasSent: (path: string) => boolean },
): void {
  if (stored === undefined || stored === null) return;
  check.from("form", "form", name);
  const known = new Set(
    check.faults.filter(({ objectName }) => objectName === name).map(({ path }) => path),
  );
  const before = check.faults.length;
  checker(wrap(stored, new Set()), check, "");
  const found = check.faults.splice(before);
  check.faults.push(...found.filter(({ path }) => !known.has(path) && !form?.hasSent(path)));
}
