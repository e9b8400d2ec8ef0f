// Finds a declaration's doc comments in the text. The compiler attaches only those that start a line, so
// it knows of neither of these:
//
//   interface Pet { /** @minLength 1 */ name: string }
//   @Trimmed() /** @minLength 1 */ name: string;

import { ts } from "ts-morph";

/** All of a declaration's doc comments, in the order in which they are written. */
export function findDocComments(declaration: ts.Node): ts.CommentRange[] {
  const { text } = declaration.getSourceFile();
  const above = ts.getLeadingCommentRanges(text, declaration.pos) ?? [];
  return [...above.filter((one) => isDoc(one, text)), ...findInlineDocComments(declaration)].sort(
    (a, b) => a.pos - b.pos,
  );
}

/** Those that share a line with the code before the declaration, or follow one of its decorators. */
export function findInlineDocComments(declaration: ts.Node): ts.CommentRange[] {
  const { text } = declaration.getSourceFile();
  // To the compiler, a comment on the same line as earlier code trails that code.
  const onSameLine = (from: number): ts.CommentRange[] =>
    ts.getTrailingCommentRanges(text, from) ?? [];
  const onLaterLines = (from: number): ts.CommentRange[] =>
    ts.getLeadingCommentRanges(text, from) ?? [];
  const endsLine = ({ end }: ts.CommentRange): boolean =>
    /^[ \t]*[\r\n]/.test(text.slice(end, end + 80));

  const { pos } = declaration;
  // A comment that ends the line of the previous declaration is about that one, if there is one.
  const isFirstInList = /[{(<[]/.test(text.charAt(pos - 1));
  // At the start of a file, the compiler counts the first line's comments as leading too.
  const beside = pos === 0 ? [] : onSameLine(pos).filter((one) => isFirstInList || !endsLine(one));
  const decorators = (declaration as ts.HasModifiers).modifiers?.filter(ts.isDecorator) ?? [];
  return [
    ...beside,
    ...decorators.flatMap(({ end }) => [...onSameLine(end), ...onLaterLines(end)]),
  ].filter((one) => isDoc(one, text));
}

function isDoc({ pos }: ts.CommentRange, text: string): boolean {
  return text.startsWith("/**", pos);
}
