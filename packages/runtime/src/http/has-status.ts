import { ResponseStatusException } from "./errors.js";
import type { Exchange } from "./exchange.js";

/** Whether an error says which status to answer with, by itself or by its class's `@ResponseStatus`. */
export function hasStatus({ app }: Exchange, error: unknown): boolean {
  if (error instanceof ResponseStatusException) return true;
  return app.errorStatuses?.some(([type]) => error instanceof type) ?? false;
}
