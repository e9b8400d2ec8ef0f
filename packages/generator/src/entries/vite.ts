import type { BuildOptions } from "../api.js";
import { plugins } from "../plugins/plugin.js";

/** A Vite plugin that generates the router before each build, and keeps it fresh while Vite watches. */
export function premap(options?: BuildOptions): { name: string } {
  return plugins.vite(options) as { name: string };
}

export default premap;
