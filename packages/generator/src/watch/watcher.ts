import { existsSync } from "node:fs";
import { posix } from "node:path";
import type { BuildOptions } from "../api.js";
import type { Build } from "../build.js";
import type { FormatMemory } from "../emit/code/format.js";
import { outputsOf } from "../model/config.js";
import { absolutePath } from "../model/paths.js";
import type { Inputs } from "../read/project/list-inputs.js";
import { entriesIn, Folders, foldersUnder, isSkipped, statusOf } from "./folders.js";

/** A build, or why there could be none. */
export type Outcome = { readonly build: Build } | { readonly failure: unknown };

/** Saving a file, or several, is a burst of events. */
const QUIET_MILLISECONDS = 15;

/** How far the clock that stamps files may be behind. */
const CLOCK_MILLISECONDS = 10;

const SOURCE = /\.[cm]?tsx?$/;

/** Files that bear on the outputs without being imported. A lockfile stands for what is installed. */
const SETTINGS =
  /^(premap\.config\.json|tsconfig.*\.json|package(-lock)?\.json|(yarn|bun)\.lock|pnpm-lock\.yaml|\.editorconfig|\.prettierrc.*|prettier\.config\..*)$/;

/** Builds again whenever something that the last build depended on changes. */
export class Watcher {
  private readonly folders = new Folders((path) => this.notice(path));
  /** The files that the options name, which count even when they cannot be read. */
  private readonly named: readonly string[];
  private readonly cwd: string;
  private readonly memory: FormatMemory = new Map();
  private inputs: Inputs = { files: [], roots: [], emitted: [] };
  private files = new Set<string>();
  private outputs = new Set<string>();
  private queue: Promise<Outcome> | undefined;
  private timer: NodeJS.Timeout | undefined;
  private closed = false;

  constructor(
    options: BuildOptions,
    private readonly generate: (memory: FormatMemory) => Promise<Build>,
    private readonly onRebuilt: (outcome: Outcome) => void,
  ) {
    this.cwd = absolutePath(process.cwd(), options.cwd ?? ".");
    this.named = [options.config, options.project].flatMap((path) =>
      path === undefined ? [] : absolutePath(this.cwd, path),
    );
  }

  /** Builds now, or after the build that is under way, and watches what that reads. */
  build(): Promise<Outcome> {
    return (this.queue = Promise.resolve(this.queue).then(async () => {
      clearTimeout(this.timer);
      const start = Date.now();
      const outcome = await this.generate(this.memory).then(
        (build): Outcome => ({ build }),
        (failure: unknown): Outcome => ({ failure }),
      );
      try {
        if (!this.closed) this.follow(outcome, start);
        return outcome;
      } catch (failure) {
        return { failure };
      }
    }));
  }

  close(): void {
    this.closed = true;
    clearTimeout(this.timer);
    this.folders.watch(new Set());
  }

  private follow(outcome: Outcome, start: number): void {
    if ("build" in outcome) {
      const { config, inputs, ok } = outcome.build;
      // A broken build may have lost sight of the very file that is about to be mended.
      const kept = ok ? [] : this.files;
      this.inputs = inputs();
      this.files = new Set([...kept, ...this.inputs.files, ...(config.file ? [config.file] : [])]);
      this.outputs = new Set(config.routers.flatMap(outputsOf));
    } else {
      // The tsconfig that could not be read may be anywhere in the project.
      this.inputs = { ...this.inputs, roots: [...this.inputs.roots, this.cwd] };
    }
    for (const path of this.named) this.files.add(path);

    const { roots, emitted } = this.inputs;
    const wanted = [
      ...[...new Set(roots)].flatMap((root) => foldersUnder(root, emitted)),
      ...[...this.files, ...this.outputs].map((file) => posix.dirname(file)),
      ...this.named,
      this.cwd,
    ];
    this.catchUp(this.folders.watch(new Set(wanted.map(nearestExisting))), start);
  }

  /** Nobody was listening in a folder that is newly watched, between the build's start and now. */
  private catchUp(folders: readonly string[], start: number): void {
    // Writing an output changes its folder too.
    const written = new Set([...this.outputs].map((file) => posix.dirname(file)));
    const paths = folders.flatMap((folder) =>
      entriesIn(folder).map(({ name }) => `${folder}/${name}`),
    );
    for (const path of paths) {
      const changed = (statusOf(path)?.ctimeMs ?? Infinity) >= start - CLOCK_MILLISECONDS;
      if (changed && !written.has(path)) this.notice(path);
    }
    const [added, present] = [new Set(folders), new Set(paths)];
    for (const file of this.inputs.files)
      if (added.has(posix.dirname(file)) && !present.has(file) && !existsSync(file))
        this.notice(file);
  }

  private notice(path: string): void {
    if (this.closed || !this.matters(path)) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.build().then(this.onRebuilt), QUIET_MILLISECONDS);
  }

  private matters(path: string): boolean {
    // Writing an output must not start another build, but deleting one should.
    if (this.outputs.has(path)) return !existsSync(path);
    const name = posix.basename(path);
    if (this.files.has(path) || this.folders.has(path) || SETTINGS.test(name)) return true;
    if (isSkipped(name) || this.inputs.emitted.includes(path)) return false;
    return SOURCE.test(name) || statusOf(path)?.isDirectory() === true;
  }
}

/** A folder that is not there yet is heard of in the one above it. */
function nearestExisting(folder: string): string {
  const parent = posix.dirname(folder);
  return existsSync(folder) || parent === folder ? folder : nearestExisting(parent);
}
