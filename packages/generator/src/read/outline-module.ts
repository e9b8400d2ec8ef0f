import { ts } from "ts-morph";

/** A statement or an array's element that has lines of its own, with its comments and its comma. */
export interface Piece {
  readonly start: number;
  readonly end: number;
  readonly kind: "statement" | "element" | "last element";
  /** How many nodes it is inside. */
  readonly depth: number;
}

/** Anything longer is worth looking into for smaller pieces. */
const LONGEST = 4000;

/** Cuts generated code into pieces whose layout does not depend on their neighbours, in order. */
export function outlineModule(code: string): Piece[] {
  const pieces: Piece[] = [];
  const commentsOn = (node: ts.Node): ts.CommentRange[] =>
    ts.getLeadingCommentRanges(code, node.pos) ?? [];

  function pieceOf(
    node: ts.Node,
    next: ts.Node | undefined,
    inArray: boolean,
  ): Omit<Piece, "depth"> | undefined {
    const start = commentsOn(node)[0]?.pos ?? node.getStart(file);
    const end = inArray && code[node.end] === "," ? node.end + 1 : node.end;
    const alone = code[end] === "\n" && (start === 0 || code[start - 1] === "\n");
    if (!alone || end - start > LONGEST || ts.isEmptyStatement(node)) return undefined;
    return { start, end, kind: !inArray ? "statement" : next ? "element" : "last element" };
  }

  function visit(node: ts.Node, depth: number): void {
    if (node.end - node.pos <= LONGEST && node !== file) return;
    // A comment on each element is what keeps an array from being joined into fewer lines.
    const inArray =
      ts.isArrayLiteralExpression(node) &&
      node.elements.every((element) => commentsOn(element)[0]?.hasTrailingNewLine);
    const list = inArray
      ? node.elements
      : (ts.isSourceFile(node) || ts.isBlock(node)) && node.statements;
    if (!list) return ts.forEachChild(node, (child) => visit(child, depth + 1));
    list.forEach((item: ts.Node, index: number) => {
      const piece = pieceOf(item, list[index + 1], inArray);
      if (piece) pieces.push({ ...piece, depth });
      else visit(item, depth + 1);
    });
  }

  const file = ts.createSourceFile("module.ts", code, {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  });
  visit(file, 0);
  return pieces;
}
