/** A visitor's attributes, kept between requests. Nothing is stored until one is set. */
export abstract class HttpSession {
  /** Undefined until something is stored. */
  abstract readonly id: string | undefined;
  /** Whether the request came without a session. */
  abstract readonly isNew: boolean;

  /** The attribute's value. `T` is your claim about it, and is not checked. */
  abstract getAttribute<T = unknown>(name: string): T | undefined;
  /** Stores a value, or throws if it is of a kind that would not come back as it went in. */
  abstract setAttribute(name: string, value: unknown): void;
  abstract removeAttribute(name: string): void;
  abstract getAttributeNames(): string[];
  /** Moves the attributes to a new id. Call it at login, so that an id known before is useless. */
  abstract regenerate(): void;
  /** Ends the session. Storing something afterwards begins a new one. */
  abstract invalidate(): void;
}
