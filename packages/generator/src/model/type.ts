// The type model: a TypeScript type as plain data, with all that premap needs to check a request against
// it, cut a result down to it, and describe it. read/types makes it, and types/ has the tools for it.
//
//   interface Pet { /** @minLength 1 */ name: string; born?: Date }
//
// is an `object` with a required property of the kind `string`, which has the constraint
// `{ tag: "minLength", value: 1 }`, and an optional one of the kind `date`.
import type { Documentation } from "./method.js";
import type { Reference } from "./reference.js";

/** A type with everything resolved. A recursive type is a cycle of these. */
export type TypeModel =
  /**
   * Any value, which is neither checked nor cut. `json` is what the client and the OpenAPI document say
   * of it: the result of its `toJSON`, or the type that a schema coerces a form's field to.
   */
  | { readonly kind: "unknown"; readonly json?: TypeModel }
  | { readonly kind: "never" | "undefined" | "null" | "boolean" | "file" }
  /** The type `object`. */
  | { readonly kind: "anyObject" }
  | ScalarType
  | LiteralType
  | DateType
  | BytesType
  | ListType
  | TupleType
  | MapType
  | ObjectType
  | UnionType
  | ConvertedType;

export type Literal = string | number | boolean;

/** A JSDoc tag that narrows a type. What each tag means is in types/constraint-table.ts. */
export interface Constraint {
  readonly tag: string;
  /** Its argument, or `true` for a tag that takes none. */
  readonly value: number | string | true;
  /** The author's own words for a value that breaks it. */
  readonly message?: string | undefined;
}

/** A type that no structure is assignable to, such as a brand or an enum. */
export interface Nominal {
  /** Undefined if generated code has no way to name it. */
  readonly reference: Reference | undefined;
}

export interface ScalarType {
  readonly kind: "string" | "number" | "int" | "bigint";
  readonly constraints: readonly Constraint[];
  readonly nominal?: Nominal | undefined;
}

/** One or more literals, or an enum. */
export interface LiteralType {
  readonly kind: "literal";
  readonly values: readonly Literal[];
  /** The enum's name, and its members' in the order of `values`. */
  readonly name?: string | undefined;
  readonly names?: readonly string[] | undefined;
  readonly nominal?: Nominal | undefined;
}

/** What `@DateTimeFormat` asks for. */
export interface DateFormat {
  readonly iso: "date" | "time" | "date-time" | undefined;
  /** Such as `dd.MM.yyyy`. */
  readonly pattern: string;
  /** The source of a regex whose groups are named after pattern letters. */
  readonly layout: string;
}

export interface DateType {
  readonly kind: "date";
  readonly format?: DateFormat;
  readonly constraints: readonly Constraint[];
  readonly nominal?: Nominal | undefined;
}

/** A whole body as it is, and Base64 inside a value. */
export interface BytesType {
  readonly kind: "bytes";
  /** What a handler gets them in, if not a `Uint8Array`. Only a whole body can be a stream or a `Blob`. */
  readonly holder?: "Buffer" | "ArrayBuffer" | "Blob" | "Readable" | "ReadableStream";
  readonly nominal?: Nominal | undefined;
}

export interface ListType {
  readonly kind: "array" | "set";
  readonly item: TypeModel;
  readonly nominal?: Nominal | undefined;
  readonly constraints: readonly Constraint[];
}

export interface TupleType {
  readonly kind: "tuple";
  readonly leading: readonly TypeModel[];
  /** How many of `leading` are not optional. */
  readonly required: number;
  readonly rest: TypeModel | undefined;
  readonly trailing: readonly TypeModel[];
  readonly nominal?: Nominal | undefined;
}

export interface MapType {
  readonly kind: "map";
  readonly key: TypeModel;
  readonly value: TypeModel;
  readonly nominal?: Nominal | undefined;
}

export interface Property extends Documentation {
  readonly name: string;
  /** Without the `undefined` that `?` adds. */
  readonly type: TypeModel;
  /** `initialized` is a class's field that has a value of its own when none is sent. */
  readonly presence: "required" | "optional" | "initialized";
  /** Whether a `null` counts as leaving it out, as the setting `nullAsAbsent` asks. */
  readonly nullAsAbsent?: boolean;
  /** Whether it is declared only by another member of the union. See types/share-properties.ts. */
  readonly borrowed?: boolean;
}

export interface IndexSignature {
  /** The source of a regex for its keys. Undefined for any string. */
  readonly keys: string | undefined;
  /** The type of its keys, if that has constraints, as in `Record<Email, number>`. */
  readonly key?: TypeModel;
  readonly type: TypeModel;
}

/** How to make an instance of a class from the properties that were sent. */
export interface Construction {
  readonly reference: Reference;
  readonly generic: boolean;
  /** The property that each argument takes, or `all` for one argument that takes them together. */
  readonly args: readonly (string | undefined)[] | "all";
  /** The public members that a request need not, or cannot, give as they are declared. */
  readonly supplied: readonly string[];
  /** The names of all its members, private ones included. */
  readonly members: readonly string[];
}

export interface ObjectType extends Documentation {
  readonly kind: "object";
  /** Such as `Page<Pet>`. Undefined for an anonymous type. Two types may share a name. */
  readonly name: string | undefined;
  readonly properties: readonly Property[];
  readonly indexes: readonly IndexSignature[];
  /** Only in input. */
  readonly construction: Construction | undefined;
  /** An `opaque` object has nothing to write, and a `one-way` one is not read as it is written. */
  readonly caveat?: "opaque" | "one-way" | undefined;
  readonly nominal?: Nominal | undefined;
}

/** It has two members or more, and none is a union. Plain literals are gathered in one. */
export interface UnionType {
  readonly kind: "union";
  readonly name: string | undefined;
  readonly members: readonly TypeModel[];
}

/** A user's type that is made from text. Only in input. */
export interface ConvertedType {
  readonly kind: "converted";
  readonly name: string;
  readonly nominal: Nominal;
  readonly via:
    /** A static method. Without a `method`, the constructor, or the owner itself if it `isFunction`. */
    | {
        readonly owner: Reference;
        readonly method: string | undefined;
        readonly isFunction?: boolean;
      }
    | { readonly bean: string; readonly isAsync: boolean };
  /** What the conversion takes, if that is not text: `dayjs` is given a date. */
  readonly source?: TypeModel | undefined;
  /** Whether JSON holds it as the value that the conversion takes, because its `toJSON` writes it so. */
  readonly isScalarInJson?: boolean;
  /** Whether the conversion may give an invalid object, which is known by its `toJSON` giving `null`. */
  readonly mayBeInvalid?: boolean;
  /** What it is at run time, if it is a brand, which constraints may then narrow. */
  readonly primitive: ScalarType["kind"] | undefined;
  readonly constraints: readonly Constraint[];
  /** How it is read from anything but text, if it can be. */
  readonly structure: TypeModel | undefined;
}

/** The alternatives of a union, or the type itself. */
export function membersOf(type: TypeModel): readonly TypeModel[] {
  return type.kind === "union" ? type.members : [type];
}

/** Whether a type is of a kind, or has an alternative that is. */
export function allows(type: TypeModel, kind: TypeModel["kind"]): boolean {
  return membersOf(type).some((member) => member.kind === kind);
}

/** A union, or its only member, or `never` if there is none. */
export function unionOf(members: readonly TypeModel[], name?: string): TypeModel {
  return members.length > 1 ? { kind: "union", name, members } : (members[0] ?? { kind: "never" });
}

/** A type without its alternatives of some kinds. It is the same object if it has none. */
export function without(type: TypeModel, ...kinds: readonly TypeModel["kind"][]): TypeModel {
  const members = membersOf(type).filter(({ kind }) => !kinds.includes(kind));
  if (members.length === membersOf(type).length) return type;
  return unionOf(members, type.kind === "union" ? type.name : undefined);
}

/** The names of a numeric enum's members, which text may use in place of their numbers. */
export function numericEnumNames({ values, names }: LiteralType): readonly string[] | undefined {
  return values.every((value) => typeof value === "number") ? names : undefined;
}
