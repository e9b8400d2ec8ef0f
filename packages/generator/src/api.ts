// The types of the package's public functions. This file imports nothing, so they stand alone.

/** What to compile. With no options, that is every controller in `./tsconfig.json`. */
export interface BuildOptions {
  /** The folder that other paths start from. The default is the process's. */
  readonly cwd?: string | undefined;
  /** The configuration file. The default is `premap.config.json`, if there is one. */
  readonly config?: string | undefined;
  /** The tsconfig, in place of the configuration's `project`. */
  readonly project?: string | undefined;
  /** Values for `${key}` in paths, over those of the configuration. */
  readonly properties?: Readonly<Record<string, string>> | undefined;
  /** Makes every warning an error. */
  readonly warningsAsErrors?: boolean | undefined;
}

/** A fault in the user's code. Paths are relative to `cwd`; lines and columns count from 1. */
export interface ReportedDiagnostic {
  /** Such as `ambiguous-mapping`. */
  readonly code: string;
  readonly severity: "error" | "warning";
  readonly message: string;
  /** The output file of the router that it was found in. */
  readonly router: string;
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  /** The handler that it is about comes first. */
  readonly handlers: readonly string[];
  /** A request that shows the problem. */
  readonly example?: {
    readonly method: string;
    readonly target: string;
    readonly headers: Readonly<Record<string, string>>;
    readonly body?: string;
  };
  /** The other places that it speaks of. */
  readonly related: readonly {
    readonly file: string;
    readonly line: number;
    readonly column: number;
    readonly message: string;
  }[];
  readonly notes: readonly string[];
  readonly fixes: readonly string[];
  /** All of it as the command line prints it, without colour. */
  readonly text: string;
}

/** The result of a build. */
export interface BuildResult {
  /** Whether there are no errors. If there are, no output has been touched. */
  readonly ok: boolean;
  readonly diagnostics: readonly ReportedDiagnostic[];
  /** The files that were written, relative to `cwd`. One whose text has not changed is not. */
  readonly written: readonly string[];
}
