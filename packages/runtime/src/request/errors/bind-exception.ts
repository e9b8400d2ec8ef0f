import { BindingResult, type FieldError, type ObjectError } from "./binding-result.js";
import type { Check } from "../binding/check.js";
import {
  ArgumentBindingException,
  type InvalidValue,
  errorForValues,
  invalidValuesOf,
  withCause,
} from "./errors.js";

/** 400: an object has errors. A handler may throw its own `BindingResult` in one. */
export class BindException extends ArgumentBindingException {
  readonly bindingResult: BindingResult;

  constructor(bindingResult: BindingResult, errors?: readonly InvalidValue[]) {
    super(errors ?? bindingResult.errors.map(invalidValueOf));
    this.bindingResult = bindingResult;
  }

  /** The object's errors, with the values that were rejected. */
  getBindingResult(): BindingResult {
    return this.bindingResult;
  }

  /** The errors of the object and of its fields. */
  getAllErrors(): (ObjectError | FieldError)[] {
    return this.bindingResult.getAllErrors();
  }

  /** The errors of one field, or of all. */
  getFieldErrors(field?: string): FieldError[] {
    return this.bindingResult.getFieldErrors(field);
  }
}

/** 400: a body, a part or a form object does not fit its type, constraints or schema. */
export class MethodArgumentNotValidException extends BindException {}

function invalidValueOf(error: ObjectError & Partial<FieldError>): InvalidValue {
  const { field = "", code, expected = code, message } = error;
  return { source: "form", path: field, expected, message };
}

/** Refuses the request if the check has faults. */
export function throwIfInvalidArguments(check: Check): void {
  if (check.faults.length > 0) throw withCause(errorForArguments(check), check);
}

/** The error for a check that has faults, some of which may be in a body or a form object. */
function errorForArguments(check: Check): Error {
  const [first] = check.faults;
  const missingPart = first?.source === "part" && first.path === first.objectName;
  if (!first?.objectName || (missingPart && first.code === "required"))
    return errorForValues(check);
  const own = check.faults.filter(({ objectName }) => objectName === first.objectName);
  const result = BindingResult.of(check, own, first.objectName);
  return new MethodArgumentNotValidException(result, invalidValuesOf(check));
}

/** A `BindingResult` excuses wrong fields, but the handler cannot run with no object at all. */
export function requireObject(check: Check, own: Check, value: unknown): void {
  if (value === undefined) for (const fault of own.faults) check.add(fault);
}
