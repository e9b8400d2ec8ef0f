import type { BuildOptions } from "../../api.js";

/** The choices of `--format`. */
export type Format = "pretty" | "json" | "github";

/** The flags that every command takes. */
export interface CommandOptions extends BuildOptions {
  readonly format: Format;
}
