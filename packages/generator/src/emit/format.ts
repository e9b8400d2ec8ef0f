import type { Options } from "prettier";
import { UsageError } from "../diagnostics/usage-error.js";
import type { Emitted } from "./module.js";

/** A generated file's final text, in the style of the project around `path` if `pretty` is set. */
export async function format(
  { code, tables }: Emitted,
  path: string,
  pretty: boolean,
): Promise<string> {
  const { text, endOfLine } = pretty ? await prettify(code, path) : { text: code, endOfLine: "lf" };
  const lines = (table: string): string =>
    endOfLine === "crlf" ? table.replaceAll("\n", "\r\n") : table;
  return text.replace(/^\/\/ premap-table-\d+\./gm, (placeholder) =>
    lines(tables.get(placeholder) ?? placeholder),
  );
}

async function prettify(
  code: string,
  path: string,
): Promise<{ text: string; endOfLine: Options["endOfLine"] }> {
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
  const options = {
    ...settings,
    plugins: [],
    requirePragma: false,
    filepath: path,
    parser: path.endsWith(".json") ? "json" : "babel-ts",
  };
  const text = await prettier.format(code, options).catch((error: unknown) => {
    if (error instanceof SyntaxError) throw error;
    throw new UsageError(
      `The project's prettier settings are not valid: ${(error as Error).message}`,
    );
  });
  return { text, endOfLine: options.endOfLine };
}
