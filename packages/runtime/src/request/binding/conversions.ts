// Lets checkers, which never wait, use converters that are async. The value is checked twice. For
// `?pets=1,2,1` as a `Pet[]`:
//
//   1. A first check only notes the texts that the converter is wanted for, "1" and "2".
//   2. The converter runs for each, and what it gave or threw is kept.
//   3. The faults of the first check are dropped, and a second check is given those outcomes.
//
// So a rejection takes the same way as an error that a synchronous converter throws.
import { hasStatus } from "../../http/has-status.js";
import { logError } from "../../http/log-error.js";
import type { Check } from "./check.js";

/** A long list should not take all the connections of a database's pool. */
const MOST_AT_ONCE = 8;

/** Nor should it fill the log. */
const MOST_LOGGED = 8;

type Outcome = { readonly value: unknown } | { readonly error: unknown };

interface Conversion {
  readonly bean: string;
  readonly text: string;
  outcome?: Outcome;
}

/** The conversions of one parameter. Each text is converted once, however often it was sent. */
class Conversions {
  private readonly all = new Map<string, Conversion>();
  private readonly wanted: Conversion[] = [];

  constructor(private readonly check: Check) {}

  get isComplete(): boolean {
    return this.wanted.length === 0;
  }

  /** Gives or throws what the converter did. If it has not run yet, that is noted. */
  replay(bean: string, text: string): unknown {
    const key = JSON.stringify([bean, text]);
    let conversion = this.all.get(key);
    if (conversion === undefined) {
      conversion = { bean, text };
      this.all.set(key, conversion);
      this.wanted.push(conversion);
    }
    const { outcome } = conversion;
    if (outcome !== undefined && "error" in outcome) throw outcome.error;
    return outcome?.value;
  }

  /** Runs the conversions that were noted. It never rejects. */
  async complete(): Promise<void> {
    const count = Math.min(this.wanted.length, MOST_AT_ONCE);
    // The workers share one iterator, so each takes the next conversion that nobody has.
    const queue = this.wanted.splice(0).values();
    const work = async (): Promise<void> => {
      for (const conversion of queue) conversion.outcome = await this.run(conversion);
    };
    await Promise.all(Array.from({ length: count }, work));
  }

  private async run({ bean, text }: Conversion): Promise<Outcome> {
    try {
      return { value: await callConverter(this.check, bean, text) };
    } catch (error) {
      logFailure(this.check, error);
      return { error };
    }
  }
}

function callConverter(check: Check, bean: string, text: string): unknown {
  return check.exchange.app.textConverters?.[bean]?.convert(text);
}

/** Calls the bean that implements `Converter` for a type. */
export function convertWith(check: Check, bean: string, text: string): unknown {
  if (check.replay) return check.replay(bean, text);
  try {
    return callConverter(check, bean, text);
  } catch (error) {
    logFailure(check, error);
    throw error;
  }
}

/**
 * As in Spring, a converter's error is a 400. It may still be the server's fault, such as a database that
 * is down, and a `BindingResult` or another member of a union would hide it. So it is logged here.
 */
function logFailure(check: Check, error: unknown): void {
  const logged = (check.logged ??= new Set());
  const text = error instanceof Error ? `${error.name}: ${error.message}` : typeof error;
  if (hasStatus(check.exchange, error) || logged.has(text) || logged.size >= MOST_LOGGED) return;
  logged.add(text);
  logError(check.exchange, error);
}

/** Checks a value whose type has a part that an async converter makes. */
export async function awaitConversions<T>(check: Check, checkValue: () => T): Promise<T> {
  const conversions = new Conversions(check);
  const { faults, depth, notation, inTrial, kept } = check;
  const faultsBefore = faults.length;
  check.replay = (bean, text) => conversions.replay(bean, text);
  // What was sent is read again, so the results must not be written into it.
  check.disposable = false;
  for (;;) {
    try {
      const value = checkValue();
      if (conversions.isComplete) {
        check.replay = undefined;
        return value;
      }
    } catch (error) {
      // A constructor may have refused a field only because it has not been converted yet.
      if (conversions.isComplete) throw error;
    }
    await conversions.complete();
    faults.length = faultsBefore;
    Object.assign(check, { faults, depth, notation, inTrial, kept, trials: undefined });
  }
}
