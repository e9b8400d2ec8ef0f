import type { XmlRoot } from "#runtime/api/message-converter.js";
import type { Location } from "./location.js";
import type { Documentation } from "./method.js";
import type { Reference } from "./reference.js";
import type { TypeModel } from "./type.js";

/** A parameter whose value the request supplies. */
export type ValueParameter =
  | TextParameter
  | AllValuesParameter
  | PartParameter
  | BodyParameter
  | FormParameter
  | BindingResultParameter;

/** `query` is every request parameter, and `files` the uploads. */
export type TextSource = "path" | "query" | "header" | "cookie" | "matrix" | "files";

/** The Standard Schema of `@Valid(schema)`. */
export interface Schema {
  readonly reference: Reference;
  /** Whether the parameter's type is the schema's output, so that the handler gets that. */
  readonly replaces: boolean;
  /** What it accepts, as JSON Schema. It is filled in for the OpenAPI document, with `runSchemas`. */
  readonly rules?: Readonly<Record<string, unknown>> | undefined;
  /** Whether a `null` that checking dropped is kept from the schema too. */
  readonly nullAsAbsent?: boolean;
}

interface Bound extends Documentation {
  readonly name: string;
  /** What the method calls it. Undefined for a destructuring pattern. */
  readonly identifier: string | undefined;
  /** Without `undefined`. */
  readonly type: TypeModel;
  readonly optional: boolean;
  readonly schema: Schema | undefined;
  /** False if a list that is sent as one value is not to be split at its commas. */
  readonly split?: boolean | undefined;
  readonly at: Location;
}

/** One named value, or the uploads of one name. */
export interface TextParameter extends Bound {
  readonly kind: "text";
  readonly source: TextSource;
  readonly defaultValue: string | undefined;
  /** The path variable whose segment holds a matrix variable. */
  readonly pathVar: string | undefined;
}

/** A record or a map of all that a source has. */
export interface AllValuesParameter extends Bound {
  readonly kind: "all";
  readonly source: TextSource;
  /** Which values of a repeated name it takes. */
  readonly repeats: "first" | "all" | "sent";
  readonly pathVar: string | undefined;
}

/** A part of a multipart body that is read like a body. */
export interface PartParameter extends Bound {
  readonly kind: "part";
  /** Such as `Pet[]`. */
  readonly typeName: string;
  readonly xmlRoot: XmlRoot | undefined;
}

/** Its `name` is the object's in messages and in a `BindingResult`. */
export interface BodyParameter extends Bound {
  readonly kind: "body";
  readonly typeName: string;
  readonly xmlRoot: XmlRoot | undefined;
}

/** Its `name` is the model attribute's. Its type is `unknown` if only the model can supply it. */
export interface FormParameter extends Bound {
  readonly kind: "form";
  readonly binding: boolean | readonly string[] | undefined;
  /** Whether `@Valid()` asks to check the fields that the request did not set too. */
  readonly validatesAll: boolean;
}

/** It directly follows the body, part or form object that it is about. */
export interface BindingResultParameter {
  readonly kind: "bindingResult";
  readonly identifier: string | undefined;
  readonly at: Location;
}
