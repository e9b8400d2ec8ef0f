import type { TypeModel } from "./type.js";

/** A value that is written as JSON, or in another format made from that. */
export interface Data {
  readonly type: TypeModel;
  /** Such as `Pet` or `Pet[]`. */
  readonly name: string;
}

/** One of the things that a handler may return. Each is told from the others at run time. */
export type Output =
  | {
      readonly kind: "nothing" | "bytes" | "response" | "stream" | "feed" | "problem" | "unknown";
    }
  /** With `words`, it is an enum or literals: a value, and not a document that is written already. */
  | { readonly kind: "text"; readonly words?: Data | undefined }
  | { readonly kind: "entity"; readonly body: readonly Output[] }
  /** An async iterable. Without `item`, its items are of unknown type. */
  | { readonly kind: "events"; readonly item: Data | undefined }
  | ({ readonly kind: "data" } & Data)
  /**
   * A view, its name, or something for the model. `attribute` is the name for an object; without
   * one, the object's properties are merged in. `always` is set by `@ModelAttribute`.
   */
  | { readonly kind: "view"; readonly attribute: string | undefined; readonly always: boolean };
