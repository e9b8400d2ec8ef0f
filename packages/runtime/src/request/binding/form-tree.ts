// A form is a flat list of names and values, and its type is nested. This arranges the one like the other:
//
//   name=Rex&address.city=Oslo&tags[0]=a      name     "Rex"
//                                             address  city  "Oslo"
//                                             tags     0     "a"
//
// A node does not know whether it is text, a list or an object. Its checker asks for the one it wants.
import { LimitExceededException } from "../../http/errors.js";
import type { Limits } from "../../api/router-options.js";
import type { MultipartFile } from "../uploads/multipart-file.js";
import {
  type Check,
  type Checker,
  type Fields,
  ExistingValue,
  type Key,
  TextNode,
  tooDeep,
} from "./check.js";
import { splitList } from "./lists.js";

/** A field's name in steps, and its value. One with no value is a checkbox's marker. */
type Entry = readonly [path: readonly string[], value: string | MultipartFile | undefined];

/** The fields of a form whose names start alike: `address` for `address.city` and `address.zip`. */
export class FormNode extends TextNode {
  readonly values: (string | MultipartFile)[] = [];
  /** The value that this one is laid over. What was not sent is existing from it. */
  existing: unknown = undefined;
  /** The children that the type asked for. The others are undeclared, and set nothing. */
  readonly declared = new Set<string>();
  /** For a list with indexes, the index that each item was sent with. */
  indexes: number[] | undefined = undefined;
  private readonly below: Entry[] = [];
  private grouped: Map<string, FormNode> | undefined;

  /** @param level How many steps of each name lead to this node. */
  constructor(
    entries: readonly Entry[],
    private readonly level = 0,
  ) {
    super();
    for (const entry of entries) {
      const [path, value] = entry;
      if (path.length > level) this.below.push(entry);
      else if (value !== undefined) this.values.push(value);
    }
    // Only a checkbox's marker leads to a node with nothing in it.
    if (level > 0 && this.values.length === 0 && this.below.length === 0) {
      this.unticked = true;
      this.values.push("");
    }
  }

  /** Made when first asked for, so that long undeclared names cost nothing. */
  get children(): ReadonlyMap<string, FormNode> {
    if (this.grouped !== undefined) return this.grouped;
    const groups = new Map<string, Entry[]>();
    for (const entry of this.below) {
      const name = entry[0][this.level] as string;
      const group = groups.get(name) ?? [];
      groups.set(name, group);
      group.push(entry);
    }
    this.grouped = new Map(
      [...groups].map(([name, group]) => [name, new FormNode(group, this.level + 1)]),
    );
    return this.grouped;
  }

  /** The nodes on a path below this one, as far as it was sent. */
  along([name, ...rest]: readonly string[]): FormNode[] {
    const child = name === undefined ? undefined : this.children.get(name);
    return child ? [child, ...child.along(rest)] : [];
  }

  textAt(path: readonly string[]): string | string[] | undefined {
    return this.along(path)[path.length - 1]?.text();
  }

  text(): string | string[] | undefined {
    const texts = this.values.filter((value) => typeof value === "string");
    return texts.length > 1 ? texts : texts[0];
  }

  items(_item: Checker<unknown>, check: Check): (readonly [Key, unknown])[] | undefined {
    if (this.children.size === 0) {
      const [only] = this.values;
      const split = this.values.length === 1 && typeof only === "string";
      return [...(split ? splitList(only) : this.values).entries()];
    }
    const { formIndex } = check.exchange.app.limits;
    const old = this.existing instanceof Set ? [...this.existing] : this.existing;
    const items = new Map<number, unknown>(
      Array.isArray(old) ? old.map((item, index) => [index, new ExistingValue(item)]) : [],
    );
    for (const [name, child] of this.children) {
      if (!/^(?:0|[1-9]\d*)$/.test(name)) return undefined;
      if (Number(name) > formIndex) {
        throw new LimitExceededException(400, "formIndex", `An index is above ${formIndex}`);
      }
      child.existing = Array.isArray(old) ? old[Number(name)] : undefined;
      items.set(Number(name), child);
    }
    // Gaps are closed up, so a high index costs no more than a low one.
    const entries = [...items].sort(([a], [b]) => a - b);
    this.indexes = entries.map(([index]) => index);
    return entries;
  }

  fields(): Fields | undefined {
    if (this.children.size === 0 && this.values.some((value) => value !== "")) return undefined;
    const old =
      this.existing instanceof Map ? (Object.fromEntries(this.existing) as Fields) : this.existing;
    const oldValue = (name: string): unknown =>
      typeof old === "object" && old !== null && (Object.hasOwn(old, name) || !(name in {}))
        ? (old as Fields)[name]
        : undefined;
    const read = (name: string): unknown => {
      const child = this.children.get(name);
      const existing = oldValue(name);
      if (child === undefined)
        return existing === undefined || existing === null
          ? undefined
          : new ExistingValue(existing);
      this.declared.add(name);
      child.existing = existing;
      return child;
    };
    // A proxy, because only the type knows which names are fields, and getters have no own key.
    return new Proxy<Fields>(
      {},
      {
        get: (_, name) => read(String(name)),
        ownKeys: () => [...new Set([...Object.keys(old ?? {}), ...this.children.keys()])],
        getOwnPropertyDescriptor: (_, name) =>
          read(String(name)) === undefined ? undefined : { enumerable: true, configurable: true },
      },
    );
  }

  isList(): boolean {
    return this.children.has("0") && [...this.children.keys()].every((name) => /^\d+$/.test(name));
  }

  plain(): unknown {
    if (this.children.size === 0) return this.values.length === 1 ? this.values[0] : this.values;
    return Object.fromEntries([...this.children].map(([name, child]) => [name, child.plain()]));
  }
}

/** The steps of `items[0].qty`, `prices['a.b']` or `tags[]`. A malformed name is one step. */
export function splitName(name: string): string[] {
  const step = /(?:^|\.)([^.[\]]+)|\[(?:'([^']*)'|"([^"]*)"|([^[\]]*))\]/y;
  const path: string[] = [];
  while (step.lastIndex < name.length) {
    const found = step.exec(name);
    if (found === null) return [name];
    const key = found[1] ?? found[2] ?? found[3] ?? found[4];
    if (key) path.push(key);
  }
  return path.length > 0 ? path : [name];
}

/** Arranges a form's fields by their names. `allows` may leave some out. */
export function formTree(
  pairs: readonly string[],
  files: readonly MultipartFile[],
  limits: Limits,
  allows: (path: readonly string[]) => boolean = () => true,
): FormNode {
  const entries: Entry[] = [];
  const add = (name: string, value: Entry[1]): void => {
    const path = splitName(name);
    if (path.length > limits.depth) throw tooDeep(limits.depth);
    if (allows(path) && !path.includes("__proto__")) entries.push([path, value]);
  };
  for (let at = 0; at < pairs.length; at += 2) {
    const name = pairs[at] as string;
    add(name, pairs[at + 1]);
    // A hidden `_active` says that the form had a checkbox `active`, so its absence means "no".
    if (/^_[^_]/.test(name)) add(name.slice(1), undefined);
  }
  for (const file of files) add(file.name, file);
  return new FormNode(entries);
}
