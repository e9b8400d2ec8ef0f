// The compiler reads a file as UTF-8, unless a byte-order mark says UTF-16, and silently puts U+FFFD
// for what does not decode. Saved as Windows-1252, `@GetMapping("/café")` would map "/caf\uFFFD".

import { invalidEncoding } from "../../diagnostics/messages/project.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { currentBytes, currentText, firstUndecodable } from "../../files/read-text.js";
import type { RouterConfig } from "../../model/config.js";
import type { Source } from "../../model/location.js";
import { relativePath } from "../../model/paths.js";
import type { Project } from "./load-project.js";

/** Warns of each file of the user's own that could not be decoded. */
export function checkEncodings(project: Project, router: RouterConfig, report: Report): void {
  for (const source of filesOf(project, router)) {
    // Only a file whose text shows the signs is worth reading a second time.
    const bytes = /[\0\ufffd]/.test(source.text) ? currentBytes(source.path) : undefined;
    const start = bytes && firstUndecodable(bytes);
    if (start !== undefined) report(invalidEncoding({ source, start, end: start + 1 }));
  }
}

/** The sources, typings and JSON in the program, and the settings that are read beside them. */
function filesOf({ program, config, tsconfigs }: Project, router: RouterConfig): Source[] {
  const loaded = program
    .getSourceFiles()
    .filter((file) => !program.isSourceFileDefaultLibrary(file))
    .filter(({ fileName }) => !relativePath(config.folder, fileName).includes("node_modules/"))
    .map(({ fileName, text }) => ({ path: fileName, text }));
  const settings = [
    ...tsconfigs.map(({ options }) => options["configFilePath"] as string),
    // The OpenAPI document takes its title and description from there.
    ...(router.openapi === undefined ? [] : [`${config.folder}/package.json`]),
  ];
  const textOf = (path: string): string => currentText(path)?.replace(/^\ufeff/, "") ?? "";
  return [...loaded, ...settings.map((path) => ({ path, text: textOf(path) }))];
}
