// Format 1 of a stored value: JSON, in which `{ "$": tag, "v": … }` stands for what JSON lacks.
//
//   { at: new Date(0), ids: new Set([1]) }   is stored as
//   {"at":{"$":"Date","v":"0"},"ids":{"$":"Set","v":[1]}}
//
// Objects are numbered in the order they are met, and a second mention of one is a `ref` to its
// number. So shared objects and cycles come back as they were.
//
// Sessions outlive releases, so tags may be added here but never changed.
import type { Class } from "../decorators/components.js";

export type Classes = Readonly<Record<string, Class>>;

interface Tagged {
  readonly $: string;
  readonly v?: unknown;
  /** For an instance, its class's stored name. */
  readonly c?: string;
}

interface Encoding {
  /** Is filled with the number of each object. */
  readonly numbers?: Map<object, number>;
  /** Objects to store in the place of others, wherever those are mentioned. */
  readonly standIns?: ReadonlyMap<unknown, object>;
}

/** Throws for a value that would not come back as it went in, and says where in it the fault is. */
export function encodeValue(
  root: unknown,
  name: string,
  classes: Classes,
  { numbers = new Map<object, number>(), standIns }: Encoding = {},
): string {
  const refuse = (path: string, what: string): never => {
    throw new TypeError(
      `The session cannot store ${path}: it is ${what}. Store plain data, Date, Map, Set or bigint, or name the class in @SessionAttributes({ types }).`,
    );
  };

  const encode = (given: unknown, path: string): unknown => {
    const value = standIns?.get(given) ?? given;
    if (value === null || typeof value === "string" || typeof value === "boolean") return value;
    if (value === undefined) return { $: "undefined" };
    if (typeof value === "bigint") return { $: "bigint", v: `${value}` };
    if (typeof value === "number") return encodeNumber(value);
    if (typeof value !== "object") return refuse(path, `a ${typeof value}`);
    if (numbers.has(value)) return { $: "ref", v: numbers.get(value) };
    numbers.set(value, numbers.size);

    const prototype = Object.getPrototypeOf(value) as { constructor?: { name: string } } | null;
    const className = prototype?.constructor?.name ?? "Object";
    // By tag and name, since `instanceof` fails across realms and lets subclasses through.
    const tag = Object.prototype.toString.call(value).slice(8, -1);
    const each = (items: Iterable<unknown>): unknown[] =>
      Array.from(items, (item, index) => encode(item, `${path}[${index}]`));
    if (tag === className) {
      if (tag === "Array") return each(value as unknown[]);
      if (tag === "Date") return { $: "Date", v: `${(value as Date).getTime()}` };
      if (tag === "Set") return { $: "Set", v: each(value as Set<unknown>) };
      if (tag === "Map") return { $: "Map", v: each([...(value as Map<unknown, unknown>)].flat()) };
    }
    const stored = Object.keys(classes).find((key) => classes[key]?.prototype === prototype);
    const isPlain =
      prototype === null || (className === "Object" && Object.getPrototypeOf(prototype) === null);
    if (tag !== "Object" || (!isPlain && stored === undefined))
      return refuse(path, `an instance of ${className}`);
    if (Object.getOwnPropertySymbols(value).length > 0)
      return refuse(path, "an object with a symbol as a key");

    const fields = Object.fromEntries(
      Object.entries(value).map(([key, field]) => [key, encode(field, `${path}.${key}`)]),
    );
    if (stored !== undefined) return { $: "instance", c: stored, v: fields };
    if (prototype === null) return { $: "bare", v: fields };
    // An object with a `$` of its own would be taken for a tagged value.
    return Object.hasOwn(fields, "$") ? { $: "object", v: fields } : fields;
  };
  return JSON.stringify(encode(root, name));
}

/** JSON has no NaN, no infinities and no negative zero. */
function encodeNumber(value: number): number | Tagged {
  if (Object.is(value, -0)) return { $: "number", v: "-0" };
  return Number.isFinite(value) ? value : { $: "number", v: `${value}` };
}

/** Unlike an assignment, this calls no setter, and takes `__proto__` for a name like any other. */
export function defineField(target: object, key: string, value: unknown): void {
  Object.defineProperty(target, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}

/** @param objects Is filled with the value's objects, in the order of their numbers. */
export function decodeValue(text: string, classes: Classes, objects: object[] = []): unknown {
  const numbered = <T extends object>(object: T): T => {
    objects.push(object);
    return object;
  };
  const fill = (target: object, fields: unknown): object => {
    numbered(target);
    for (const [key, field] of Object.entries(fields as object))
      defineField(target, key, decode(field));
    return target;
  };

  const decode = (value: unknown): unknown => {
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return fill([], value);
    if (!Object.hasOwn(value, "$")) return fill({}, value);
    const { $: tag, v: content, c: className = "" } = value as Tagged;
    switch (tag) {
      case "undefined":
        return undefined;
      case "bigint":
        return BigInt(content as string);
      case "number":
        return Number(content);
      case "ref":
        return objects[content as number];
      case "Date":
        return numbered(new Date(Number(content)));
      case "object":
        return fill({}, content);
      case "bare":
        return fill(Object.create(null) as object, content);
      // A class that has since been removed still gives up its data.
      case "instance":
        return fill(
          Object.hasOwn(classes, className)
            ? (Object.create(classes[className]?.prototype as object) as object)
            : {},
          content,
        );
      case "Set": {
        const set = numbered(new Set());
        for (const item of content as unknown[]) set.add(decode(item));
        return set;
      }
      case "Map": {
        const map = numbered(new Map());
        const items = content as unknown[];
        for (let at = 0; at < items.length; at += 2)
          map.set(decode(items[at]), decode(items[at + 1]));
        return map;
      }
      default:
        throw new TypeError(`A stored session holds the unknown tag "${tag}".`);
    }
  };
  return decode(JSON.parse(text));
}
