// The hooks for esbuild. It polls whatever a plugin names, folders too, so it needs no `Watcher`.

import type { UnpluginOptions } from "unplugin";
import type { BuildOptions } from "../api.js";
import { build, type Build } from "../build.js";
import { CONFIG_FILE } from "../config/load-config.js";
import { foldersUnder } from "../files/folders.js";
import { absolutePath } from "../model/paths.js";
import { outcomeOf } from "../watch/outcome.js";
import { messagesOf } from "./messages.js";
import { settingsFiles } from "./watched-files.js";

export function esbuildHooks(options: BuildOptions): UnpluginOptions["esbuild"] {
  return {
    setup(bundler): void {
      const cwd = absolutePath(bundler.initialOptions.absWorkingDir ?? ".", options.cwd ?? ".");
      let lastBuild: Build | undefined;
      let hasNamedInputs = false;

      bundler.onStart(async () => {
        hasNamedInputs = false;
        const outcome = await outcomeOf(build("generate", { ...options, cwd }));
        if ("build" in outcome) lastBuild = outcome.build;
        const { errors, warnings } = messagesOf(outcome);
        return {
          errors: errors.map((text) => ({ text })),
          warnings: warnings.map((text) => ({ text })),
        };
      });

      // Only a callback for a module can name what to watch, and once in a build is enough.
      bundler.onLoad({ filter: /\.[cm]?[jt]sx?$/ }, () => {
        if (hasNamedInputs) return undefined;
        hasNamedInputs = true;
        if (lastBuild === undefined) return { watchFiles: settingsFiles({ ...options, cwd }) };
        const { files, roots, outDirs } = lastBuild.inputs();
        return {
          watchFiles: [...files, lastBuild.config.file ?? `${cwd}/${CONFIG_FILE}`],
          watchDirs: roots.flatMap((root) => foldersUnder(root, outDirs)),
        };
      });
    },
  };
}
