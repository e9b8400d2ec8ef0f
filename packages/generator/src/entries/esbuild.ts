import type { BuildOptions } from "../api.js";
import { plugins } from "../plugins/plugin.js";

/** An esbuild plugin that generates the router before each build, and keeps it fresh while esbuild watches. */
export function premap(options?: BuildOptions): {
  name: string;
  setup(build: unknown): void | Promise<void>;
} {
  return plugins.esbuild(options);
}

export default premap;
