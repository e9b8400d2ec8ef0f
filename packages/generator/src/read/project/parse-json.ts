import { ts } from "ts-morph";
import type { WrittenValue } from "../../model/method.js";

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

/** The compiler's complaint about a key with no quotes, or a string in single ones. */
const NOT_DOUBLE_QUOTED = 1327;

/** The text of a tag such as `@example`. It may be in a code fence, and be spelled as in JavaScript. */
export function readWrittenValue(written: string): WrittenValue {
  const text = written
    .trim()
    .replace(/^```\w*\s([^]*)```$|^`([^`]*)`$/, "$1$2")
    .trim();
  // The brackets make the parser take a value of any kind, and only one.
  const file = ts.parseJsonText("value.json", `[${text}\n]`);
  const faults = [...(file as unknown as { parseDiagnostics: ts.Diagnostic[] }).parseDiagnostics];
  const values = ts.convertToObject(file, faults) as unknown[] | undefined;
  const isValid = values?.length === 1 && faults.every(({ code }) => code === NOT_DOUBLE_QUOTED);
  return { text, json: isValid ? values[0] : undefined };
}
