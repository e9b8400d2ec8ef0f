import { fillMessage } from "../../api/message-source.js";
import { MultipartFile } from "../uploads/multipart-file.js";
import { type Check, type Fault, type Fields, TextNode } from "../binding/check.js";
import { splitName } from "../forms/form-tree.js";
import { findMessage, messageOf } from "./messages.js";
import { toPlain } from "../../response/projection.js";

/** Something wrong with an object as a whole. */
export interface ObjectError {
  readonly objectName: string;
  /** `required`, `typeMismatch`, `schema`, a constraint's tag, or the code given to `reject`. */
  readonly code: string;
  /** In the request's language, if the `messageSource` has a text for the code. */
  readonly message: string;
  /** Spring's name for `message`. */
  readonly defaultMessage: string;
}

/** Something wrong with one field. */
export interface FieldError extends ObjectError {
  /** Such as `items[0].qty`. */
  readonly field: string;
  /** What was sent. */
  readonly rejectedValue: unknown;
  /** Whether it did not convert, and so is absent from the object. */
  readonly bindingFailure: boolean;
  /** Such as `an integer`. Errors from `rejectValue` have none. */
  readonly expected?: string;
}

/** Fills `{0}`, `{1}` and so on, or is the text for a code that has none. */
type ArgumentsOrText = readonly unknown[] | string;

/** What was wrong with the parameter before it. With one, the handler runs instead of a 400. */
export class BindingResult {
  /** The model attribute's name. */
  readonly objectName: string;
  /** Every error so far, in order. */
  readonly errors: (ObjectError | FieldError)[] = [];
  readonly #target: unknown;
  #check: Check | undefined;

  /** An empty result, as for a form's first showing or a controller's unit test. */
  constructor(target?: unknown, objectName = "target") {
    this.#target = target;
    this.objectName = objectName;
  }

  /** @internal */
  static of(check: Check, faults: readonly Fault[], name: string, target?: unknown): BindingResult {
    const result = new BindingResult(target, name);
    result.#check = check;
    for (const fault of faults) {
      const { code, path: field, expected, rejected } = fault;
      const error = result.#error(code, messageOf(check.exchange, fault));
      const rejectedValue = shown(rejected instanceof TextNode ? rejected.plain() : rejected);
      const bindingFailure = code === "required" || code === "typeMismatch";
      result.errors.push(
        field ? { ...error, field, rejectedValue, bindingFailure, expected } : error,
      );
    }
    return result;
  }

  /** The object that was bound. */
  getTarget(): unknown {
    return this.#target;
  }

  /** The model attribute's name. */
  getObjectName(): string {
    return this.objectName;
  }

  /** Whether anything is wrong. */
  hasErrors(): boolean {
    return this.errors.length > 0;
  }

  /** How many errors there are. */
  getErrorCount(): number {
    return this.errors.length;
  }

  /** The errors of the object and of its fields. */
  getAllErrors(): (ObjectError | FieldError)[] {
    return [...this.errors];
  }

  /** Whether the object as a whole has an error. */
  hasGlobalErrors(): boolean {
    return this.getGlobalErrorCount() > 0;
  }

  /** How many errors belong to no field. */
  getGlobalErrorCount(): number {
    return this.getGlobalErrors().length;
  }

  /** The errors that belong to no field. */
  getGlobalErrors(): ObjectError[] {
    return this.errors.filter((error) => !("field" in error));
  }

  /** The first error that belongs to no field. */
  getGlobalError(): ObjectError | undefined {
    return this.getGlobalErrors()[0];
  }

  /** Whether a field, or any field, has an error. */
  hasFieldErrors(field?: string): boolean {
    return this.getFieldErrorCount(field) > 0;
  }

  /** How many errors a field, or all fields, have. */
  getFieldErrorCount(field?: string): number {
    return this.getFieldErrors(field).length;
  }

  /** The errors of a field and its list items, of all that start alike (`address.*`), or of all. */
  getFieldErrors(field = "*"): FieldError[] {
    const covers = (name: string): boolean =>
      field.endsWith("*")
        ? name.startsWith(field.slice(0, -1))
        : name === field || name.replace(/\[\d+\]$/, "") === field;
    return this.errors.filter(
      (error): error is FieldError => "field" in error && covers(error.field),
    );
  }

  /** The first error of a field, or of any. */
  getFieldError(field?: string): FieldError | undefined {
    return this.getFieldErrors(field)[0];
  }

  /**
   * What to show in a field again: the rejected value, the text that a form sent, or else the
   * bound value. Booleans and lists that did bind are given as bound, for checkboxes.
   */
  getFieldValue(field: string): unknown {
    const error = this.getFieldErrors(field).find((found) => found.field === field);
    const bound = splitName(field).reduce<unknown>(
      (value, name) =>
        value instanceof Map ? value.get(name) : (value as Fields | null | undefined)?.[name],
      this.#target,
    );
    const ticked = typeof bound === "boolean" || Array.isArray(bound) || bound instanceof Set;
    const sent = ticked ? undefined : this.#check?.sentText?.(field);
    return sent ?? (error === undefined ? bound : error.rejectedValue);
  }

  /** Adds an error of the object as a whole. */
  reject(code: string, args?: ArgumentsOrText, defaultMessage?: string): void {
    this.errors.push(this.#worded(code, "", args, defaultMessage));
  }

  /** Adds an error of one field. */
  rejectValue(field: string, code: string, args?: ArgumentsOrText, defaultMessage?: string): void {
    const error = this.#worded(code, field, args, defaultMessage);
    const rejectedValue = this.getFieldValue(field);
    this.errors.push(field ? { ...error, field, rejectedValue, bindingFailure: false } : error);
  }

  /** Adds an error that is already worded. */
  addError(error: ObjectError | FieldError): void {
    this.errors.push(error);
  }

  /** The name and the errors, without the object itself. */
  toJSON(): unknown {
    return toPlain({ objectName: this.objectName, errors: this.errors }, "any");
  }

  #worded(code: string, field: string, args: ArgumentsOrText = [], fallback = code): ObjectError {
    const [values, text] = typeof args === "string" ? [[], args] : [args, fallback];
    const exchange = this.#check?.exchange;
    const found = exchange && findMessage(exchange, code, this.objectName, field, values);
    return this.#error(code, found ?? fillMessage(text, values));
  }

  #error(code: string, message: string): ObjectError {
    return { objectName: this.objectName, code, message, defaultMessage: message };
  }
}

/** An upload is shown by its name, since its own fields are the server's. */
function shown(value: unknown): unknown {
  if (value instanceof MultipartFile) return value.originalFilename;
  return Array.isArray(value) && value.some((item) => item instanceof MultipartFile)
    ? value.map(shown)
    : value;
}

export function createBindingResult(check: Check, name: string, target: unknown): BindingResult {
  return BindingResult.of(check, check.faults, name, target);
}
