import { HttpSession } from "../api/http-session.js";

/**
 * The `session` that a view sees. It is empty for a visitor who has none. It refuses changes,
 * because the route may not have been guarded against other sites' requests.
 */
export class ReadOnlySession extends HttpSession {
  readonly #session: HttpSession | undefined;

  constructor(session: HttpSession | undefined) {
    super();
    this.#session = session;
  }

  get id(): string | undefined {
    return this.#session?.id;
  }

  get isNew(): boolean {
    return this.#session?.isNew ?? true;
  }

  getAttribute<T>(name: string): T | undefined {
    return this.#session?.getAttribute<T>(name);
  }

  getAttributeNames(): string[] {
    return this.#session?.getAttributeNames() ?? [];
  }

  setAttribute(): never {
    refuseChange();
  }

  removeAttribute(): never {
    refuseChange();
  }

  regenerate(): never {
    refuseChange();
  }

  invalidate(): never {
    refuseChange();
  }
}

function refuseChange(): never {
  throw new Error(
    "A view can only read the session. Change it in the handler, through HttpSession.",
  );
}
