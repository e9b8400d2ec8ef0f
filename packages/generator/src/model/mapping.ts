import type { VersioningSettings } from "#runtime/routing/versioning.js";
import type { Located, Location } from "./location.js";

/** One mapping decorator's attributes, evaluated but not yet parsed or checked. */
export interface DeclaredMapping {
  /** The decorator. */
  readonly at: Location;
  readonly path: readonly Located<string>[];
  readonly method: readonly Located<string>[];
  readonly params: readonly Located<string>[];
  readonly headers: readonly Located<string>[];
  readonly consumes: readonly Located<string>[];
  readonly produces: readonly Located<string>[];
  readonly version: Located<string> | undefined;
  readonly priority: number | undefined;
}

/** All that routing needs to know of a handler. */
export interface MappedHandler {
  /** Such as `PetController.find`. */
  readonly id: string;
  /** The method's name. */
  readonly at: Location;
  readonly classMapping: DeclaredMapping | undefined;
  readonly mapping: DeclaredMapping;
  /** Whether it has a `@RequestBody` that may be left out. */
  readonly optionalBody: boolean;
}

/** The router options that bear on routing. */
export interface RoutingOptions {
  readonly trailingSlash: boolean;
  readonly suffixes: boolean | readonly string[];
  readonly encodedSlash: boolean;
  /** Its `supported` need not list the default, or the versions that mappings name. */
  readonly versioning: VersioningSettings | undefined;
  readonly onAmbiguity: "error" | "warn";
  readonly properties: Readonly<Record<string, string>>;
}
