import type { ts } from "ts-morph";

/** An import, or the name in a `declare module`, and what the compiler took it for. */
export interface Import {
  readonly importer: string;
  readonly specifier: string;
  readonly resolved: ts.ResolvedModuleFull;
}

/** Which file imports which, as the compiler found while it loaded a program. */
export class ImportGraph {
  private readonly targets = new Map<string, Map<string, string>>();
  private readonly imported = new Map<string, Set<string>>();
  private readonly importers = new Map<string, Set<string>>();

  constructor(imports: readonly Import[], program: ts.Program) {
    const firstCopies = new Map<string, string>();
    for (const { importer, specifier, resolved } of imports) {
      // A referenced project's built file stands for its source.
      const file = program.getSourceFile(resolved.resolvedFileName)?.fileName;
      if (file === undefined) continue;
      this.add(importer, specifier, file);

      // Of a package that is installed twice the compiler reads one copy, whichever it meets first.
      if (resolved.packageId === undefined) continue;
      const { name, version, subModuleName } = resolved.packageId;
      const id = `${name}@${version}/${subModuleName}`;
      const first = firstCopies.get(id) ?? file;
      firstCopies.set(id, first);
      if (first === file) continue;
      this.add(first, file, file);
      this.add(file, first, first);
    }
  }

  /** The file that a specifier stands for, if any does. */
  resolve(importer: string, specifier: string): string | undefined {
    return this.targets.get(importer)?.get(specifier);
  }

  /** Some files, and all that they import, directly or not. */
  withImported(files: Iterable<string>): Set<string> {
    return closure(files, (file) => this.imported.get(file));
  }

  /** Some files, and all that import them, directly or not. */
  withImporters(files: Iterable<string>): Set<string> {
    return closure(files, (file) => this.importers.get(file));
  }

  private add(importer: string, specifier: string, file: string): void {
    const targets = this.targets.get(importer) ?? new Map<string, string>();
    this.targets.set(importer, targets.set(specifier, file));
    this.imported.set(importer, (this.imported.get(importer) ?? new Set<string>()).add(file));
    this.importers.set(file, (this.importers.get(file) ?? new Set<string>()).add(importer));
  }
}

function closure(
  files: Iterable<string>,
  next: (file: string) => Iterable<string> | undefined,
): Set<string> {
  // A set's iterator also visits what is added on the way.
  const found = new Set(files);
  for (const file of found) for (const other of next(file) ?? []) found.add(other);
  return found;
}
