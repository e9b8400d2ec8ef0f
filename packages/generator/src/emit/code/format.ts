import type { Options } from "prettier";
import { UsageError } from "../../diagnostics/usage-error.js";
import type { Emitted } from "./module.js";
import { type Layouts, reformat } from "./reformat.js";

/** What earlier builds have formatted, by output. With it, only what has changed is done again. */
export type FormatMemory = Map<string, { readonly settings: string; readonly layouts: Layouts }>;

const PLACEHOLDER = /^\/\/ premap-table-\d+\./gm;
const PLACEHOLDERS = /^\/\/ premap-table-\d+\.(?:\n\n\/\/ premap-table-\d+\.)*/gm;

/** A generated file's final text, in the style of the project around `path` if `pretty` is set. */
export async function format(
  { code, tables }: Emitted,
  path: string,
  pretty: boolean,
  memory?: FormatMemory,
): Promise<string> {
  if (!pretty) return code.replace(PLACEHOLDER, (name) => tables.get(name) ?? name);
  const { endOfLine, ...settings } = await settingsFor(path);
  const print = (source: string): Promise<string> => prettify(source, settings);

  // One placeholder stands for a run of tables, since prettier's time is quadratic in a run of
  // comments. Without their numbers, those after a new table are no different from before.
  const runs = code.match(PLACEHOLDERS) ?? [];
  const plain = code.replace(PLACEHOLDERS, "// premap-table-0.");
  const layouts = layoutsFor(path, settings, memory);
  const printed = await (layouts
    ? reformat(plain, settings.parser === "json", layouts, print)
    : print(plain));
  const tableOf = (name: string): string => {
    const table = tables.get(name) ?? name;
    // prettier has a say in the last semicolon even of a statement that it is told to ignore.
    return settings.semi === false ? table.replace(/;$/, "") : table;
  };
  let next = 0;
  const text = printed.replace(PLACEHOLDER, () =>
    (runs[next++] ?? "").replace(PLACEHOLDER, tableOf),
  );
  return endOfLine === "crlf" ? text.replaceAll("\n", "\r\n") : text;
}

function layoutsFor(path: string, options: Options, memory?: FormatMemory): Layouts | undefined {
  const settings = JSON.stringify(options);
  if (memory?.get(path)?.settings !== settings) memory?.set(path, { settings, layouts: new Map() });
  return memory?.get(path)?.layouts;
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
    if (error instanceof SyntaxError) throw error;
    throw new UsageError(
      `The project's prettier settings are not valid: ${(error as Error).message}`,
    );
  });
}
