import { ts } from "ts-morph";

/** The compiler's message for this code speaks of a tsconfig, so it is replaced. */
const ROOT_IS_NOT_AN_OBJECT = 5092;

/** Parses JSON as a tsconfig's is: comments and trailing commas are allowed. */
export function parseJsonWithComments(text: string): unknown {
  const { config, error } = ts.parseConfigFileTextToJson("config.json", text) as {
    config: unknown;
    error?: ts.Diagnostic;
  };
  if (error === undefined) return config;
  const line = (error.file?.getLineAndCharacterOfPosition(error.start ?? 0).line ?? 0) + 1;
  const message =
    error.code === ROOT_IS_NOT_AN_OBJECT
      ? "it must hold one object."
      : ts.flattenDiagnosticMessageText(error.messageText, " ");
  throw new SyntaxError(`Line ${line} is not valid JSON: ${message}`);
}
