import { isObject } from "../model/is-object.js";

/** Says in a sentence which part of a JSON document is wrong. */
export class JsonFault extends Error {}

/** An object of parsed JSON, whose fields are checked as they are read. */
export class JsonFields {
  private readonly fields: Readonly<Record<string, unknown>>;

  /** @param path Where the object is, such as `routes[2]`. */
  constructor(
    value: unknown,
    readonly path: string,
  ) {
    if (!isObject(value))
      throw new JsonFault(`${path === "" ? "It" : `"${path}"`} must be an object.`);
    this.fields = value;
  }

  has(key: string): boolean {
    return Object.hasOwn(this.fields, key);
  }

  isList(key: string): boolean {
    return Array.isArray(this.fields[key]);
  }

  string(key: string): string {
    return this.read(key, typeof this.fields[key] === "string", "a string");
  }

  optionalString(key: string): string | undefined {
    return this.has(key) ? this.string(key) : undefined;
  }

  number(key: string): number {
    return this.read(key, Number.isFinite(this.fields[key]), "a number");
  }

  boolean(key: string): boolean {
    return this.read(key, typeof this.fields[key] === "boolean", "true or false");
  }

  strings(key: string): string[] {
    const items = this.read<unknown[]>(key, this.isList(key), "a list");
    return this.read(
      key,
      items.every((item) => typeof item === "string"),
      "a list of strings",
    );
  }

  object(key: string): JsonFields {
    return new JsonFields(this.fields[key], this.pathOf(key));
  }

  objects(key: string): JsonFields[] {
    const items = this.read<unknown[]>(key, this.isList(key), "a list");
    return items.map((item, index) => new JsonFields(item, `${this.pathOf(key)}[${index}]`));
  }

  fault(key: string, problem: string): JsonFault {
    return new JsonFault(`"${this.pathOf(key)}" ${problem}.`);
  }

  private read<T>(key: string, isRight: boolean, expected: string): T {
    if (isRight) return this.fields[key] as T;
    throw this.fault(key, this.has(key) ? `must be ${expected}` : "is missing");
  }

  private pathOf(key: string): string {
    return this.path === "" ? key : `${this.path}.${key}`;
  }
}
