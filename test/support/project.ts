import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type BuildOptions, check, generate } from "@premap/generator";
import { build } from "esbuild";
import { onCleanUp } from "./clean-up.js";

export { onCleanUp };

export const REPOSITORY = join(dirname(fileURLToPath(import.meta.url)), "../..");

/** Inside the test package, so that projects find the runtime and the libraries that tests use. */
const WORK = join(REPOSITORY, "test/.work");

/** Whether the tests run against the sources, and not against the last build. */
export const FROM_SOURCE = process.env["MODE"] === "source";

export const COMPILER_OPTIONS = {
  target: "ES2023",
  lib: ["ES2023"],
  types: ["node"],
  module: "NodeNext",
  strict: true,
  experimentalDecorators: true,
  skipLibCheck: true,
  // Without a build, projects take the runtime's types from its sources.
  ...(FROM_SOURCE && { customConditions: ["premap-source"] }),
};

export type Files = Record<string, string | Uint8Array | object | undefined>;

export function temporaryFolder(parent = WORK) {
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, "premap-"));
  if (!process.env["KEEP_WORK"]) onCleanUp(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A user's project on disk. An object is written as JSON; `undefined` leaves a default file out. */
export class Project {
  readonly folder: string;

  constructor(files: Files, folder = temporaryFolder()) {
    this.folder = folder;
    this.write({
      "package.json": { type: "module" },
      "tsconfig.json": { compilerOptions: COMPILER_OPTIONS, include: ["src"] },
      ...files,
    });
  }

  path(file: string) {
    return join(this.folder, file);
  }

  write(files: Files) {
    for (const [file, content] of Object.entries(files)) {
      if (content === undefined) continue;
      mkdirSync(dirname(this.path(file)), { recursive: true });
      const raw = typeof content === "string" || ArrayBuffer.isView(content);
      writeFileSync(this.path(file), raw ? (content as string) : JSON.stringify(content));
    }
  }

  read(file: string) {
    return readFileSync(this.path(file), "utf8");
  }

  check(options: BuildOptions = {}) {
    return check({ cwd: this.folder, ...options });
  }

  /** Generates, and throws the diagnostics if there are errors. */
  async generate(options: BuildOptions = {}) {
    const result = await generate({ cwd: this.folder, ...options });
    if (!result.ok) throw new Error(result.diagnostics.map(({ text }) => text).join("\n\n"));
    return result;
  }

  /** Bundles a module given as source, which imports the project's files. Packages stay outside. */
  async bundle(contents: string) {
    const outfile = this.path(`bundle-${++bundles}.mjs`);
    await build({
      stdin: { contents, resolveDir: this.folder, loader: "ts" },
      outfile,
      bundle: true,
      packages: "external",
      format: "esm",
      platform: "node",
      target: "node20",
      logLevel: "silent",
    });
    return outfile;
  }

  /** Imports all that some of the project's files export, as one module. */
  async load(...files: string[]) {
    const outfile = await this.bundle(files.map((file) => `export * from "./${file}";`).join("\n"));
    return import(pathToFileURL(outfile).href);
  }
}

let bundles = 0;
