// Binding turns what a request holds into a handler's arguments. For each type the generator writes a
// *checker*, out of the functions in this folder. A checker converts a value or records a *fault*, and
// goes on either way, so that one 400 can list everything that is wrong.
//
// All the checkers of a request share one `Check`, which knows where they are. For `{ "lines": [{ "qty":
// "x" }] }` it has been stepped into `lines` and `0` when `asInt` refuses "x", and so the fault has the
// path `lines[0].qty`.
import { LimitExceededException } from "../../http/errors.js";
import type { Exchange } from "../../http/exchange.js";
import { hasStatus } from "../../http/has-status.js";

/** The part of a request that a value came from. */
export type ValueSource =
  "path" | "query" | "header" | "cookie" | "matrix" | "form" | "body" | "part";

/** How values are spelled. Only JSON has types of its own; in the others everything is text. */
export type Notation = "json" | "text" | "form" | "xml";

/** A value's name or position in its parent. A whole body or form has `""`. */
export type Key = string | number;
export type Fields = Readonly<Record<string, unknown>>;

/** The items of a list, each with the index that it was sent with. */
export type Items = (readonly [Key, unknown])[];

/**
 * Gives a value of the type `T`, or records a fault. What it gives after a fault is incomplete, and
 * `undefined` if nothing converted: only a handler with a `BindingResult` ever sees that.
 */
export type Checker<T> = (value: unknown, check: Check, key: Key) => T;

/** Something that is asked of a value, and the words for a value that falls short. */
export interface Rule {
  /** `required`, `typeMismatch`, `schema`, or a constraint's tag. */
  readonly code: string;
  /** A constraint's argument, for a `messageSource` to put into its own text. */
  readonly bound?: number | string | undefined;
  /** What a right value is, in words that follow "must be". */
  readonly expected: string;
  /** The whole message, in place of "must be …". */
  readonly message?: string | undefined;
}

/** A rule that was broken, with the place and the value. */
export interface Fault extends Rule {
  readonly source: ValueSource;
  readonly objectName: string;
  readonly path: string;
  readonly rejected: unknown;
  /** What a conversion or a constructor threw. */
  readonly cause?: unknown;
}

/** What came of trying one alternative, or all the alternatives, of a union. */
export interface Trial {
  readonly value: unknown;
  readonly faults: readonly Fault[];
  /** How many of the properties that were sent are in `value`. */
  readonly kept: number;
}

const MAX_FAULTS = 100;

/** A piece of a form or an XML document, which is text, a list or an object as its type asks. */
export abstract class TextNode {
  /** Whether the form says that it had this checkbox, and that it was not ticked. */
  declare unticked?: boolean;

  /** Its text, or its texts if its name was repeated. */
  abstract text(): string | string[] | undefined;
  /** It as a list, if it can be one. */
  abstract items(item: Checker<unknown>, check: Check, mayHoldCommas?: boolean): Items | undefined;
  /** It as an object, if it can be one. */
  abstract fields(): Fields | undefined;
  /** Whether it is spelled as only a list usually is. */
  abstract isList(): boolean;
  /** Its likeliest meaning when no type says. */
  abstract plain(): unknown;
}

/** A field that a form did not send, of an object that it updates. Only constraints look at it. */
export class ExistingValue {
  constructor(readonly value: unknown) {}

  /** Only a value that is validated whole can be stepped into. See forms/stored.ts. */
  fields?(): Fields | undefined;
  items?(): Items | undefined;
}

export function tooDeep(limit: number): Error {
  return new LimitExceededException(400, "depth", `The value nests more than ${limit} levels deep`);
}

/** The state of binding a handler's arguments. Paths become strings only for a fault. */
export class Check {
  source: ValueSource = "query";
  notation: Notation = "text";
  objectName = "";
  faults: Fault[] = [];
  depth = 0;
  /** Whether an alternative of a union is being tried, so that another may read the value again. */
  inTrial = false;
  /** How many of the properties that were sent the alternative on trial has kept so far. */
  kept = 0;
  /** Whether nothing reads the value after its check, so that its lists may take the results. */
  disposable = false;
  /** The result of each union for each object, so that nested unions try it only once. */
  declare trials?: Map<unknown, Map<unknown, Trial>>;
  /** The text that a form sent for a field. */
  declare sentText?: (path: string) => unknown;
  /** Stands in for the converter beans while a value that needs an async one is checked. */
  declare replay?: ((bean: string, text: string) => unknown) | undefined;
  /** The errors of converter beans that have been logged, as text. */
  declare logged?: Set<string>;
  /** The JSON that the value was parsed from, for a `bigint` whose digits a number cannot hold. */
  jsonText: string | undefined = undefined;
  /** The same value with such numbers as strings, once a `bigint` has needed it. */
  exactJson: unknown = undefined;
  private readonly keys: Key[] = [];
  private readonly maxDepth: number;

  constructor(readonly exchange: Exchange) {
    this.maxDepth = exchange.app.limits.depth;
  }

  /** Says where the values that follow come from. */
  from(source: ValueSource, notation: Notation = "text", objectName = ""): void {
    this.source = source;
    this.notation = notation;
    this.objectName = objectName;
    this.disposable = false;
    this.jsonText = undefined;
    this.exactJson = undefined;
  }

  /** Steps into an object or a list. The caller steps out with `depth--`. */
  enter(key: Key): void {
    if (this.depth >= this.maxDepth) throw tooDeep(this.maxDepth);
    this.keys[this.depth++] = key;
  }

  stepsTo(key: Key): Key[] {
    return [...this.keys.slice(0, this.depth), key];
  }

  pathTo(key: Key): string {
    return joinPath(this.stepsTo(key));
  }

  /** Records that a value is missing or not of its type. */
  mismatch(value: unknown, key: Key, expected: string): never {
    if (value instanceof ExistingValue) return value.value as never;
    this.fault(key, { code: isGiven(value, this) ? "typeMismatch" : "required", expected }, value);
    return undefined as never;
  }

  /** Records that the user's code refused a value by throwing. An error with a status is thrown on. */
  refusal(value: unknown, key: Key, expected: string, cause: unknown): never {
    if (hasStatus(this.exchange, cause)) throw cause;
    const at = this.faults.length;
    const result = this.mismatch(value, key, expected) as unknown;
    const fault = this.faults[at];
    if (fault !== undefined) this.faults[at] = { ...fault, cause };
    return result as never;
  }

  /** Records that a value breaks a rule. */
  fault(key: Key, { code, bound, expected, message }: Rule, value: unknown): void {
    if (this.faults.length >= MAX_FAULTS) return;
    const { source, objectName } = this;
    const path = this.pathTo(key);
    this.add({ source, objectName, path, code, expected, rejected: value, bound, message });
  }

  add(fault: Fault): void {
    if (this.faults.length < MAX_FAULTS) this.faults.push(fault);
  }
}

/** Spells a path as a form does: `items[0].qty`. */
export function joinPath(keys: readonly Key[]): string {
  let path = "";
  for (const key of keys) {
    if (typeof key === "number") path += `[${key}]`;
    else path += path && key ? `.${key}` : key;
  }
  return path;
}

/** What some steps lead to inside a value, or `undefined` if they lead nowhere. */
export function valueAt(value: unknown, steps: readonly Key[]): unknown {
  return steps.reduce((parent, step) => (parent as Fields | null | undefined)?.[step], value);
}

/** The text of a value in a notation that has nothing else. A list is a repeated name. */
export function textsOf(value: unknown, check: Check): string | string[] | undefined {
  if (check.notation === "json") return undefined;
  if (typeof value === "string") return value;
  if (value instanceof TextNode) return value.text();
  return Array.isArray(value) && typeof value[0] === "string" ? (value as string[]) : undefined;
}

/** The same for a type that takes one value: the first. */
export function textOf(value: unknown, check: Check): string | undefined {
  const texts = textsOf(value, check);
  return typeof texts === "object" ? texts[0] : texts;
}

/** Whether there is a value. Blank text is none, for every type but strings and lists. */
export function isGiven(value: unknown, check: Check): boolean {
  return value !== undefined && (check.notation === "json" || textOf(value, check)?.trim() !== "");
}

/** The same for a boolean, which an unticked checkbox sets too. */
export function isDecided(value: unknown, check: Check): boolean {
  if (isGiven(value, check)) return true;
  // The hidden field in front of a ticked box may be blank.
  return value instanceof TextNode && (value.unticked === true || Array.isArray(value.text()));
}

/** Whether a value stands for `null`. Where all is text, that is a missing or blank one. */
export function isNull(value: unknown, check: Check, keepsBlank = false): boolean {
  if (value === null) return true;
  return check.notation !== "json" && (keepsBlank ? value === undefined : !isGiven(value, check));
}
