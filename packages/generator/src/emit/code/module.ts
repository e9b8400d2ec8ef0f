import type { ImportStyle } from "../../model/import-style.js";
import type { Reference } from "../../model/reference.js";
import { Names } from "./names.js";
import { isIdentifier, literal, member } from "./syntax.js";

/** A module's text, with its tables held apart so that the formatter never sees them. */
export interface Emitted {
  readonly code: string;
  /** The text of each table, by the placeholder that stands for it in `code`. */
  readonly tables: ReadonlyMap<string, string>;
}

interface Import {
  readonly local: string;
  typeOnly: boolean;
}

/**
 * Collects the imports and top-level declarations of one generated module.
 *
 * Locals inside generated functions must not hide a top-level name. They are safe if they are a
 * single letter with an optional number (`x`, `v2`), which no top-level name ever is.
 */
export class Module {
  private readonly names: Names;
  private readonly imports = new Map<string, Map<string, Import>>();
  private readonly declared = new Map<unknown, string>();
  private readonly declarations: string[] = [];
  private readonly tables = new Map<string, string>();

  constructor(
    private readonly style: ImportStyle,
    reserved: readonly string[] = [],
  ) {
    this.names = new Names(reserved);
  }

  /** A fresh top-level name. */
  name(hint: string): string {
    return this.names.claim(/^[A-Za-z]\d*$/.test(hint) ? `${hint}_` : hint);
  }

  /** Imports a value from an entry of the runtime; `""` is the main entry. */
  runtime(name: string, entry = "internal"): string {
    return this.import(this.entry(entry), name, name, false);
  }

  runtimeType(name: string, entry = "internal"): string {
    return this.import(this.entry(entry), name, name, true);
  }

  /** Whether anything has been imported from an entry of the runtime. */
  uses(entry: string): boolean {
    return this.imports.has(this.entry(entry));
  }

  /** Imports one of the user's values. */
  value(reference: Reference): string {
    return this.refer(reference, false);
  }

  /** Imports one of the user's names for use in types alone. */
  type(reference: Reference): string {
    return this.refer(reference, true);
  }

  /**
   * Declares something once for each `key`, and returns its name. The name is known while `write`
   * runs, so a declaration may refer to itself; what `write` declares comes earlier in the module.
   */
  declare(key: unknown, hint: string, write: (name: string) => string): string {
    let name = this.declared.get(key);
    if (name === undefined) {
      name = this.name(hint);
      this.declared.set(key, name);
      const code = write(name);
      this.declarations.push(code);
    }
    return name;
  }

  /** Declares a constant; equal ones are shared. */
  constant(hint: string, expression: string, type?: string): string {
    const rest = `${type === undefined ? "" : `: ${type}`} = ${expression};`;
    return this.declare(rest, hint, (name) => `const ${name}${rest}`);
  }

  /** Declares a constant that is data, not reading matter, and is left exactly as given. */
  table(hint: string, expression: string, type?: string): string {
    const rest = `${type === undefined ? "" : `: ${type}`} = ${expression};`;
    return this.declare(rest, hint, (name) => this.unformatted(`const ${name}${rest}`));
  }

  /** Keeps one top-level statement away from the formatter, which is slow on long output. */
  unformatted(statement: string): string {
    const placeholder = `// premap-table-${this.tables.size}.`;
    this.tables.set(placeholder, `// prettier-ignore\n${statement}`);
    return placeholder;
  }

  print(header: string, body: string): Emitted {
    const sections = [header, this.printImports(), ...this.declarations, body];
    return { code: `${sections.filter(Boolean).join("\n\n")}\n`, tables: this.tables };
  }

  private entry(entry: string): string {
    return entry === "" ? this.style.runtime : `${this.style.runtime}/${entry}`;
  }

  private refer({ from, exported, members, hint }: Reference, typeOnly: boolean): string {
    if (from === undefined) return [exported, ...members].reduce(member, "globalThis");
    const specifier = "file" in from ? this.style.specifierOf(from.file) : from.package;
    return members.reduce(member, this.import(specifier, exported, hint, typeOnly));
  }

  private import(specifier: string, exported: string, hint: string, typeOnly: boolean): string {
    const imports = this.imports.get(specifier) ?? new Map<string, Import>();
    this.imports.set(specifier, imports);
    const found = imports.get(exported) ?? { local: this.name(hint), typeOnly };
    found.typeOnly &&= typeOnly;
    imports.set(exported, found);
    return found.local;
  }

  private printImports(): string {
    const order = (specifier: string): string =>
      (specifier.startsWith(".") ? "1" : "0") + specifier;
    return [...this.imports]
      .sort(([a], [b]) => (order(a) < order(b) ? -1 : 1))
      .map(([specifier, imports]) => {
        const onlyTypes = [...imports.values()].every(({ typeOnly }) => typeOnly);
        const list = [...imports]
          .sort(([a], [b]) => (a < b ? -1 : 1))
          .map(([exported, { local, typeOnly }]) => {
            const source = isIdentifier(exported) ? exported : literal(exported);
            return (
              (typeOnly && !onlyTypes ? "type " : "") +
              (exported === local ? local : `${source} as ${local}`)
            );
          });
        return `import ${onlyTypes ? "type " : ""}{ ${list.join(", ")} } from ${literal(specifier)};`;
      })
      .join("\n");
  }
}
