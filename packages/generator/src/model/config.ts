import type { RoutingOptions } from "./mapping.js";

/** How a generated module imports pets.ts: as "./pets.js", "./pets.ts" or "./pets". */
export type ImportEnding = "js" | "ts" | "none";

/** One router's settings, with defaults filled in and paths made absolute. */
export interface RouterConfig extends RoutingOptions {
  /** Globs relative to the configuration's folder. Undefined means the whole project. */
  readonly controllers: readonly string[] | undefined;
  readonly out: string;
  /** Undefined means that it is guessed from the project. */
  readonly importEnding: ImportEnding | undefined;
  readonly onUnguarded: "error" | "warn" | "ignore";
  /** Whether `null` for an optional property of a body counts as leaving it out. */
  readonly nullAsAbsent: boolean;
  readonly prettier: boolean;
  /** Where the OpenAPI document is written. */
  readonly openapi: string | undefined;
  /** The document that it is merged into. */
  readonly openapiBase?: string | undefined;
  /** Whether the schemas of `@Valid` are run, to put their rules in the document. */
  readonly runSchemas?: boolean;
  readonly client: string | undefined;
}

export interface Config {
  /** The configuration file, if there is one. */
  readonly file: string | undefined;
  readonly folder: string;
  /** The tsconfig. */
  readonly project: string;
  readonly routers: readonly RouterConfig[];
}

export function outputsOf({ out, openapi, client }: RouterConfig): string[] {
  return [out, openapi, client].filter((file) => file !== undefined);
}
