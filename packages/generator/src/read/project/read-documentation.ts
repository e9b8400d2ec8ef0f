// Reads what a doc comment says for the client and the OpenAPI document: its description, `@deprecated`,
// `@example` and `@default`.

import { ts } from "ts-morph";
import type { Documentation, WrittenValue } from "../../model/method.js";
import { findInlineDocComments } from "./find-comments.js";
import { readWrittenValue } from "./parse-json.js";

interface DocComment {
  readonly description: string;
  readonly tags: readonly { readonly name: string; readonly text: string | undefined }[];
}

/** Whether a node has a doc comment. Asking for its text costs much more. */
export function hasDocComment(node: ts.Node): boolean {
  return hasAttachedComment(node) || findInlineDocComments(node).length > 0;
}

export function documentationOf(symbol: ts.Symbol, checker: ts.TypeChecker): Documentation {
  const { description, tags } = readInline(symbol) ?? readAttached(symbol, checker);
  const valuesOf = (...names: string[]): WrittenValue[] =>
    tags.flatMap(({ name, text }) =>
      names.includes(name) && text !== undefined ? [readWrittenValue(text)] : [],
    );
  return {
    description: description.replaceAll("\r\n", "\n").trim() || undefined,
    deprecated: tags.some(({ name }) => name === "deprecated"),
    examples: valuesOf("example"),
    initial: valuesOf("default", "defaultValue")[0],
  };
}

function hasAttachedComment(node: ts.Node): boolean {
  return "jsDoc" in node && node.jsDoc !== undefined;
}

function readAttached(symbol: ts.Symbol, checker: ts.TypeChecker): DocComment {
  return {
    description: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
    tags: symbol
      .getJsDocTags(checker)
      .map(({ name, text }) => ({ name, text: text && ts.displayPartsToString(text) })),
  };
}

/** The comment of a symbol to which the compiler has attached none, as in `{ /** … *\/ id: Int }`. */
function readInline({ declarations = [] }: ts.Symbol): DocComment | undefined {
  if (declarations.some(hasAttachedComment)) return undefined;
  const [comment] = declarations.flatMap((declaration) =>
    findInlineDocComments(declaration).map(({ pos, end }) =>
      declaration.getSourceFile().text.slice(pos, end),
    ),
  );
  if (comment === undefined) return undefined;

  // The compiler does parse the comment once it stands above a declaration of its own.
  const file = ts.createSourceFile(
    "comment.ts",
    `${comment}\ntype T = 0;`,
    ts.ScriptTarget.Latest,
    true,
  );
  const parsed = ts.getJSDocCommentsAndTags(file.statements[0]!).find(ts.isJSDoc);
  return {
    description: ts.getTextOfJSDocComment(parsed?.comment) ?? "",
    tags: (parsed?.tags ?? []).map(({ tagName, comment: text }) => ({
      name: tagName.text,
      text: ts.getTextOfJSDocComment(text),
    })),
  };
}
