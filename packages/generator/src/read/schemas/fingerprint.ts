// Decides whether a run of schemas would only repeat the one before, as it does after most edits in watch
// mode. That can be known only of modules that depend on nothing but their own code and a schema library:
//
//   export const name = z.string().max(20);                     has a fingerprint
//   export const name = z.string().max(+process.env.LONGEST);   has none, and is run in every build
//
// The fingerprint is taken of JavaScript, so an edit to a type beside a schema leaves it as it was.
import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { ts } from "ts-morph";
import { currentText } from "../../files/read-text.js";
import type { Job } from "./schema-process.js";

/** Packages that are known to read nothing from outside. Any other might, as dotenv does. */
const SCHEMA_LIBRARY = /^(zod|valibot|arktype|@valibot\/to-json-schema)(?=\/|$)/;

/** The ways to files, the network, the clock and chance that need no import. A word in a comment costs only time. */
const REACHES_OUTSIDE =
  /\b(process|require|module|global|globalThis|eval|Function|fetch|WebSocket|Date|Temporal|performance|crypto|random)\b|\bimport\s*[(.]/;

/** A text that changes whenever the job's answers may, or nothing if they may change at any time. */
export function fingerprintOf(job: Pick<Job, "modules" | "schemas">): string | undefined {
  const { modules, schemas } = job;
  if (!schemas.every(({ module }) => Object.hasOwn(modules, module))) return undefined;
  const libraries = new Set<string>();
  for (const [path, code] of Object.entries(modules)) {
    if (REACHES_OUTSIDE.test(code)) return undefined;
    for (const specifier of importsOf(code)) {
      if (Object.hasOwn(modules, specifier)) continue;
      const name = SCHEMA_LIBRARY.exec(specifier)?.[0];
      const folder = name && findPackage(name, path);
      if (!folder) return undefined;
      libraries.add(folder);
    }
  }
  // A set's iterator also visits what is added on the way.
  for (const folder of libraries) for (const one of dependenciesOf(folder)) libraries.add(one);
  return JSON.stringify([job, [...libraries].map((folder) => [folder, lastChangeIn(folder)])]);
}

function importsOf(code: string): string[] {
  return ts
    .createSourceFile("module.js", code, ts.ScriptTarget.Latest)
    .statements.filter((node) => ts.isImportDeclaration(node) || ts.isExportDeclaration(node))
    .flatMap(({ moduleSpecifier: from }) => (from && ts.isStringLiteral(from) ? from.text : []));
}

function findPackage(name: string, importer: string): string | undefined {
  const places = createRequire(importer).resolve.paths(name) ?? [];
  const found = places.map((place) => join(place, name)).find((folder) => existsSync(folder));
  return found && realpathSync(found);
}

/** The folders of the installed packages that a package depends on. */
function dependenciesOf(folder: string): string[] {
  const path = join(folder, "package.json");
  const { config } = ts.parseConfigFileTextToJson(path, currentText(path) ?? "") as {
    config?: { dependencies?: object };
  };
  return Object.keys(config?.dependencies ?? {}).flatMap((name) => findPackage(name, path) ?? []);
}

/** Installing or patching a package renews this. The time of modification would not do: installers set it. */
function lastChangeIn(folder: string): number {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((file) => statSync(join(folder, file), { throwIfNoEntry: false })?.ctimeMs ?? 0)
    .reduce((a, b) => Math.max(a, b), 0);
}
