// Formats a generated file with prettier, in the style of the project around it.
//
// prettier would be slow to print the routing tables and the many checkers of a large router. So the
// emitter lays those out itself and leaves a comment in the place of each, and they go in afterwards:
//
//   // premap-held-back-3.      becomes      const tree = new Int32Array([…]);

import type { Options } from "prettier";
import { UsageError } from "../../diagnostics/usage-error.js";
import type { Emitted } from "./module.js";

const PLACEHOLDER = /^\/\/ premap-held-back-\d+\./gm;
const RUN_OF_PLACEHOLDERS = /^\/\/ premap-held-back-\d+\.(?:\n\n\/\/ premap-held-back-\d+\.)*/gm;

/**
 * What prettier was last given for each output, and what it made of that. In watch mode most edits
 * are to the body of a method and leave the generated code as it was, so prettier need not run.
 */
const lastFormatted = new Map<string, { readonly input: string; readonly output: string }>();

/** A generated file's final text, in the style of the project around `path` if `pretty` is set. */
export async function format(
  { code, heldBack }: Emitted,
  path: string,
  pretty: boolean,
): Promise<string> {
  if (!pretty) return code.replace(PLACEHOLDER, (name) => heldBack.get(name) ?? name);
  const { endOfLine, ...settings } = await settingsFor(path);
  const statementOf = (name: string): string => {
    const statement = heldBack.get(name) ?? name;
    // prettier has a say in the last semicolon even of a statement that it is told to ignore.
    return settings.semi === false ? statement.replace(/;$/, "") : statement;
  };

  // prettier's time is quadratic in a run of comments, so it is shown one comment for each run.
  const runs = code.match(RUN_OF_PLACEHOLDERS) ?? [];
  const shortened = code.replace(RUN_OF_PLACEHOLDERS, "// premap-held-back-0.");
  const formatted = await prettifyIfChanged(path, shortened, settings);
  let next = 0;
  const text = formatted.replace(PLACEHOLDER, () =>
    (runs[next++] ?? "").replace(PLACEHOLDER, statementOf),
  );
  return endOfLine === "crlf" ? text.replaceAll("\n", "\r\n") : text;
}

async function prettifyIfChanged(path: string, code: string, settings: Options): Promise<string> {
  const input = JSON.stringify(settings) + code;
  const last = lastFormatted.get(path);
  if (last?.input === input) return last.output;
  const output = await prettify(code, settings);
  lastFormatted.set(path, { input, output });
  return output;
}

async function settingsFor(path: string): Promise<Options> {
  const prettier = await import("prettier");
  const settings = await prettier
    .resolveConfig(path, { editorconfig: true, useCache: false })
    .catch((error: unknown) => {
      throw new UsageError(
        `The project's prettier settings cannot be read: ${(error as Error).message}\nCorrect them, or set "prettier": false in premap.config.json.`,
      );
    });
  // Plugins are left out, since they may not be installed where the router is generated.
  // babel-ts gives the same text as the typescript parser in two thirds of the time.
  return {
    ...settings,
    plugins: [],
    requirePragma: false,
    filepath: path,
    parser: path.endsWith(".json") ? "json" : "babel-ts",
  };
}

async function prettify(code: string, options: Options): Promise<string> {
  const prettier = await import("prettier");
  return prettier.format(code, options).catch((error: unknown) => {
    // Generated code that does not parse is a fault in premap, and not in the settings.
    if (error instanceof SyntaxError) throw error;
    throw new UsageError(
      `The project's prettier settings are not valid: ${(error as Error).message}`,
    );
  });
}
