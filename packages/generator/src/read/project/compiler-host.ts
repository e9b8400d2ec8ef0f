// How the compiler reads files. Parsed files are kept from one build to the next in the same process,
// which is what makes a rebuild in watch mode fast: only the edited file is parsed again.

import { createRequire } from "node:module";
import { dirname } from "node:path";
import { ts } from "ts-morph";
import { slashed } from "../../model/paths.js";

/** Where `lib.es2022.d.ts` and its like are. ts-morph has them only in memory, for its `Project`. */
const LIB_FOLDER = slashed(dirname(createRequire(import.meta.url).resolve("typescript")));

/** Whether a file holds the typings of the language or of Node. */
export function isPlatform(file: string): boolean {
  return file.startsWith(LIB_FOLDER) || /\/node_modules\/(@types\/node|undici-types)\//.test(file);
}

/** The last build's files, and the platform's. An unchanged one is neither parsed nor bound again. */
let lastParsed = new Map<string, ts.SourceFile>();

export interface HostInput {
  /** Generated files. They are treated as absent, so that no output depends on an earlier one. */
  readonly outputs: ReadonlySet<string>;
  /** Whether descriptions are wanted. Constraints are not at stake: `findTags` reads the text. */
  readonly parsesJsDoc: boolean;
  /** The text to parse in the place of a file's own, if there is one. */
  readonly standIn: (file: string, text: string) => string | undefined;
}

/** A host for one build. It asks the disk each question once. */
export function createHost(
  options: ts.CompilerOptions,
  { outputs, parsesJsDoc, standIn }: HostInput,
): ts.CompilerHost {
  const previous = lastParsed;
  const current = new Map([...previous].filter(([, { fileName }]) => isPlatform(fileName)));
  lastParsed = current;
  // A file may be reused only under the same options, as far as they bear on parsing and binding.
  const settings = JSON.stringify([
    options.target,
    options.module,
    options.moduleDetection,
    options.jsx,
    options.alwaysStrict,
    options.strict,
  ]);

  const host = ts.createCompilerHost(options);
  // This hook is not in the public typings. It has a referenced project read from its sources, so
  // that it need not be built first.
  Object.assign(host, { useSourceOfProjectReferenceRedirect: () => true });
  host.getDefaultLibLocation = () => LIB_FOLDER;
  host.getDefaultLibFileName = () => `${LIB_FOLDER}/${ts.getDefaultLibFileName(options)}`;
  host.directoryExists = remembering((folder) => ts.sys.directoryExists(folder));
  host.fileExists = remembering((file) => !outputs.has(file) && ts.sys.fileExists(file));
  host.readFile = remembering((file) => (outputs.has(file) ? undefined : ts.sys.readFile(file)));
  host.getSourceFile = (file, parsing) => {
    const whole = host.readFile(file);
    if (whole === undefined) return undefined;
    const text = standIn(file, whole) ?? whole;
    const given = typeof parsing === "object" ? parsing : { languageVersion: parsing };
    const jsDocParsingMode = jsDocModeOf(file, parsesJsDoc);
    const key = [settings, given.impliedNodeFormat, jsDocParsingMode, text === whole, file].join();
    let source = current.get(key) ?? previous.get(key);
    if (source?.text !== text)
      source = ts.createSourceFile(file, text, { ...given, jsDocParsingMode });
    current.set(key, source);
    return source;
  };
  return host;
}

function jsDocModeOf(file: string, parsesJsDoc: boolean): ts.JSDocParsingMode {
  // `ParseForTypeInfo` parses it only in JavaScript, whose types are written there. The platform's
  // own typings are mostly comments, and describe nothing of the user's.
  return parsesJsDoc && !isPlatform(file)
    ? ts.JSDocParsingMode.ParseAll
    : ts.JSDocParsingMode.ParseForTypeInfo;
}

function remembering<T>(ask: (path: string) => T): (path: string) => T {
  const answers = new Map<string, T>();
  return (path) => {
    if (!answers.has(path)) answers.set(path, ask(path));
    return answers.get(path) as T;
  };
}
