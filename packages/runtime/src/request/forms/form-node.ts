// One field of a form, with all that is below it. A node does not know whether it is text, a list or an
// object. Its checker asks for the one it wants, and so these give the same `address`:
//
//   address.city=Oslo          address={"city":"Oslo"}
//
// while the second is just text for a field that is declared as a string.
import type { Limits } from "../../api/router-options.js";
import { HttpMessageNotReadableException, LimitExceededException } from "../../http/errors.js";
import { requireDecoded, tooManyParameters } from "../../http/parameters.js";
import type { MultipartFile } from "../uploads/multipart-file.js";
import { jsonTextOf } from "../uploads/parts.js";
import {
  type Check,
  type Checker,
  ExistingValue,
  type Fields,
  type Items,
  type Key,
  TextNode,
} from "../binding/check.js";
import { parseJsonKeepingDigits } from "../binding/json-reader.js";
import { lazyFields, readField } from "./lazy-fields.js";
import { fitsWhole, splitList } from "../binding/lists.js";

export type FormValue = string | MultipartFile;

export interface FormEntry {
  /** The field's name in steps. */
  readonly path: readonly string[];
  /** Undefined for a checkbox's marker. */
  readonly value: FormValue | undefined;
  /** Whether the name ends in `[]`, which says that the value is one item of a list. */
  readonly isItem?: boolean;
}

/** What all the nodes of one form share. */
export interface Form {
  readonly limits: Limits;
  /** Whether a lone value is a comma-separated list. */
  splits: boolean;
  /** How many values it holds, counting those that were found inside lists and JSON text. */
  size: number;
}

/** The fields of a form whose names start alike: `address` for `address.city` and `address.zip`. */
export class FormNode extends TextNode {
  readonly values: FormValue[] = [];
  /** The value that this one is laid over. What was not sent is taken from it. */
  existing: unknown = undefined;
  /** The children that the type asked for. The others are undeclared, and set nothing. */
  readonly declared = new Set<string>();
  /** For a list with indexes, the index that each item was sent with. */
  indexes: number[] | undefined = undefined;
  private readonly below: FormEntry[] = [];
  private isItem = false;
  private grouped: Map<string, FormNode> | undefined;
  /** Its value, if it is inside JSON text, or is JSON text that has been read as an object. */
  private json: unknown = undefined;
  /** The value that was read as an object. */
  private source: FormValue | undefined;
  /** The items that were found inside its value. A union may ask twice, and they count once. */
  private unpacked: unknown[] | undefined;

  /** @param level How many steps of each name lead to this node. */
  constructor(
    entries: readonly FormEntry[],
    readonly form: Form,
    private readonly level = 0,
  ) {
    super();
    for (const entry of entries) {
      if (entry.path.length > level) {
        this.below.push(entry);
      } else if (entry.value !== undefined) {
        this.values.push(entry.value);
        this.isItem ||= entry.isItem === true;
      }
    }
    // Only a checkbox's marker leads to a node with nothing in it.
    if (level > 0 && this.values.length === 0 && this.below.length === 0) {
      this.unticked = true;
      this.values.push("");
    }
  }

  /** Made when first asked for, so that long undeclared names cost nothing. */
  get children(): ReadonlyMap<string, FormNode> {
    this.grouped ??= isJsonObject(this.json) ? this.childrenOfJson(this.json) : this.groupByName();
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
    if (typeof this.source === "string") return this.source;
    const texts = this.decodedValues().filter((value) => typeof value === "string");
    return texts.length > 1 ? texts : texts[0];
  }

  items(item: Checker<unknown>, check: Check, mayHoldCommas = false): Items | undefined {
    if (this.json !== undefined)
      return Array.isArray(this.json) ? [...this.itemsOfJson(this.json).entries()] : undefined;
    if (this.children.size > 0) return this.indexedItems();
    const values = this.decodedValues();
    const [only] = values;
    const items =
      only !== undefined && values.length === 1
        ? this.itemsOfLoneValue(only, item, check, mayHoldCommas)
        : values.map((value) => this.asItem(value));
    return [...items.entries()];
  }

  fields(): Fields | undefined {
    this.readAsJsonObject();
    if (this.json !== undefined && !isJsonObject(this.json)) return undefined;
    if (this.children.size === 0 && this.values.some((value) => value !== "")) return undefined;
    const old =
      this.existing instanceof Map ? (Object.fromEntries(this.existing) as Fields) : this.existing;
    const read = (name: string): unknown => {
      const child = this.children.get(name);
      const existing = readField(old, name);
      if (child === undefined)
        return existing === undefined || existing === null
          ? undefined
          : new ExistingValue(existing);
      this.declared.add(name);
      child.existing = existing;
      return child.json === null ? null : child;
    };
    const listNames = (): string[] => [
      ...new Set([...Object.keys(old ?? {}), ...this.children.keys()]),
    ];
    return lazyFields(read, listNames);
  }

  isList(): boolean {
    if (this.isItem || Array.isArray(this.json)) return true;
    return this.children.has("0") && [...this.children.keys()].every((name) => /^\d+$/.test(name));
  }

  plain(): unknown {
    if (this.json !== undefined) return this.json;
    const values = this.decodedValues();
    if (this.children.size === 0) return values.length === 1 ? values[0] : values;
    return Object.fromEntries([...this.children].map(([name, child]) => [name, child.plain()]));
  }

  private decodedValues(): FormValue[] {
    for (const value of this.values) if (typeof value === "string") requireDecoded(value);
    return this.values;
  }

  private groupByName(): Map<string, FormNode> {
    const groups = new Map<string, FormEntry[]>();
    for (const entry of this.below) {
      const name = entry.path[this.level] as string;
      const group = groups.get(name) ?? [];
      groups.set(name, group);
      group.push(entry);
    }
    return new Map(
      [...groups].map(([name, group]) => [name, new FormNode(group, this.form, this.level + 1)]),
    );
  }

  /** The items of `tags[0]=a&tags[5]=b`, laid over those of the existing list. */
  private indexedItems(): [Key, unknown][] | undefined {
    // An item without an index has no place among the others.
    if (this.values.some((value) => value !== "")) return undefined;
    const { formIndex } = this.form.limits;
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

  /** One value for a list is a single item, a JSON array, or items with commas between them. */
  private itemsOfLoneValue(
    value: FormValue,
    item: Checker<unknown>,
    check: Check,
    mayHoldCommas: boolean,
  ): unknown[] {
    const { limits, splits } = this.form;
    const json = readJsonText(value, limits);
    if (typeof value === "string" && value.trim() === "") return [];
    if (isJsonObject(json)) return [this.asItem(value)];

    // `[2024]` is a JSON array, but for a list of strings it is likelier to be a label.
    const isLabel = typeof value === "string" && /^\[[^,"]+\]$/.test(value);
    const mayBeWhole = mayHoldCommas || this.isItem || !splits || typeof value !== "string";
    if (Array.isArray(json))
      return (mayBeWhole || isLabel) && fitsWhole(value, item, check)
        ? [value]
        : this.itemsOfJson(json);
    if (typeof value !== "string" || !splits) return [value];
    if (mayBeWhole && (!value.includes(",") || fitsWhole(value, item, check))) return [value];
    if (this.unpacked === undefined) {
      this.unpacked = splitList(value, limits.parameters);
      this.count(this.unpacked.length - 1);
    }
    return this.unpacked;
  }

  /** An item that may turn out to be a list or an object itself needs a node of its own. */
  private asItem(value: FormValue): unknown {
    const isPlain = typeof value === "string" && !/[,[{]/.test(value);
    return isPlain ? value : new FormNode([{ path: [], value }], this.form);
  }

  private readAsJsonObject(): void {
    if (this.json !== undefined || this.below.length > 0 || this.values.length !== 1) return;
    const json = readJsonText(this.decodedValues()[0] as FormValue, this.form.limits);
    if (!isJsonObject(json)) return;
    this.json = json;
    this.source = this.values.pop();
    this.grouped = undefined;
  }

  private childrenOfJson(json: Fields): Map<string, FormNode> {
    const names = Object.keys(json).filter((name) => name !== "__proto__");
    this.count(names.length);
    return new Map(names.map((name) => [name, this.nodeOfJson(json[name])]));
  }

  private itemsOfJson(json: readonly unknown[]): unknown[] {
    if (this.unpacked !== undefined) return this.unpacked;
    this.count(json.length);
    this.unpacked = json.map((item) => (item === null ? null : this.nodeOfJson(item)));
    return this.unpacked;
  }

  private nodeOfJson(json: unknown): FormNode {
    const node = new FormNode([], this.form);
    node.json = json;
    if (typeof json !== "object") node.values.push(`${json as string}`);
    return node;
  }

  private count(values: number): void {
    const { form } = this;
    form.size += values;
    if (form.size > form.limits.parameters) throw tooManyParameters(form.limits.parameters);
  }
}

export function isJsonObject(json: unknown): json is Fields {
  return typeof json === "object" && json !== null && !Array.isArray(json);
}

/** The array or the object that a field spells in JSON, if it spells one. */
export function readJsonText(value: FormValue, limits: Limits): unknown {
  const text = typeof value === "string" ? value : jsonTextOf(value);
  if (text === undefined || !/^\s*[[{]/.test(text)) return undefined;
  try {
    return parseJsonKeepingDigits(text, limits.depth);
  } catch (error) {
    if (error instanceof HttpMessageNotReadableException) return undefined;
    throw error;
  }
}
