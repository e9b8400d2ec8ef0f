// Format 1 of a stored value: JSON, in which `{ "$": tag, "v": … }` stands for what JSON lacks.
// Sessions outlive releases, so tags may be added here but never changed.
import type { Class } from "../decorators/components.js";

export type Classes = Readonly<Record<string, Class>>;

interface Tagged {
  readonly $: string;
  readonly v?: unknown;
  /** For an instance, its class's stored name. */
  readonly c?: string;
}

/** Throws for a value that would not come back as it went in, and says where in it the fault is. */
export function encodeValue(root: unknown, name: string, classes: Classes): string {
  // Objects are numbered in the order they are met, so that a second mention can point back.
  const numbers = new Map<object, number>();
  const refuse = (path: string, what: string): never => {
    throw new TypeError(
      `The session cannot store ${path}: it is ${what}. Store plain data, Date, Map, Set or bigint, or name the class in @SessionAttributes({ types }).`,
    );
  };

  const encode = (value: unknown, path: string): unknown => {
    if (value === null || typeof value === "string" || typeof value === "boolean") return value;
    if (value === undefined) return { $: "undefined" };
    if (typeof value === "bigint") return { $: "bigint", v: `${value}` };
    if (typeof value === "number")
      return Object.is(value, -0)
        ? { $: "number", v: "-0" }
        : Number.isFinite(value)
          ? value
          : { $: "number", v: `${value}` };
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
    return prototype === null
      ? { $: "bare", v: fields }
      : Object.hasOwn(fields, "$")
        ? { $: "object", v: fields }
        : fields;
  };
  return JSON.stringify(encode(root, name));
}

export function decodeValue(text: string, classes: Classes): unknown {
  const objects: unknown[] = [];
  const meet = <T>(object: T): T => (objects.push(object), object);
  const fill = (target: object, fields: unknown): object => {
    meet(target);
    for (const [key, field] of Object.entries(fields as object)) {
      Object.defineProperty(target, key, {
        value: decode(field),
        writable: true,
        enumerable: true,
        configurable: true,
      });
    }
    return target;
  };

  const decode = (value: unknown): unknown => {
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return fill([], value);
    if (!Object.hasOwn(value, "$")) return fill({}, value);
    const { $: tag, v, c = "" } = value as Tagged;
    switch (tag) {
      case "undefined":
        return undefined;
      case "bigint":
        return BigInt(v as string);
      case "number":
        return Number(v);
      case "ref":
        return objects[v as number];
      case "Date":
        return meet(new Date(Number(v)));
      case "object":
        return fill({}, v);
      case "bare":
        return fill(Object.create(null) as object, v);
      // A class that has since been removed still gives up its data.
      case "instance":
        return fill(
          Object.hasOwn(classes, c)
            ? (Object.create(classes[c]?.prototype as object) as object)
            : {},
          v,
        );
      case "Set": {
        const set = meet(new Set());
        for (const item of v as unknown[]) set.add(decode(item));
        return set;
      }
      case "Map": {
        const map = meet(new Map());
        const items = v as unknown[];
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
