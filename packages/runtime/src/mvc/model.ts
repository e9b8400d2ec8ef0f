/** Attributes by name, as a record or a Map. */
export type ModelValues = object;

function entriesOfValues(values: ModelValues): Iterable<readonly [string, unknown]> {
  return Symbol.iterator in values ? (values as Map<string, unknown>) : Object.entries(values);
}

/** The name of a value's class, with a small first letter. */
function nameByClass(value: unknown): string {
  const type = (value as object | null | undefined)?.constructor?.name;
  if (!type || type === "Object" || type === "Array")
    throw new TypeError("A plain object or an array needs a name: addAttribute(name, value).");
  return type.charAt(0).toLowerCase() + type.slice(1);
}

/** What a view is rendered from. */
export class Model extends Map<string, unknown> {
  /**
   * Adds a value under a name. Without a name, a `Pet` is added as `pet`, an array or a Set of them
   * as `petList`, and an empty one not at all.
   */
  addAttribute(name: string, value: unknown): this;
  addAttribute(instance: object): this;
  addAttribute(name: string | object, value?: unknown): this {
    if (typeof name === "string") return this.set(name, value);
    if (!Array.isArray(name) && !(name instanceof Set)) return this.set(nameByClass(name), name);
    const items = [...(name as Iterable<unknown>)];
    return items.length === 0 ? this : this.set(`${nameByClass(items[0])}List`, name);
  }

  addAllAttributes(values: ModelValues): this {
    for (const [name, value] of entriesOfValues(values)) this.set(name, value);
    return this;
  }

  /** Adds those whose names are still free. */
  mergeAttributes(values: ModelValues): this {
    for (const [name, value] of entriesOfValues(values)) if (!this.has(name)) this.set(name, value);
    return this;
  }

  /** The attribute's value. `T` is your claim about it, and is not checked. */
  getAttribute<T = unknown>(name: string): T | undefined {
    return this.get(name) as T | undefined;
  }

  containsAttribute(name: string): boolean {
    return this.has(name);
  }

  /** Sets an attribute, and gives the value that it had before. */
  put(name: string, value: unknown): unknown {
    const previous = this.get(name);
    this.set(name, value);
    return previous;
  }

  /** Sets each of the attributes. */
  putAll(values: ModelValues): void {
    this.addAllAttributes(values);
  }

  /** Removes an attribute, and gives the value that it had. */
  remove(name: string): unknown {
    const previous = this.get(name);
    this.delete(name);
    return previous;
  }

  /** Whether there is an attribute of this name. */
  containsKey(name: string): boolean {
    return this.has(name);
  }

  /** Whether there are no attributes. */
  isEmpty(): boolean {
    return this.size === 0;
  }

  /** A copy, as a plain record. */
  asMap(): Record<string, unknown> {
    return Object.fromEntries(this);
  }
}

/** Another name for `Model`. */
export { Model as ModelMap };

/** What a redirect takes along. Attributes fill its variables, and the rest become its query. */
export class RedirectAttributes extends Model {
  readonly flashAttributes: Model = new Model();

  /** Keeps a value for the model of the request that the redirect leads to, and no longer. */
  addFlashAttribute(name: string, value: unknown): this;
  addFlashAttribute(instance: object): this;
  addFlashAttribute(name: string | object, value?: unknown): this {
    if (typeof name === "string") this.flashAttributes.set(name, value);
    else this.flashAttributes.addAttribute(name);
    return this;
  }

  /** The flash attributes that have been added so far. */
  getFlashAttributes(): Model {
    return this.flashAttributes;
  }
}

/** Ends a controller's use of its `@SessionAttributes`. */
export class SessionStatus {
  private complete = false;

  /** Removes them from the session once the handler returns. */
  setComplete(): void {
    this.complete = true;
  }

  isComplete(): boolean {
    return this.complete;
  }
}
