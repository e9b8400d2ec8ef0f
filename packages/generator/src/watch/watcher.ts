// Watch mode: builds again whenever something that the last build depended on changes.
//
// Each build says which files it read, and in which folders a new file would join the project. With
// `"include": ["src"]` and a controller that imports ../common/paths.ts, the watcher listens to all
// of src/, and to the entries of common/ and of the project's own folder, where the settings are.

import { existsSync } from "node:fs";
import { posix } from "node:path";
import type { BuildOptions } from "../api.js";
import type { Build } from "../build.js";
import { UsageError } from "../diagnostics/usage-error.js";
import { outputsOf } from "../model/config.js";
import { absolutePath } from "../model/paths.js";
import type { Inputs } from "../read/project/list-inputs.js";
import { type Outcome, outcomeOf } from "./outcome.js";
import { type Change, type Places, subscribe } from "./subscribe.js";

/** Saving a file, or several, is a burst of events. A build starts after this long without one. */
const DEBOUNCE_MILLISECONDS = 15;

/** The name of a source file. Editors give their lock files the same name with a dot in front. */
const SOURCE = /^[^.].*\.[cm]?tsx?$/;

/** Files that bear on the outputs without being imported. A lockfile stands for what is installed. */
const SETTINGS = [
  /^premap\.config\.json$/,
  /^tsconfig.*\.json$/,
  /^(package\.json|package-lock\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lock)$/,
  /^(\.editorconfig|\.prettierrc.*|prettier\.config\..*)$/,
];

export class Watcher {
  private readonly cwd: string;
  /** What `--config` and `--project` name. They are watched even when they cannot be read. */
  private readonly namedPaths: readonly string[];
  private inputs: Inputs = { files: [], roots: [], outDirs: [] };
  private watchedFiles = new Set<string>();
  /** The files that the last build found or left on disk. */
  private present: readonly string[] = [];
  private outputs: readonly string[] = [];
  private subscription: { readonly key: string; readonly end: () => void } | undefined;
  private lastBuild: Promise<unknown> = Promise.resolve();
  private timer: NodeJS.Timeout | undefined;
  private closed = false;

  /**
   * @param generate Runs one build.
   * @param onRebuilt Is given the outcome of each build that a change has started.
   */
  constructor(
    options: BuildOptions,
    private readonly generate: () => Promise<Build>,
    private readonly onRebuilt: (outcome: Outcome) => void,
  ) {
    this.cwd = absolutePath(process.cwd(), options.cwd ?? ".");
    this.namedPaths = [options.config, options.project]
      .filter((path) => path !== undefined)
      .map((path) => absolutePath(this.cwd, path));
  }

  /** Builds now, or after the build that is under way, and watches what that reads. */
  build(): Promise<Outcome> {
    const building = this.lastBuild.then(() => this.buildAndListen());
    this.lastBuild = building;
    return building;
  }

  close(): void {
    this.closed = true;
    clearTimeout(this.timer);
    this.subscription?.end();
  }

  private async buildAndListen(): Promise<Outcome> {
    clearTimeout(this.timer);
    const start = Date.now();
    const outcome = await outcomeOf(this.generate());
    this.recordInputs(outcome);
    if (!this.closed) this.listen(start);
    return outcome;
  }

  private recordInputs(outcome: Outcome): void {
    if ("failure" in outcome) {
      // The tsconfig that could not be read may be anywhere in the project.
      this.inputs = { ...this.inputs, roots: [...this.inputs.roots, this.cwd] };
    } else {
      const { config, inputs, ok } = outcome.build;
      this.inputs = inputs();
      this.outputs = config.routers.flatMap(outputsOf);
      // A build with errors may have lost sight of the very file that is about to be mended, so
      // files are forgotten only after a good one.
      if (ok) this.watchedFiles.clear();
      for (const file of this.inputs.files) this.watchedFiles.add(file);
      if (config.file !== undefined) this.watchedFiles.add(config.file);
      this.present = [this.inputs.files, config.file ?? [], ok ? this.outputs : []].flat();
    }
    for (const path of this.namedPaths) this.watchedFiles.add(path);
  }

  /** Listens to the places of the last build, unless they are those of the one before. */
  private listen(since: number): void {
    const parents = [...this.watchedFiles, ...this.outputs].map((file) => posix.dirname(file));
    const places: Places = {
      trees: [...new Set(this.inputs.roots)].sort(),
      folders: [...new Set([...parents, ...this.namedPaths, this.cwd])].sort(),
      excluded: this.inputs.outDirs,
    };
    const key = JSON.stringify(places);
    if (this.subscription?.key === key) return;

    let failed = false;
    this.subscription?.end();
    const end = subscribe(places, since, {
      onChange: (change) => {
        if (this.needsBuild(change)) this.scheduleBuild();
      },
      onScanned: () => {
        if (!this.present.every((file) => existsSync(file))) this.scheduleBuild();
      },
      onError: ({ message }) => {
        // When the system runs out of watches, every further folder fails in the same way.
        if (failed) return;
        failed = true;
        this.onRebuilt({ failure: new UsageError(`Cannot watch for changes: ${message}`) });
      },
    });
    this.subscription = { key, end };
  }

  private needsBuild({ path, isFolder, foundByScan }: Change): boolean {
    // Writing an output must not start another build, but deleting one should.
    if (this.outputs.includes(path)) return !existsSync(path);
    if (isFolder) {
      // Writing an output renews the time stamp of its folder too.
      return !(foundByScan && this.outputs.some((output) => output.startsWith(`${path}/`)));
    }
    const name = posix.basename(path);
    return (
      this.watchedFiles.has(path) ||
      SOURCE.test(name) ||
      SETTINGS.some((setting) => setting.test(name))
    );
  }

  private scheduleBuild(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      void this.build().then(this.onRebuilt);
    }, DEBOUNCE_MILLISECONDS);
  }
}
