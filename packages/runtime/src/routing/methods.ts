/** The methods that a mapping can name. Sets of them are bit masks, in this order. */
export const METHODS = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "TRACE"];

export const GET = 1;
export const HEAD = 2;
export const OPTIONS = 64;
/** Stands for every method that no mapping can name. */
export const OTHER_METHOD = 256;

export function methodBit(method: string): number {
  switch (method) {
    case "GET":
      return GET;
    case "POST":
      return 4;
    case "PUT":
      return 8;
    case "DELETE":
      return 32;
    case "PATCH":
      return 16;
    case "HEAD":
      return HEAD;
    case "OPTIONS":
      return OPTIONS;
    case "TRACE":
      return 128;
    default:
      return OTHER_METHOD;
  }
}

/** The methods that a mapping answers, given those that it names. */
export function servedMethods(named: number): number {
  if (named === 0) return (2 * OTHER_METHOD - 1) & ~OPTIONS;
  return named & GET ? named | HEAD : named;
}

/** How well a mapping fits a method that it serves: by name, through GET, or by naming none. */
export function methodRank(named: number, method: number): number {
  return named & method ? 2 : named === 0 ? 0 : 1;
}
