import type { XmlRoot } from "#runtime/api/message-converter.js";
import type { TypeModel } from "./type.js";

/** A value that is written as JSON, or in another format made from that. */
export interface Data {
  readonly type: TypeModel;
  /** Such as `Pet` or `Pet[]`. */
  readonly name: string;
  readonly xmlRoot?: XmlRoot | undefined;
}

/** What the entities of one status hold. Only the client and the OpenAPI document need to know. */
export interface EntityCase {
  /** Undefined if only a run can tell it. */
  readonly status: number | undefined;
  readonly body: readonly Result[];
}

/** One of the things that a handler may return. Each is told from the others at run time. */
export type Result =
  | {
      readonly kind: "nothing" | "bytes" | "response" | "stream" | "formData" | "feed" | "unknown";
    }
  /** `statuses` are those that the problems are made with. An undefined one cannot be told. */
  | { readonly kind: "problem"; readonly statuses?: readonly (number | undefined)[] }
  /** `literals` is set for an enum or a union of literals, which is a value and not a finished document. */
  | { readonly kind: "text"; readonly literals?: Data | undefined }
  | {
      readonly kind: "entity";
      readonly body: readonly Result[];
      readonly cases: readonly EntityCase[];
    }
  /** An async iterable or an observable. Without `item`, its items are of unknown type. */
  | { readonly kind: "events"; readonly item: Data | undefined }
  | ({ readonly kind: "data" } & Data)
  /**
   * A view, its name, or something for the model. `attribute` is the name for an object; without
   * one, the object's properties are merged in. `always` is set by `@ModelAttribute`.
   */
  | { readonly kind: "view"; readonly attribute: string | undefined; readonly always: boolean };
