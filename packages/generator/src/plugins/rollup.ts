// The hooks for Rollup, and for Vite, which extends them. Both watch only what is imported, and a
// new controller is not. So while they watch, a `Watcher` rewrites the router, and they notice that.

import type { UnpluginOptions } from "unplugin";
import type { BuildOptions } from "../api.js";
import { build } from "../build.js";
import { outputsOf } from "../model/config.js";
import { absolutePath } from "../model/paths.js";
import { type Outcome, outcomeOf } from "../watch/outcome.js";
import { Watcher } from "../watch/watcher.js";
import { type Messages, messagesOf } from "./messages.js";
import { Reminder } from "./reminder.js";
import { settingsFiles } from "./watched-files.js";

/** The part of Rollup's plugin context that is used here. */
interface BuildContext {
  readonly meta: { readonly watchMode: boolean };
  addWatchFile(file: string): void;
  warn(message: string): void;
  error(message: string): never;
}

/** The part of Vite's development server that is used here. */
interface DevelopmentServer {
  readonly config: { readonly logger: Record<"warn" | "error", (message: string) => void> };
  readonly ws: { send(message: object): void };
}

export function rollupAndViteHooks(given: BuildOptions): Pick<UnpluginOptions, "rollup" | "vite"> {
  let options = given;
  let watcher: Watcher | undefined;
  let show = showOnConsole;
  let isServing = false;
  /** Whether the bundler's last build was stopped by an error of ours. */
  let hasFailed = false;
  const reminder = new Reminder();

  function buildAndWatch(): Promise<Outcome> {
    watcher ??= new Watcher(options, () => build("generate", options), onRebuilt);
    return watcher.build();
  }

  function onRebuilt(outcome: Outcome): void {
    show(messagesOf(outcome));
    if (isServing || "failure" in outcome || !outcome.build.ok) return;
    const { written, config } = outcome.build;
    // Mending an error may leave the outputs as they were, and the bundler still has to start again.
    reminder.noteChanged(hasFailed ? config.routers.flatMap(outputsOf) : written);
  }

  function buildEnd(): void {
    reminder.noteEnd();
  }

  function closeWatcher(): void {
    watcher?.close();
    watcher = undefined;
  }

  async function buildStart(this: BuildContext): Promise<void> {
    if (isServing) return;
    const outcome = this.meta.watchMode
      ? await buildAndWatch()
      : await outcomeOf(build("generate", options));
    const { errors, warnings } = messagesOf(outcome);
    reminder.noteStart();
    hasFailed = errors.length > 0;
    for (const text of warnings) this.warn(text);
    if (errors.length === 0) return;
    // A build that fails here has imported nothing, so nothing else would start the next one.
    for (const file of filesToMend(outcome, options)) this.addWatchFile(file);
    this.error(errors.join("\n\n"));
  }

  return {
    rollup: { buildStart, buildEnd, closeWatcher },
    vite: {
      buildStart,
      buildEnd,
      closeWatcher,
      configResolved({ root }: { root: string }): void {
        options = { ...given, cwd: absolutePath(root, given.cwd ?? ".") };
      },
      // A development server outlives errors: it shows them, and serves the last good router.
      async configureServer(server: DevelopmentServer): Promise<void> {
        isServing = true;
        show = showOnServer(server);
        show(messagesOf(await buildAndWatch()));
      },
      closeBundle(): void {
        if (isServing) closeWatcher();
      },
    },
  };
}

function showOnConsole({ errors, warnings }: Messages): void {
  for (const text of [...errors, ...warnings]) console.error(text);
}

/** Errors also go to the browser's overlay, which a reload clears once they are mended. */
function showOnServer({ config, ws }: DevelopmentServer): (messages: Messages) => void {
  let hadErrors = false;
  return ({ errors, warnings }) => {
    for (const text of warnings) config.logger.warn(text);
    if (errors.length > 0) {
      const message = errors.join("\n\n");
      config.logger.error(message);
      ws.send({ type: "error", err: { message, stack: "" } });
    } else if (hadErrors) {
      ws.send({ type: "full-reload" });
    }
    hadErrors = errors.length > 0;
  };
}

/** The files whose change may mean that a failed build would succeed. */
function filesToMend(outcome: Outcome, options: BuildOptions): string[] {
  const settings = settingsFiles(options);
  if ("failure" in outcome) return settings;
  const outputs = outcome.build.config.routers.flatMap(outputsOf);
  return [...settings, ...outcome.build.inputs().files, ...outputs];
}
