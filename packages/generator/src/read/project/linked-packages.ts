// A package in the same workspace is imported through its declaration files, which leave out initial
// values, decorators and perhaps comments. So its source is read instead, where that can be found:
//
//   import "models"  →  models/dist/index.d.ts  →  models/src/index.ts
//
// The way back is the declaration map, or else the package's tsconfig. Generated code still imports
// what the package has built, since only that is there at run time.
import { posix } from "node:path";
import { ts } from "ts-morph";
import type { Import } from "./import-graph.js";
import { packageFolderOf, packageOf, RUNTIME_PACKAGES } from "./packages.js";

const DECLARATION = /\.d\.([cm]?)ts$/;
const SOURCE = /\.([cm]?)tsx?$/;

interface LinkedPackage {
  /** The folder of its package.json. */
  readonly folder: string;
  readonly tsconfigs: readonly ts.ParsedCommandLine[];
  /** The source of each declaration file that has been imported. */
  readonly entries: Map<string, string>;
}

export class LinkedPackages {
  private readonly packages = new Map<string, LinkedPackage>();
  private readonly sources = new Map<string, string | undefined>();
  private readonly owners = new Map<string, string | undefined>();

  /** @param projectFiles The files of the project and of those that it references, which are read as they are. */
  constructor(private readonly projectFiles: ReadonlySet<string>) {}

  /**
   * Makes a compiler host resolve an import of a linked package to its source. `onImport` is told of
   * each import before the compiler loads its file.
   */
  install(
    host: ts.CompilerHost,
    options: ts.CompilerOptions,
    onImport: (one: Import) => void,
  ): void {
    const caches = new Map<ts.CompilerOptions, ts.ModuleResolutionCache>();
    const cacheFor = (own: ts.CompilerOptions): ts.ModuleResolutionCache => {
      const cache =
        caches.get(own) ??
        ts.createModuleResolutionCache(
          host.getCurrentDirectory(),
          (name) => host.getCanonicalFileName(name),
          own,
        );
      caches.set(own, cache);
      return cache;
    };
    host.getModuleResolutionCache = () => cacheFor(options);
    host.resolveModuleNameLiterals = (literals, from, reference, _options, file) => {
      // A package's source is resolved by its own tsconfig, which may have `paths`.
      const linked = reference ? undefined : this.optionsOf(from);
      const own = linked ?? options;
      return literals.map((literal) => {
        const mode = ts.getModeForUsageLocation(
          file,
          literal,
          reference?.commandLine.options ?? own,
        );
        const result = ts.resolveModuleName(
          literal.text,
          from,
          own,
          host,
          cacheFor(own),
          reference,
          mode,
        );
        const { resolvedModule: found } = result;
        if (found === undefined) return result;
        const resolved = this.redirect(found);
        onImport({ importer: from, specifier: literal.text, resolved });
        return resolved === found ? result : { resolvedModule: resolved };
      });
    };
  }

  /** Whether a file is read in place of a package's declarations. */
  has(file: string): boolean {
    return this.packageAround(file) !== undefined;
  }

  /** The declaration file that was built from such a file, if there is one. */
  declarationOf(file: string): string | undefined {
    // The built files are laid out like the sources, so one pair shows where the others are.
    const candidates = [...(this.packageAround(file)?.entries ?? [])].map(([built, source]) => {
      if (source === file) return built;
      const path = posix.join(posix.dirname(built), posix.relative(posix.dirname(source), file));
      return path.replace(SOURCE, ".d.$1ts");
    });
    return candidates.find((path) => ts.sys.fileExists(path));
  }

  private redirect(found: ts.ResolvedModuleFull): ts.ResolvedModuleFull {
    const source = this.sourceOf(found.resolvedFileName);
    if (source === undefined) return found;
    const extension = posix.extname(source);
    return { resolvedFileName: source, extension, isExternalLibraryImport: true };
  }

  private packageAround(file: string): LinkedPackage | undefined {
    if (DECLARATION.test(file) || this.projectFiles.has(file)) return undefined;
    const around = [...this.packages.values()].filter(({ folder }) =>
      file.startsWith(`${folder}/`),
    );
    if (!around.some(({ entries }) => entries.size > 0)) return undefined;
    const own = this.packages.get(packageFolderOf(file) ?? "");
    return own && own.entries.size > 0 ? own : undefined;
  }

  private optionsOf(file: string): ts.CompilerOptions | undefined {
    const tsconfigs = this.packageAround(file)?.tsconfigs;
    return tsconfigs?.find(({ fileNames }) => fileNames.includes(file))?.options;
  }

  private sourceOf(file: string): string | undefined {
    if (!DECLARATION.test(file)) return undefined;
    if (!this.sources.has(file)) this.sources.set(file, this.findSource(file));
    return this.sources.get(file);
  }

  private findSource(file: string): string | undefined {
    if (file.includes("/node_modules/")) return undefined;
    const folder = packageFolderOf(file);
    if (folder === undefined || RUNTIME_PACKAGES.includes(packageOf(file, this.owners) ?? ""))
      return undefined;
    // A declaration file in the project's own package was written by hand, or by a tool.
    if (this.projectFiles.has(file)) return undefined;
    const linked = this.packages.get(folder) ?? {
      folder,
      tsconfigs: tsconfigsIn(folder),
      entries: new Map(),
    };
    this.packages.set(folder, linked);
    const source = sourceByMap(file) ?? sourceByTsconfig(file, linked);
    if (source === undefined || this.projectFiles.has(source)) return undefined;
    linked.entries.set(file, source);
    return source;
  }
}

/** A package's tsconfig.json, tsconfig.build.json and the like. A broken one is passed over. */
function tsconfigsIn(folder: string): ts.ParsedCommandLine[] {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} };
  return ts.sys
    .readDirectory(folder, [".json"], undefined, ["tsconfig*.json"], 1)
    .flatMap((path) => ts.getParsedCommandLineOfConfigFile(path, undefined, host) ?? []);
}

function sourceByMap(declaration: string): string | undefined {
  const path = `${declaration}.map`;
  const { config } = ts.parseConfigFileTextToJson(path, ts.sys.readFile(path) ?? "") as {
    config?: { sources?: unknown; sourceRoot?: unknown };
  };
  // A map with several sources is that of a bundle, which no one file stands for.
  const [source, another] = Array.isArray(config?.sources) ? (config.sources as unknown[]) : [];
  if (typeof source !== "string" || another !== undefined) return undefined;
  const root = typeof config?.sourceRoot === "string" ? config.sourceRoot : "";
  const base = posix.isAbsolute(root) ? root : posix.join(posix.dirname(path), root);
  const file = posix.join(base, source);
  return SOURCE.test(file) && !DECLARATION.test(file) && ts.sys.fileExists(file) ? file : undefined;
}

function sourceByTsconfig(
  declaration: string,
  { folder, tsconfigs }: LinkedPackage,
): string | undefined {
  const stemOf = (path: string): string => path.replace(DECLARATION, "").replace(SOURCE, "");
  for (const { options, fileNames } of tsconfigs) {
    const files = fileNames.filter((file) => !DECLARATION.test(file));
    // A bundler such as tsup writes to a folder that the tsconfig does not name.
    const [top] = posix.relative(folder, declaration).split("/");
    const out = options.declarationDir ?? options.outDir ?? `${folder}/${top}`;
    const inside = posix.relative(out, declaration);
    if (inside.startsWith("../")) continue;
    const roots = options.rootDir
      ? [options.rootDir]
      : [commonFolderOf(files), `${folder}/src`, folder];
    const stems = roots.map((root) => stemOf(posix.join(root, inside)));
    const [source] = stems.flatMap((stem) => files.filter((file) => stemOf(file) === stem));
    if (source !== undefined) return source;
  }
  return undefined;
}

function commonFolderOf([first = "", ...others]: readonly string[]): string {
  let folder = posix.dirname(first);
  const holdsAll = (): boolean => others.every((file) => file.startsWith(`${folder}/`));
  while (!holdsAll() && folder !== posix.dirname(folder)) folder = posix.dirname(folder);
  return folder;
}
