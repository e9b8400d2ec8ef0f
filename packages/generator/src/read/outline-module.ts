import { ts } from "ts-morph";

/** A part of a list that has lines of its own, with its comments and its comma. */
export interface Piece {
  readonly start: number;
  readonly end: number;
  /** A member is a JSON object's. */
  readonly kind: "statement" | "element" | "member";
  /** Whether it ends a list of commas. */
  readonly isLast: boolean;
  /** How many nodes it is inside. */
  readonly depth: number;
}

/** Anything longer is worth looking into for smaller pieces. */
const LONGEST = 4000;

/** Cuts a generated file into pieces whose layout does not depend on their neighbours, in order. */
export function outlineModule(code: string, isJson: boolean): Piece[] {
  const file = ts.createSourceFile(isJson ? "module.json" : "module.ts", code, {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  });
  const commentOn = (node: ts.Node): ts.CommentRange | undefined =>
    ts.getLeadingCommentRanges(code, node.pos)?.[0];

  function listIn(node: ts.Node): [Piece["kind"], readonly ts.Node[]] | undefined {
    if (isJson) return ts.isObjectLiteralExpression(node) ? ["member", node.properties] : undefined;
    if (ts.isSourceFile(node) || ts.isBlock(node)) return ["statement", node.statements];
    // A comment on each element is what keeps an array from being joined into fewer lines.
    const isBroken =
      ts.isArrayLiteralExpression(node) &&
      node.elements.every((element) => commentOn(element)?.hasTrailingNewLine);
    return isBroken ? ["element", node.elements] : undefined;
  }

  /** Whether only indentation comes before a position on its line. */
  function startsLine(position: number): boolean {
    let at = position;
    while (code[at - 1] === " ") at--;
    return at === 0 || code[at - 1] === "\n";
  }

  const pieces: Piece[] = [];
  function visit(node: ts.Node, depth: number): void {
    if (node.end - node.pos <= LONGEST && node !== file) return;
    const [kind, list = []] = listIn(node) ?? [];
    if (kind === undefined) return ts.forEachChild(node, (child) => visit(child, depth + 1));
    for (const item of list) {
      const start = commentOn(item)?.pos ?? item.getStart(file);
      const end = kind !== "statement" && code[item.end] === "," ? item.end + 1 : item.end;
      const alone = startsLine(start) && code[end] === "\n" && !ts.isEmptyStatement(item);
      const isLast = kind !== "statement" && item === list.at(-1);
      if (alone && end - start <= LONGEST) pieces.push({ start, end, kind, isLast, depth });
      else visit(item, depth + 1);
    }
  }
  visit(file, 0);
  return pieces;
}
