import type { BuildOptions } from "../api.js";
import { CONFIG_FILE } from "../config/load-config.js";
import { absolutePath } from "../model/paths.js";

/** The configuration and the tsconfig. They are all there is to watch if a build could not start. */
export function settingsFiles({ cwd = ".", config, project }: BuildOptions): string[] {
  return [config ?? CONFIG_FILE, project ?? "tsconfig.json"].map((file) => absolutePath(cwd, file));
}
