/** Attributes by name, as a record or a Map. */
export type ModelValues = object;

export function entriesOfValues(values: ModelValues): Iterable<readonly [string, unknown]> {
  return Symbol.iterator in values ? (values as Map<string, unknown>) : Object.entries(values);
}

/** What a view is rendered from. */
export class Model extends Map<string, unknown> {
  /** Adds a value under a name, or an instance under its class's name with a small first letter. */
  addAttribute(name: string, value: unknown): this;
  addAttribute(instance: object): this;
  addAttribute(name: string | object, value?: unknown): this {
    if (typeof name === "string") return this.set(name, value);
    const type = (name.constructor as { name?: string } | undefined)?.name ?? "Object";
    if (type === "Object" || type === "Array")
      throw new TypeError("A plain object or an array needs a name: addAttribute(name, value).");
    return this.set(type.charAt(0).toLowerCase() + type.slice(1), name);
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
  addFlashAttribute(name: string, value: unknown): this {
    this.flashAttributes.set(name, value);
    return this;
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
