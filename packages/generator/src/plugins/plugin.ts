import { createUnplugin } from "unplugin";
import type { BuildOptions } from "../api.js";
import { esbuildHooks } from "./esbuild.js";
import { rollupAndViteHooks } from "./rollup.js";

/** A plugin for each bundler, which generates the router before each of the bundler's builds. */
export const plugins = createUnplugin<BuildOptions | undefined, false>((options = {}) => ({
  name: "premap",
  esbuild: esbuildHooks(options),
  ...rollupAndViteHooks(options),
}));
