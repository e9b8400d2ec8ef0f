import type { BuildOptions } from "../api.js";
import { plugins } from "../plugins/plugin.js";

/** A Rollup plugin that generates the router before each build, and keeps it fresh while Rollup watches. */
export function premap(options?: BuildOptions): { name: string } {
  return plugins.rollup(options);
}

export default premap;
