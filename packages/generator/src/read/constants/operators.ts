import { ts } from "ts-morph";

export type Primitive = string | number | boolean | null | undefined;

const { SyntaxKind } = ts;

export const UNARY: Partial<Record<ts.SyntaxKind, (a: Primitive) => Primitive>> = {
  [SyntaxKind.PlusToken]: (a) => Number(a),
  [SyntaxKind.MinusToken]: (a) => -Number(a),
};

export const BINARY: Partial<Record<ts.SyntaxKind, (a: Primitive, b: Primitive) => Primitive>> = {
  [SyntaxKind.PlusToken]: (a, b) =>
    typeof a === "string" || typeof b === "string" ? `${a}${b}` : Number(a) + Number(b),
  [SyntaxKind.MinusToken]: (a, b) => Number(a) - Number(b),
  [SyntaxKind.AsteriskToken]: (a, b) => Number(a) * Number(b),
  [SyntaxKind.SlashToken]: (a, b) => Number(a) / Number(b),
  [SyntaxKind.PercentToken]: (a, b) => Number(a) % Number(b),
  [SyntaxKind.AsteriskAsteriskToken]: (a, b) => Number(a) ** Number(b),
  [SyntaxKind.LessThanToken]: (a, b) => (a as number) < (b as number),
  [SyntaxKind.LessThanEqualsToken]: (a, b) => (a as number) <= (b as number),
  [SyntaxKind.GreaterThanToken]: (a, b) => (a as number) > (b as number),
  [SyntaxKind.GreaterThanEqualsToken]: (a, b) => (a as number) >= (b as number),
};

export const EQUALITY: Partial<Record<ts.SyntaxKind, (a: unknown, b: unknown) => boolean>> = {
  [SyntaxKind.EqualsEqualsEqualsToken]: (a, b) => a === b,
  [SyntaxKind.ExclamationEqualsEqualsToken]: (a, b) => a !== b,
};

/** For each operator that may skip its right side, whether a left side makes it do so. */
export const SHORT_CIRCUIT: Partial<Record<ts.SyntaxKind, (left: unknown) => boolean>> = {
  [SyntaxKind.BarBarToken]: (left) => Boolean(left),
  [SyntaxKind.AmpersandAmpersandToken]: (left) => !left,
  [SyntaxKind.QuestionQuestionToken]: (left) => left !== undefined && left !== null,
};
