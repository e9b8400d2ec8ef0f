import { ts } from "ts-morph";
import { UsageError } from "../../diagnostics/usage-error.js";
import { relativePath } from "../../model/paths.js";

/** A file that cannot be read or found, or an `extends` that goes round in a circle. */
const FATAL_CODES = new Set([5012, 5014, 5083, 5092, 6053, 18000]);

/** The compiler's codes below this one are for errors of syntax. */
const FIRST_SEMANTIC_CODE = 2000;

/** Parses a tsconfig. Options that this TypeScript does not know are the user's compiler's business. */
export function readTsconfig(path: string, cwd: string): ts.ParsedCommandLine {
  const fail = (diagnostic: ts.Diagnostic): never => {
    const { file, start = 0 } = diagnostic;
    const line = file ? `:${file.getLineAndCharacterOfPosition(start).line + 1}` : "";
    const text = ts.flattenDiagnosticMessageText(diagnostic.messageText, "\n");
    throw new UsageError(`${relativePath(cwd, file?.fileName ?? path)}${line}: ${text}`);
  };
  const parsed = ts.getParsedCommandLineOfConfigFile(path, undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic: fail,
  }) as ts.ParsedCommandLine;
  const fatal = ts
    .getConfigFileParsingDiagnostics(parsed)
    .find(({ code }) => code < FIRST_SEMANTIC_CODE || FATAL_CODES.has(code));
  return fatal ? fail(fatal) : parsed;
}

/** A project and all that it references, each once. */
export function withReferences(
  root: ts.ParsedCommandLine,
  cwd: string,
  seen = new Set<string>(),
): ts.ParsedCommandLine[] {
  const referenced = (root.projectReferences ?? []).flatMap((reference) => {
    const path = ts.resolveProjectReferencePath(reference);
    if (seen.has(path)) return [];
    seen.add(path);
    return withReferences(readTsconfig(path, cwd), cwd, seen);
  });
  return [root, ...referenced];
}
