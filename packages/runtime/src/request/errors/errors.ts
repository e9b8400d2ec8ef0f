import { ResponseStatusException } from "../../http/errors.js";
import type { Check, Fault, ValueSource } from "../binding/check.js";
import { messageOf } from "./messages.js";

/** One wrong value, as the `errors` of a 400 problem list it. */
export interface InvalidValue {
  readonly source: ValueSource;
  /** A parameter's name, or a place in a body such as `items[0].qty`. Empty for a whole body. */
  readonly path: string;
  /** Such as `an integer`. */
  readonly expected: string;
  readonly message: string;
}

/** 400: a handler's arguments could not be bound. The first wrong value decides the subclass. */
export class ArgumentBindingException extends ResponseStatusException {
  /** Every wrong value of the request, up to 100. */
  readonly errors: readonly InvalidValue[];

  constructor(errors: readonly InvalidValue[]) {
    const [first] = errors;
    const noun = first?.source === "body" || first?.source === "form" ? " field" : "";
    const place = first?.path ? `${first.source}${noun} "${first.path}"` : first?.source;
    const more = errors.length > 1 ? ` (and ${errors.length - 1} more)` : "";
    super(400, first && `Invalid ${place}: ${first.message}${more}`, { extensions: { errors } });
    this.errors = errors;
  }
}

/** 400: a required value was not sent. */
export class MissingRequestValueException extends ArgumentBindingException {}
/** 400: a required query parameter or form field was not sent. */
export class MissingServletRequestParameterException extends MissingRequestValueException {}
/** 400: a required header was not sent. */
export class MissingRequestHeaderException extends MissingRequestValueException {}
/** 400: a required cookie was not sent. */
export class MissingRequestCookieException extends MissingRequestValueException {}
/** 400: a required path variable is blank or not in the pattern that matched. */
export class MissingPathVariableException extends MissingRequestValueException {}
/** 400: a required matrix variable was not sent. */
export class MissingMatrixVariableException extends MissingRequestValueException {}
/** 400: a required part or upload was not sent. */
export class MissingServletRequestPartException extends MissingRequestValueException {}
/** 400: text does not convert to its parameter's type. */
export class MethodArgumentTypeMismatchException extends ArgumentBindingException {}
/** 400: a parameter breaks one of its constraints, or its schema. */
export class HandlerMethodValidationException extends ArgumentBindingException {}

const MISSING: Partial<Record<ValueSource, typeof MissingRequestValueException>> = {
  query: MissingServletRequestParameterException,
  header: MissingRequestHeaderException,
  cookie: MissingRequestCookieException,
  path: MissingPathVariableException,
  matrix: MissingMatrixVariableException,
  part: MissingServletRequestPartException,
};

export function invalidValuesOf({ exchange, faults }: Check): InvalidValue[] {
  return faults.map((fault) => {
    const { source, path, expected } = fault;
    return { source, path, expected, message: messageOf(exchange, fault) };
  });
}

/** Refuses the request if the check has faults. It is for handlers that bind no body or form object. */
export function throwIfInvalidValues(check: Check): void {
  if (check.faults.length > 0) throw withCause(errorForValues(check), check);
}

/** Gives an error the `cause` of the first fault that has one, which an exception handler may take. */
export function withCause(error: Error, { faults }: Check): Error {
  const fault = faults.find(({ cause }) => cause !== undefined);
  // Like any error's cause, it is not enumerable, and so is never written into an answer.
  const cause = { value: fault?.cause, writable: true, configurable: true };
  return fault ? Object.defineProperty(error, "cause", cause) : error;
}

/** The error for a check that has faults, none of them in a body or a form object. */
export function errorForValues(check: Check): Error {
  const { code, source } = check.faults[0] as Fault;
  const errors = invalidValuesOf(check);
  if (code === "typeMismatch") return new MethodArgumentTypeMismatchException(errors);
  if (code !== "required") return new HandlerMethodValidationException(errors);
  const Missing = MISSING[source] ?? MissingRequestValueException;
  return new Missing(errors);
}
