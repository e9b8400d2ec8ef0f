import { ts } from "ts-morph";
import { slashed } from "../../model/paths.js";

const EXTENSIONS = [".ts", ".tsx", ".mts", ".cts"];

/** The source files that globs name. They are a tsconfig's globs, plus `{a,b}` and a leading `!`. */
export function selectFiles(globs: readonly string[], folder: string): string[] {
  const all = globs.map(slashed).flatMap(expandBraces);
  const include = all
    .filter((glob) => !glob.startsWith("!"))
    .map((glob) => glob.replace(/\*\*$/, "**/*"));
  const exclude = all.filter((glob) => glob.startsWith("!")).map((glob) => glob.slice(1));
  return ts.sys.readDirectory(folder, EXTENSIONS, exclude, include.length > 0 ? include : ["**/*"]);
}

/** `src/{web,api}/**` gives `src/web/**` and `src/api/**`. */
function expandBraces(glob: string): string[] {
  const [, before, choices, after] = /^(.*?)\{([^{}]*,[^{}]*)\}(.*)$/.exec(glob) ?? [];
  if (choices === undefined) return [glob];
  return choices.split(",").flatMap((choice) => expandBraces(`${before}${choice}${after}`));
}
