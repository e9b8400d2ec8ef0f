import { createUnplugin, type UnpluginOptions } from "unplugin";
import type { BuildOptions } from "../api.js";
import { build, type Build } from "../build.js";
import { renderJson } from "../diagnostics/render-json.js";
import type { FormatMemory } from "../emit/code/format.js";
import { outputsOf } from "../model/config.js";
import { absolutePath } from "../model/paths.js";
import { CONFIG_FILE } from "../config/load-config.js";
import { foldersUnder } from "../watch/folders.js";
import { type Outcome, Watcher } from "../watch/watcher.js";

interface Messages {
  readonly errors: readonly string[];
  readonly warnings: readonly string[];
}

function messagesOf(outcome: Outcome): Messages {
  if ("failure" in outcome) return { errors: [(outcome.failure as Error).message], warnings: [] };
  const { findings, cwd } = outcome.build;
  const texts = (severity: string): string[] =>
    findings
      .filter((finding) => finding.severity === severity)
      .map((finding) => renderJson(finding, cwd).text);
  return { errors: texts("error"), warnings: texts("warning") };
}

/** The files whose change may mean that a failed build would now succeed. */
function filesToMend(outcome: Outcome, { cwd = ".", config, project }: BuildOptions): string[] {
  const settings = [config ?? CONFIG_FILE, project ?? "tsconfig.json"];
  const { build } = "build" in outcome ? outcome : {};
  return [
    ...settings.map((file) => absolutePath(cwd, file)),
    ...(build ? [...build.inputs().files, ...build.config.routers.flatMap(outputsOf)] : []),
  ];
}

function attempt(options: BuildOptions, memory?: FormatMemory): Promise<Outcome> {
  return build("generate", options, { memory }).then(
    (build) => ({ build }),
    (failure: unknown) => ({ failure }),
  );
}

/** esbuild polls whatever a plugin names, folders too, and so needs no watcher of ours. */
function forEsbuild(given: BuildOptions): UnpluginOptions["esbuild"] {
  return {
    setup(bundler): void {
      const cwd = absolutePath(bundler.initialOptions.absWorkingDir ?? ".", given.cwd ?? ".");
      let last: Build | undefined;
      const memory: FormatMemory = new Map();
      let named = false;
      bundler.onStart(async () => {
        named = false;
        const outcome = await attempt({ ...given, cwd }, memory);
        if ("build" in outcome) last = outcome.build;
        const { errors, warnings } = messagesOf(outcome);
        return {
          errors: errors.map((text) => ({ text })),
          warnings: warnings.map((text) => ({ text })),
        };
      });
      // Only a callback for a module can name what to watch, and once in a build is enough.
      bundler.onLoad({ filter: /\.[cm]?[jt]sx?$/ }, () => {
        if (named || last === undefined) return undefined;
        named = true;
        const { files, roots, emitted } = last.inputs();
        return {
          watchFiles: [...files, last.config.file ?? `${cwd}/${CONFIG_FILE}`],
          watchDirs: roots.flatMap((root) => foldersUnder(root, emitted)),
        };
      });
    },
  };
}

/**
 * Rollup and Vite watch only what is imported, which a new controller is not. So while they watch,
 * a watcher of ours rewrites the router, and they notice that.
 */
function forRollupAndVite(given: BuildOptions): Pick<UnpluginOptions, "rollup" | "vite"> {
  let options = given;
  let watcher: Watcher | undefined;
  let show = ({ errors, warnings }: Messages): void => {
    for (const text of [...errors, ...warnings]) console.error(text);
  };
  const watch = (): Promise<Outcome> =>
    (watcher ??= new Watcher(
      options,
      (memory) => build("generate", options, { memory }),
      (outcome) => show(messagesOf(outcome)),
    )).build();
  const closeWatcher = (): void => {
    watcher?.close();
    watcher = undefined;
  };

  let serving = false;
  async function buildStart(this: BuildContext): Promise<void> {
    if (serving) return;
    const outcome = await (this.meta.watchMode ? watch() : attempt(options));
    const { errors, warnings } = messagesOf(outcome);
    for (const text of warnings) this.warn(text);
    if (errors.length === 0) return;
    // A build that fails here has imported nothing, so nothing else would start the next one.
    for (const file of filesToMend(outcome, options)) this.addWatchFile(file);
    this.error(errors.join("\n\n"));
  }

  return {
    rollup: { buildStart, closeWatcher },
    vite: {
      buildStart,
      closeWatcher,
      configResolved({ root }: { root: string }): void {
        options = { ...given, cwd: absolutePath(root, given.cwd ?? ".") };
      },
      // A development server outlives errors: it shows them, and serves the last good router.
      async configureServer(server: DevelopmentServer): Promise<void> {
        serving = true;
        let broken = false;
        show = ({ errors, warnings }): void => {
          for (const text of warnings) server.config.logger.warn(text);
          const message = errors.join("\n\n");
          if (message !== "") server.config.logger.error(message);
          if (message !== "") server.ws.send({ type: "error", err: { message, stack: "" } });
          else if (broken) server.ws.send({ type: "full-reload" });
          broken = message !== "";
        };
        show(messagesOf(await watch()));
      },
      closeBundle(): void {
        if (serving) closeWatcher();
      },
    },
  };
}

interface BuildContext {
  readonly meta: { readonly watchMode: boolean };
  addWatchFile(file: string): void;
  warn(message: string): void;
  error(message: string): never;
}

interface DevelopmentServer {
  readonly config: { readonly logger: Record<"warn" | "error", (message: string) => void> };
  readonly ws: { send(message: object): void };
}

/** Generates before each of a bundler's builds. */
export const plugins = createUnplugin<BuildOptions | undefined, false>((options = {}) => ({
  name: "premap",
  esbuild: forEsbuild(options),
  ...forRollupAndVite(options),
}));
